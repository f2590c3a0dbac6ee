// Elastic waves, on top of a stress law from shaders/methods/elasticity/. The first plane of a state is the strain, the two
// momenta and the density; the second starts with the modulus.

const FAULT_TOO_SOFT = 2u;

fn density_of(state: State) -> f32 { return state[0].w; }
fn modulus_of(state: State) -> f32 { return state[1].x; }
fn load_of(state: State) -> f32 { return modulus_of(state) * state[0].x; }

fn turned(state: State) -> State {
  return State(state[0].xzyw, state[1]);
}

fn reflected(state: State) -> State {
  return State(state[0] * vec4f(1.0, -1.0, 1.0, 1.0), state[1]);
}

fn to_primitive(state: State) -> State {
  let velocity = state[0].yz / max(density_of(state), TINY);
  return State(vec4f(stress_at(load_of(state)), velocity, density_of(state)), state[1]);
}

fn from_primitive(primitive: State) -> State {
  let density = density_of(primitive);
  let strain = load_at(primitive[0].x) / max(modulus_of(primitive), TINY);
  return State(vec4f(strain, density * primitive[0].yz, density), primitive[1]);
}

fn flux_with(stress: f32, velocity: f32) -> State {
  return State(vec4f(-velocity, -stress, 0.0, 0.0), vec4f());
}

fn physical_flux(state: State) -> State {
  return flux_with(to_primitive(state)[0].x, to_primitive(state)[0].y);
}

fn wave_speeds(state: State) -> vec2f {
  let speed = sqrt(max(modulus_of(state) * stiffness_at(load_of(state)) / max(density_of(state), TINY), TINY));
  return vec2f(-speed, speed);
}

// Numbered as in `faults` of src/systems/elasticity/elastic-system.ts.
fn fault_of(state: State) -> u32 {
  let fault = select(FAULT_TOO_SOFT, 0u, stiffness_at(load_of(state)) > LEAST_STIFFNESS);
  return select(FAULT_NOT_FINITE, fault, is_finite(state));
}
