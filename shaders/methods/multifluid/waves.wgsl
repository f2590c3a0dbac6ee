// The five waves within one fluid: the eigenvectors of (9)-(10) in Chu and Kurganov (2023). The first plane holds the
// left-going sound wave, the entropy wave, the shear wave and the right-going sound wave, and the second the level set's.

fn speeds_of_waves(fluid: Fluid, primitive: State) -> State {
  let u = primitive[0].y;
  let outer = outer_speeds(fluid, primitive);
  return State(outer.x, u, u, outer.y, u, 0.0, 0.0, 0.0);
}

struct Basis {
  density: f32,
  velocity: vec2f,
  level: f32,
  sound: f32,
  gamma: f32,
}

fn primitive_basis(fluid: Fluid, primitive: State) -> Basis {
  return Basis(primitive[0].x, primitive[0].yz, primitive[1].x, sound_speed_in(fluid, primitive), fluid.gamma);
}

// The means after (10), which are garbled in print.
fn roe_mean(left: State, right: State) -> State {
  let roots = sqrt(max(vec2f(left[0].x, right[0].x), vec2f(TINY)));
  var mean = (roots.x * left + roots.y * right) * (1.0 / (roots.x + roots.y));
  mean[0].x = roots.x * roots.y;
  return mean;
}

fn primitive_to_waves(basis: Basis, jump: State) -> State {
  let per_sound = 1.0 / basis.sound;
  let compression = jump[0].w * (per_sound * per_sound);
  let push = basis.density * per_sound * jump[0].y;
  return State(vec4f(0.5 * (compression - push), jump[0].x - compression, jump[0].z, 0.5 * (compression + push)), jump[1]);
}

fn waves_to_primitive(basis: Basis, waves: State) -> State {
  let compression = waves[0].x + waves[0].w;
  let u = (waves[0].w - waves[0].x) * (basis.sound / basis.density);
  return State(vec4f(compression + waves[0].y, u, waves[0].z, compression * (basis.sound * basis.sound)), waves[1]);
}

// For the conserved variables. The pressure that a state also holds is no part of these.
fn to_characteristic(basis: Basis, jump: State) -> State {
  let volume = 1.0 / basis.density;
  let mass = jump[0].x;
  let kinetic = dot(basis.velocity, jump[0].yz) - 0.5 * dot(basis.velocity, basis.velocity) * mass;
  return primitive_to_waves(basis, State(
    vec4f(mass, (jump[0].yz - basis.velocity * mass) * volume, (basis.gamma - 1.0) * (jump[0].w - kinetic)),
    vec4f((jump[1].x - basis.level * mass) * volume, 0.0, 0.0, 0.0),
  ));
}

fn from_characteristic(basis: Basis, waves: State) -> State {
  let jump = waves_to_primitive(basis, waves);
  let mass = jump[0].x;
  let momentum = basis.velocity * mass + basis.density * jump[0].yz;
  let kinetic = dot(basis.velocity, momentum) - 0.5 * dot(basis.velocity, basis.velocity) * mass;
  return State(
    vec4f(mass, momentum, jump[0].w / (basis.gamma - 1.0) + kinetic),
    vec4f(basis.level * mass + basis.density * jump[1].x, 0.0, 0.0, 0.0),
  );
}
