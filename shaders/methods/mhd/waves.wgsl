// The eight waves of the Godunov-Powell system: Appendix B of Chu, Kurganov, Lukáčová-Medviďová and Na, after Roe and
// Balsara (1996). The first plane holds the fast, Alfvén and slow waves that run left, and the entropy wave. The second
// holds those that run right, and the divergence wave. A belongs to none of them.

fn speeds_of_waves(plasma: Plasma) -> State {
  let speeds = speeds_in(plasma);
  let relative = vec4f(speeds.fast, speeds.alfven, speeds.slow, 0.0);
  return State(plasma.velocity.x - relative, plasma.velocity.x + relative, vec4f());
}

struct Basis {
  plasma: Plasma,
  speeds: Speeds,
  root_density: f32,
  // (α_f, α_s): how much of sound is in the fast wave and in the slow one.
  alpha: vec2f,
  // β1, the sign of the normal field, and (β2, β3), the direction of the transverse one.
  polarity: f32,
  direction: vec2f,
}

// With no transverse field this gives the limits (1, 0) and (0, 1). The paper's (1/√2, 1/√2) are no eigenvectors there.
fn shares_of_sound(speeds: Speeds, transverse_speed: f32) -> vec2f {
  // Where all three speeds meet, any two shares will do.
  let is_triple = speeds.gap <= ROUNDING * ROUNDING * speeds.fast * speeds.fast;
  let per_gap = 1.0 / max(speeds.gap, TINY);
  let major = sqrt(0.5 + 0.5 * abs(speeds.excess) * per_gap);
  let minor = speeds.sound * transverse_speed * per_gap / major;
  return select(select(vec2f(minor, major), vec2f(major, minor), speeds.excess > 0.0), vec2f(1.0, 0.0), is_triple);
}

fn primitive_basis(primitive: State) -> Basis {
  var plasma = plasma_from(primitive);
  plasma.pressure = max(plasma.pressure, ROUNDING * total_energy(plasma));
  let speeds = speeds_in(plasma);
  let root_density = sqrt(max(plasma.density, TINY));
  let squared = dot(plasma.field.yz, plasma.field.yz);
  let transverse = sqrt(squared);
  // Without a transverse field any direction will do. This one keeps a flow in the plane from leaving it.
  let direction = select(vec2f(1.0, 0.0), plasma.field.yz / max(transverse, TINY), squared > TINY);
  let polarity = select(1.0, -1.0, plasma.field.x < 0.0);
  return Basis(plasma, speeds, root_density, shares_of_sound(speeds, transverse / root_density), polarity, direction);
}

// A transverse vector's components along the transverse field and at right angles to it.
fn in_field_axes(basis: Basis, vector: vec2f) -> vec2f {
  return vec2f(dot(basis.direction, vector), basis.direction.x * vector.y - basis.direction.y * vector.x);
}

fn from_field_axes(basis: Basis, along: f32, across: f32) -> vec2f {
  return along * basis.direction + across * vec2f(-basis.direction.y, basis.direction.x);
}

// T⁻¹, for a jump in the primitive variables.
fn primitive_to_waves(basis: Basis, primitive_jump: State) -> State {
  let jump = plasma_from(primitive_jump);
  let per_root = 1.0 / basis.root_density;
  let per_sound_squared = 1.0 / (basis.speeds.sound * basis.speeds.sound);
  let slip = basis.polarity * in_field_axes(basis, jump.velocity.yz);
  let bend = per_root * in_field_axes(basis, jump.field.yz);
  let pace = basis.alpha * vec2f(basis.speeds.fast, basis.speeds.slow);

  // For the fast and the slow pair: what its two waves share, and what they have with opposite signs.
  let squeeze = jump.pressure * (per_root * per_root);
  let even = (0.5 * per_sound_squared) * (basis.alpha * squeeze + vec2f(basis.alpha.y, -basis.alpha.x) * (basis.speeds.sound * bend.x));
  let odd = (0.5 * per_sound_squared) * (pace * jump.velocity.x + vec2f(-pace.y, pace.x) * slip.x);
  let shared_part = vec3f(even.x, 0.5 * bend.y, even.y);
  let signed_part = vec3f(odd.x, -0.5 * slip.y, odd.y);
  let entropy = jump.density - jump.pressure * per_sound_squared;
  return State(vec4f(shared_part - signed_part, entropy), vec4f(shared_part + signed_part, jump.field.x), vec4f());
}

// T.
fn waves_to_primitive(basis: Basis, waves: State) -> State {
  let sum = waves[1].xyz + waves[0].xyz;
  let difference = waves[1].xyz - waves[0].xyz;
  let sound = basis.speeds.sound;
  let pace = basis.alpha * vec2f(basis.speeds.fast, basis.speeds.slow);
  let compression = basis.plasma.density * dot(basis.alpha, sum.xz);
  let slip = from_field_axes(basis, pace.x * difference.z - pace.y * difference.x, -difference.y);
  let bend = from_field_axes(basis, sound * (basis.alpha.y * sum.x - basis.alpha.x * sum.z), sum.y);
  return State(
    vec4f(compression + waves[0].w, dot(pace, difference.xz), basis.polarity * slip),
    vec4f(waves[1].w, basis.root_density * bend, compression * (sound * sound)),
    vec4f(),
  );
}

// For the conserved variables, R = (∂U/∂V) T. The matrices of the paper's Appendix A are not those of the eight waves.
fn characteristic_basis(state: State) -> Basis {
  return primitive_basis(to_primitive(state));
}

fn to_characteristic(basis: Basis, jump: State) -> State {
  let u = basis.plasma.velocity;
  let velocity = (jump[0].yzw - u * jump[0].x) * (1.0 / max(basis.plasma.density, TINY));
  let ordered = (dot(u, jump[0].yzw) - 0.5 * dot(u, u) * jump[0].x) + dot(basis.plasma.field, jump[1].xyz);
  let pressure = (parameters.gamma - 1.0) * (jump[1].w - ordered);
  return primitive_to_waves(basis, State(vec4f(jump[0].x, velocity), vec4f(jump[1].xyz, pressure), vec4f()));
}

fn from_characteristic(basis: Basis, waves: State) -> State {
  let jump = plasma_from(waves_to_primitive(basis, waves));
  let u = basis.plasma.velocity;
  let momentum = u * jump.density + basis.plasma.density * jump.velocity;
  let ordered = (dot(u, momentum) - 0.5 * dot(u, u) * jump.density) + dot(basis.plasma.field, jump.field);
  let energy = jump.pressure * (1.0 / (parameters.gamma - 1.0)) + ordered;
  return State(vec4f(jump.density, momentum), vec4f(jump.field, energy), vec4f());
}
