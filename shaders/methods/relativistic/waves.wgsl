// The eigenvectors of the relativistic flux Jacobian along x, for (D, Sx, Sy, τ). With c the speed `sound_along_x`:
//   sound    (1, hW (u ± c), hWv, hW (1 ± uc) − 1)
//   entropy  (1/W, u, v, 1 − 1/W)
//   shear    (Wv, 2hW²uv, h (1 + 2W²v²), 2hW²v − Wv)
// Their inverse is written out, since in a cold gas their condition number is beyond float32.

struct Basis {
  u: f32,
  v: f32,
  sound: f32,
  heat: f32,
  lorentz: f32,
  per_lorentz: f32,
  // W − 1, and 1 − u².
  kinetic: f32,
  slack: f32,
}

// A pressure below one rounding of the energy is noise, and the strengths of the waves go with its inverse.
fn characteristic_basis(state: State) -> Basis {
  let gas = gas_with(state, max(pressure_of(state), ROUNDING * state.w));
  let lorentz = 1.0 / max(gas.per_lorentz, TINY);
  let kinetic = lorentz * lorentz * (gas.u * gas.u + gas.v * gas.v) / (lorentz + 1.0);
  let slack = gas.per_lorentz * gas.per_lorentz + gas.v * gas.v;
  return Basis(gas.u, gas.v, sound_along_x(gas), max(gas.heat, TINY), lorentz, gas.per_lorentz, kinetic, slack);
}

// In the order of `to_characteristic`.
fn speeds_of_waves(basis: Basis) -> State {
  let sound = sound_waves(basis.u, basis.sound);
  return State(sound.x, basis.u, basis.u, sound.y);
}

// The strengths of the left-going sound wave, the entropy wave, the shear wave and the right-going sound wave.
fn to_characteristic(basis: Basis, jump: State) -> State {
  let enthalpy = 1.0 + basis.heat;
  let energy = jump.w + jump.x;
  let work = (basis.u * jump.y + basis.v * jump.z) - jump.w;
  let warming = (basis.kinetic * jump.x - basis.lorentz * work) * (1.0 / basis.heat);
  let per_inertia = 1.0 / (enthalpy * basis.slack);
  let shear = (basis.slack * jump.z - basis.v * (energy - basis.u * jump.y)) * per_inertia;
  let compression = 0.5 * (warming - basis.lorentz * basis.v * shear);
  let push = (jump.y - basis.u * energy) * (0.5 * per_inertia * basis.per_lorentz / basis.sound);
  return State(compression - push, basis.lorentz * (jump.x - warming), shear, compression + push);
}

fn from_characteristic(basis: Basis, waves: State) -> State {
  let inertia = (1.0 + basis.heat) * basis.lorentz;
  let acoustic = waves.x + waves.w;
  let push = inertia * basis.sound * (waves.w - waves.x);
  let sheared = basis.lorentz * basis.v * waves.z;
  let carried = inertia * (acoustic + 2.0 * sheared) + waves.y;
  // hW − 1, without its cancellation.
  let spare = basis.heat * basis.lorentz + basis.kinetic;
  return State(
    (acoustic + sheared) + basis.per_lorentz * waves.y,
    basis.u * carried + push,
    basis.v * carried + (1.0 + basis.heat) * waves.z,
    (spare * acoustic + (spare + inertia) * sheared) + (basis.u * push + basis.kinetic * basis.per_lorentz * waves.y),
  );
}
