// The flux of a gas under gravity, with the central-upwind dissipation taken wave by wave. The two sides of a face in
// a gas at rest differ in density alone. That is a contact which stands still, so it is not diffused, and no switch is
// needed to keep the balance.

struct Basis {
  gas: vec4f,
  sound: f32,
}

// For jumps in mass, momentum and the energy without its potential part. The waves are in the order of `to_modes`.
fn to_characteristic(basis: Basis, jumps: State) -> State {
  let jump = jumps[0];
  let drift = jump.yz - basis.gas.yz * jump.x;
  let heat = jump.w - (kinetic_energy(basis.gas.yz) * jump.x + dot(basis.gas.yz, drift));
  let compression = (parameters.gamma - 1.0) * heat / (basis.sound * basis.sound);
  let push = drift.x / basis.sound;
  return widened(vec4f(0.5 * (compression - push), jump.x - compression, drift.y, 0.5 * (compression + push)));
}

fn from_characteristic(basis: Basis, strengths: State) -> State {
  let waves = strengths[0];
  let compression = waves.x + waves.w;
  let mass = compression + waves.y;
  let drift = vec2f(basis.sound * (waves.w - waves.x), waves.z);
  let heat = compression * basis.sound * basis.sound / (parameters.gamma - 1.0);
  return widened(vec4f(mass, basis.gas.yz * mass + drift, heat + (kinetic_energy(basis.gas.yz) * mass + dot(basis.gas.yz, drift))));
}

fn speeds_of_waves(gas: vec4f) -> State {
  return widened(gas.y + sound_speed(gas) * vec4f(-1.0, 0.0, 0.0, 1.0));
}

fn flux_of(equilibrium: vec4f) -> State {
  return widened(vec4f(equilibrium.xy, equilibrium.x * equilibrium.zw));
}

fn with_potential_energy(state: State, potential: f32) -> State {
  return widened(vec4f(state[0].xyz, state[0].w + potential * state[0].x));
}

fn face_flux(left: Side, right: Side) -> SplitFlux {
  let mean = 0.5 * (left.point.flow + right.point.flow);
  let potential = 0.5 * (left.point.ground + right.point.ground);
  let left_flux = flux_of(left.equilibrium);
  let right_flux = flux_of(right.equilibrium);
  let dissipation = wave_by_wave_dissipation(
    Basis(mean, sound_speed(mean)),
    from_primitive(widened(right.point.flow)) - from_primitive(widened(left.point.flow)),
    with_potential_energy(right_flux - left_flux, -potential),
    speeds_of_waves(left.point.flow), speeds_of_waves(right.point.flow),
  );
  return split_flux(left_flux, right_flux, State(), with_potential_energy(dissipation, potential));
}
