// The Keller-Segel model, for the cell density and the attractant (ρ, c):
//   ρ_t + ∇·(χ ρ ∇c) = Δρ,  c_t = Δc − c + ρ.
// Reads the record `rates`, which has the model's unit coefficients in the kernels' units.

fn to_primitive(state: State) -> State {
  return state;
}

// Of ρ, where the attractant has the slope `climb`: on the two sides of a face, or along the two axes.
fn drift_flux(density: vec2f, climb: vec2f) -> vec2f {
  return parameters.chi * climb * density;
}

fn diffusive_flux(slope: vec2f) -> vec2f {
  return -rates.diffusion * slope;
}

fn reaction(state: vec2f) -> vec2f {
  return vec2f(0.0, rates.decay * (state.x - state.y));
}
