// The eigenvectors of two layers' equilibrium variables, without an eigensolver. With μ a wave's speed less u₁, and
// s = μ²/(g h₁) - 1, its vector is (1, μ/h₁, s, s (μ + u₁ - u₂)/h₂). That is a cubic in μ, so any four distinct speeds
// give a basis, and Lagrange's polynomials give its inverse.

// The four speeds are kept this share of their range apart.
const LEAST_GAP = 1e-3;

struct Modes {
  // Each μ, from the slowest.
  speeds: vec4f,
  depths: vec2f,
  // u₂ - u₁.
  shear: f32,
}

// The slowest and fastest root of (μ² - g h₁)((μ - shear)² - g h₂) = r g² h₁ h₂, which are always real. From outside
// them Newton's method cannot overshoot.
fn outer_speeds(squares: vec2f, shear: f32, bounds: vec2f) -> vec2f {
  var speeds = bounds;
  for (var iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    let upper = speeds * speeds - squares.x;
    let lower = (speeds - shear) * (speeds - shear) - squares.y;
    let excess = upper * lower - parameters.densityRatio * squares.x * squares.y;
    let slope = 2.0 * (speeds * lower + (speeds - shear) * upper);
    let step = max(excess, vec2f()) / max(abs(slope), vec2f(TINY));
    speeds += vec2f(step.x, -step.y);
    if (step.x + step.y <= 4.0 * ROUNDING * (bounds.y - bounds.x)) {
      break;
    }
  }
  return speeds;
}

fn modes_at(point: Point) -> Modes {
  let u = velocities(point);
  let shear = u.y - u.x;
  let squares = parameters.g * point.flow.xz;
  let outer = outer_speeds(squares, shear, wave_speeds(state_of(point)) - u.x);
  // The inner two follow from the sum of all four, and the sum of their products in pairs.
  let middle = shear - 0.5 * (outer.x + outer.y);
  let product = (shear * shear - (squares.x + squares.y)) - (outer.x * outer.y + 2.0 * middle * (outer.x + outer.y));
  // Under strong shear they are complex. Two real speeds as far apart then serve, and the outer waves stay exact.
  let gap = LEAST_GAP * (outer.y - outer.x);
  let reach = sqrt(max(abs(middle * middle - product), gap * gap));
  let slow = clamp(middle - reach, outer.x + gap, outer.y - 2.0 * gap);
  return Modes(vec4f(outer.x, slow, clamp(middle + reach, slow + gap, outer.y - gap), outer.y), point.flow.xz, shear);
}

fn to_modes(modes: Modes, jump: vec4f) -> vec4f {
  // The sums over the waves of strength times μ, μ² and μ³.
  let square = parameters.g * modes.depths.x;
  let first = modes.depths.x * jump.y;
  let second = square * (jump.z + jump.x);
  let third = square * (modes.depths.y * jump.w + modes.shear * jump.z + first);
  // For each wave, the speeds of the other three.
  let a = modes.speeds.yzwx;
  let b = modes.speeds.zwxy;
  let c = modes.speeds.wxyz;
  let picked = third - (a + b + c) * second + (a * b + b * c + c * a) * first - a * b * c * jump.x;
  return picked / ((modes.speeds - a) * (modes.speeds - b) * (modes.speeds - c));
}

fn from_modes(modes: Modes, strengths: vec4f) -> vec4f {
  let lower = modes.speeds * modes.speeds / (parameters.g * modes.depths.x) - 1.0;
  return vec4f(
    dot(strengths, vec4f(1.0)), dot(strengths, modes.speeds) / modes.depths.x,
    dot(strengths, lower), dot(strengths, lower * (modes.speeds - modes.shear)) / modes.depths.y,
  );
}
