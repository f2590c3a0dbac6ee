// The 1-D Euler equations with the pressure (0.4 ρ + f(ρ)) e of Kurganov, Petrova and Popov (2007), (5.1)-(5.3).
// That fixes the unit of density, which the host therefore leaves unscaled.

// A state is density, momentum and total energy.

const FAULT_DENSITY = 2u;
const FAULT_PRESSURE = 3u;

// The densities at which `steepening` changes its sign, whatever the energy. The paper prints them as volumes.
const INFLECTIONS = vec2f(0.862309, 1.210221);

struct Gas {
  density: f32,
  u: f32,
  // Per unit mass.
  heat: f32,
  pressure: f32,
  sound: f32,
  // The slope of log(sound) in the density, at fixed heat.
  stiffening: f32,
}

fn reflected(state: State) -> State {
  return State(state.x, -state.y, state.zw);
}

// f and its first two derivatives. The branch is on the divisor, whose sign rounding can flip at the ends of the bump.
fn pressure_bump(density: f32) -> vec3f {
  let divisor = 1.0 + density * (0.75 * density - 2.0);
  let inverse = 1.0 / min(divisor, -0.005);
  let growth = 2.0 * density * (1.0 - density) * inverse * inverse;
  let growth_slope = ((2.0 - 4.0 * density) * inverse - 2.0 * growth * (1.5 * density - 2.0)) * inverse;
  let bump = 10.0 * exp(density * density * inverse);
  return select(vec3f(), bump * vec3f(1.0, growth, growth * growth + growth_slope), divisor < -0.005);
}

fn gas_of(state: State) -> Gas {
  let volume = 1.0 / max(state.x, TINY);
  let u = state.y * volume;
  let heat = state.z * volume - 0.5 * u * u;
  let bump = pressure_bump(state.x);
  let per_heat = 0.4 + bump.x * volume;
  let stiffness = 0.4 + bump.y + per_heat * per_heat;
  let stiffness_slope = bump.z + 2.0 * per_heat * (bump.y - bump.x * volume) * volume;
  let sound = sqrt(max(stiffness * heat, TINY));
  return Gas(state.x, u, heat, per_heat * state.x * heat, sound, 0.5 * stiffness_slope / stiffness);
}

fn to_primitive(state: State) -> State {
  let gas = gas_of(state);
  return State(gas.density, gas.u, gas.pressure, 0.0);
}

fn from_primitive(primitive: State) -> State {
  let heat = primitive.z / (0.4 * primitive.x + pressure_bump(primitive.x).x);
  return primitive.x * State(1.0, primitive.y, heat + 0.5 * primitive.y * primitive.y, 0.0);
}

fn physical_flux(state: State) -> State {
  let gas = gas_of(state);
  return State(state.y, state.y * gas.u + gas.pressure, (state.z + gas.pressure) * gas.u, 0.0);
}

fn wave_speeds(state: State) -> vec2f {
  let gas = gas_of(state);
  return vec2f(gas.u - gas.sound, gas.u + gas.sound);
}

// The structure coefficient (2.7): how much faster a sound wave runs for each unit of density that it adds.
fn steepening(gas: Gas) -> f32 {
  let heating = gas.pressure / max(gas.density * gas.density * gas.heat, TINY);
  return gas.sound * (1.0 / max(gas.density, TINY) + gas.stiffening + 0.5 * heating);
}

// The greatest value of the cubic with these values and slopes at 0 and at 1, if it rises first and falls last.
// Otherwise, the greater of its ends.
fn hermite_peak(ends: vec2f, slopes: vec2f) -> f32 {
  let rise = ends.y - ends.x;
  let square = 3.0 * rise - (2.0 * slopes.x + slopes.y);
  let cube = (slopes.x + slopes.y) - 2.0 * rise;
  // This form of the root holds where the cubic is a parabola too.
  let at = saturate(slopes.x / max(sqrt(max(square * square - 3.0 * cube * slopes.x, 0.0)) - square, TINY));
  let peak = ends.x + at * (slopes.x + at * (square + at * cube));
  return max(max(ends.x, ends.y), select(ends.x, peak, (slopes.x > 0.0) & (slopes.y < 0.0)));
}

// (2.8). The paper's slopes depend on the length that an eigenvector is given; these are for each wave's share of the jump.
fn speeds_between(left: State, right: State) -> vec2f {
  let before = gas_of(left);
  let after = gas_of(right);
  let sound = 0.5 * (before.sound + after.sound);
  let push = 0.5 * (before.density + after.density) * sound * (after.u - before.u);
  let strengths = ((after.pressure - before.pressure) + vec2f(-push, push)) * (0.5 / (sound * sound));
  let slopes = vec2f(steepening(before), steepening(after));
  let leftward = hermite_peak(-vec2f(wave_speeds(left).x, wave_speeds(right).x), strengths.x * slopes);
  let rightward = hermite_peak(vec2f(wave_speeds(left).y, wave_speeds(right).y), strengths.y * slopes);
  return vec2f(-leftward, rightward);
}

fn changes_convexity(one: State, other: State) -> bool {
  return straddles(one.x, other.x, INFLECTIONS.x) | straddles(one.x, other.x, INFLECTIONS.y);
}

// Numbered as in `faults` of src/systems/laws/nonconvex-gas.ts.
fn fault_of(state: State) -> u32 {
  var fault = select(FAULT_PRESSURE, 0u, gas_of(state).heat > 0.0);
  fault = select(FAULT_DENSITY, fault, state.x > TINY);
  return select(FAULT_NOT_FINITE, fault, all_finite(state));
}
