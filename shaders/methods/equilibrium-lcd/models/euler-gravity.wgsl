// Sections 3.6 and 3.7. A point's flow is density, the two velocities and pressure. The equilibrium variables are the
// mass flux m, K = ρu² + p + ∫ρ dφ, v and the total enthalpy L. The paper has ρv in place of v, which makes the
// eigenvectors singular where u² = c² + (γ - 1) v².

fn point_of(state: State) -> Point {
  return Point(to_primitive(state)[0], state[1].x);
}

fn enthalpy_of(gas: vec4f) -> f32 {
  return parameters.gamma / (parameters.gamma - 1.0) * gas.w / gas.x + kinetic_energy(gas.yz);
}

fn local_equilibrium(point: Point) -> vec4f {
  let gas = point.flow;
  return vec4f(gas.x * gas.y, gas.x * gas.y * gas.y + gas.w, gas.z, enthalpy_of(gas) + point.ground);
}

fn integrand(point: Point, x: f32) -> vec2f {
  return vec2f(point.flow.x, point.ground);
}

struct Modes {
  gas: vec4f,
  sound: f32,
}

fn modes_at(point: Point) -> Modes {
  return Modes(point.flow, sound_speed(point.flow));
}

// How much m changes with L in an entropy wave.
fn entropy_slope(modes: Modes) -> f32 {
  return (1.0 - parameters.gamma) * modes.gas.x * modes.gas.y / (modes.sound * modes.sound);
}

// The left-going sound wave, the entropy wave, the shear wave and the right-going sound wave.
fn to_modes(modes: Modes, jump: vec4f) -> vec4f {
  let acoustic = (jump.y - modes.gas.y * jump.x) / modes.gas.x;
  let entropy = (jump.w - modes.gas.z * jump.z) - acoustic;
  let push = (jump.x - entropy_slope(modes) * entropy) * modes.sound / modes.gas.x;
  return vec4f(0.5 * (acoustic - push), entropy, jump.z, 0.5 * (acoustic + push));
}

fn from_modes(modes: Modes, strengths: vec4f) -> vec4f {
  let acoustic = strengths.x + strengths.w;
  let mass = (strengths.w - strengths.x) * modes.gas.x / modes.sound + entropy_slope(modes) * strengths.y;
  return vec4f(mass, modes.gas.x * acoustic + modes.gas.y * mass, strengths.z, (acoustic + strengths.y) + modes.gas.z * strengths.z);
}

fn outline_of(point: Point) -> vec3f {
  return vec3f(point.flow.xw, point.ground);
}

fn sketched(outline: vec3f, equilibrium: vec4f, cell: Point) -> Point {
  let plain = vec4f(outline.x, equilibrium.x / max(outline.x, TINY), equilibrium.z, outline.y);
  return Point(select(cell.flow, plain, all(outline.xy > vec2f())), outline.z);
}

// (3.13), which has a subsonic root and a supersonic one. The nearer to the sketch counts, if it is a gas.
fn recovered(equilibrium: vec4f, sketch: Point) -> Point {
  let leading = (parameters.gamma - 1.0) * ((equilibrium.w - sketch.ground) - 0.5 * equilibrium.z * equilibrium.z);
  let middle = 0.5 * parameters.gamma * equilibrium.y;
  let constant = 0.5 * (parameters.gamma + 1.0) * equilibrium.x * equilibrium.x;
  let discriminant = middle * middle - leading * constant;
  let sum = middle + sqrt(max(discriminant, 0.0));
  let roots = vec2f(sum, constant) / max(vec2f(leading, sum), vec2f(TINY));
  let gaps = abs(roots - sketch.flow.x);
  let density = select(roots.x, roots.y, (gaps.y < gaps.x) & (sketch.flow.y * sketch.flow.y * sketch.flow.x > 0.5 * sketch.flow.w));
  let u = equilibrium.x / max(density, TINY);
  let gas = vec4f(density, u, equilibrium.z, equilibrium.y - equilibrium.x * u);
  let is_gas = (discriminant >= 0.0) & (min(leading, middle) > 0.0) & (min(gas.x, gas.w) > 0.0);
  return Point(select(sketch.flow, gas, is_gas), sketch.ground);
}

fn path_across(points: array<Point, 5>, rises: Profile, integral: array<f32, 5>) -> vec4f {
  return integral_part(integral[0] - integral[4]);
}
