// The Saint-Venant equations. Every function works along x; `turned` serves y.

// A state is depth, x-momentum, y-momentum and the level of the bed.

const FAULT_DEPTH = 2u;

// Thinner water is a film, whose velocity fades with its depth. The deepest water at the start is about one.
const FILM = 1e-6;

fn turned(state: State) -> State {
  return state.xzyw;
}

fn reflected(state: State) -> State {
  return State(state.x, -state.y, state.z, state.w);
}

// One over the depth, which in a film goes to zero and not to infinity.
fn per_depth(depth: f32) -> f32 {
  let square = depth * depth;
  return 2.0 * depth / (square + max(square, FILM * FILM));
}

fn velocity_of(state: State) -> vec2f {
  return state.yz * per_depth(state.x);
}

fn to_primitive(state: State) -> vec4f {
  return vec4f(state.x, velocity_of(state), state.w);
}

fn from_primitive(primitive: vec4f) -> State {
  return State(primitive.x, primitive.x * primitive.yz, primitive.w);
}

// A film keeps only the momentum that its faded velocity stands for.
fn faded(state: State) -> State {
  return select(state, from_primitive(to_primitive(state)), state.x < FILM);
}

// No side of a face gives more than its waves carry. A central-upwind flux of volume keeps to that already but for
// rounding, which a dry cell cannot afford. `speeds` are the leftward and the rightward.
fn volume_within_waves(flux: f32, depths: vec2f, speeds: vec2f) -> f32 {
  return clamp(flux, -speeds.x * depths.y, speeds.y * depths.x);
}

// The slowest wave and the fastest, in water of this depth and velocity.
fn waves_in(depth: f32, u: f32) -> vec2f {
  let celerity = sqrt(max(parameters.g * depth, TINY));
  return vec2f(u - celerity, u + celerity);
}

fn wave_speeds(state: State) -> vec2f {
  return waves_in(state.x, velocity_of(state).x);
}

// Manning's law takes momentum away at the rate g n² |u| / h^(4/3).
fn system_damping(state: State) -> State {
  let roughness = parameters.g * parameters.manning * parameters.manning;
  let velocity = velocity_of(state);
  let speed = sqrt(max(velocity.x * velocity.x + velocity.y * velocity.y, TINY));
  let rate = roughness * speed * pow(max(state.x, FILM), -4.0 / 3.0);
  return State(0.0, rate, rate, 0.0);
}

// Numbered as in `faults` of src/systems/laws/shallow-water.ts.
fn fault_of(state: State) -> u32 {
  return select(FAULT_NOT_FINITE, select(FAULT_DEPTH, 0u, state.x >= 0.0), all_finite(state));
}
