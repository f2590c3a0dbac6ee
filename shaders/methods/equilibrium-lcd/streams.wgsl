// What gas in a duct and one or two layers of water share (sections 3.3 to 3.5). Each stream has an amount a and a
// discharge q = a u, its equilibrium variables are q and u²/2 + head, and its block of M is [[1, 0], [u, a]].
// A point's flow is (a, q) of two streams. Where there is only one, the second has a = head = 1 and stands still.
//
// A model supplies `heads(amounts, ground)`, `head_slopes(amounts, ground)`, `forces_at(point)` and
// `shifted_amounts(point, ground)`, which keeps the surface or the density as the ground moves.

// The force on each stream is d(pressure) + weight d(lever).
struct Forces {
  pressure: vec2f,
  weight: vec2f,
  lever: vec2f,
}

// An interpolated or shifted amount is at least this share of the one that it came from.
const LEAST_SHARE = 1e-3;
const MOST_ITERATIONS = 30;

fn paired(first: vec2f, second: vec2f) -> vec4f {
  return vec4f(first.x, second.x, first.y, second.y);
}

fn velocities(point: Point) -> vec2f {
  return point.flow.yw / point.flow.xz;
}

fn local_equilibrium(point: Point) -> vec4f {
  let u = velocities(point);
  return paired(point.flow.yw, 0.5 * u * u + heads(point.flow.xz, point.ground));
}

fn outline_of(point: Point) -> vec3f {
  return vec3f(point.flow.xz, point.ground);
}

fn sketched(outline: vec3f, equilibrium: vec4f, cell: Point) -> Point {
  let kept = all(outline.xy > LEAST_SHARE * cell.flow.xz) & is_ground(outline.z);
  return Point(paired(select(cell.flow.xz, outline.xy, kept), equilibrium.xz), select(cell.ground, outline.z, kept));
}

struct Root {
  amounts: vec2f,
  found: bool,
}

// (3.10), by Newton's method. The root is the one on the guess's side of critical flow, and there may be none.
fn solve_amounts(equilibrium: vec4f, guess: vec2f, ground: f32) -> Root {
  var root = Root(guess, false);
  var subcritical = false;
  for (var iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    let u = equilibrium.xz / root.amounts;
    let excess = (0.5 * u * u + heads(root.amounts, ground)) - equilibrium.yw;
    let slopes = head_slopes(root.amounts, ground);
    let own = vec2f(slopes[0].x, slopes[1].y);
    let diagonal = own - u * u / root.amounts;
    let volume = diagonal.x * diagonal.y - slopes[0].y * slopes[1].x;
    subcritical = select(subcritical, volume > 0.0, iteration == 0);
    if (((volume > 0.0) != subcritical) | (abs(volume) < TINY)) {
      break;
    }
    let step = (diagonal.yx * excess - vec2f(slopes[1].x, slopes[0].y) * excess.yx) / volume;
    let size = abs(equilibrium.yw) + u * u + dot(own, root.amounts * vec2f(1.0, STREAMS - 1.0));
    root.found = all(abs(excess) <= 16.0 * ROUNDING * size);
    // At the root one more step takes the last roundings away, unless the flow is all but critical.
    if (!root.found | all(abs(step) < 1e-3 * root.amounts)) {
      root.amounts = clamp(root.amounts - step, 0.5 * root.amounts, 2.0 * root.amounts);
    }
    if (root.found) {
      break;
    }
  }
  return root;
}

fn recovered(equilibrium: vec4f, sketch: Point) -> Point {
  let root = solve_amounts(equilibrium, sketch.flow.xz, sketch.ground);
  return Point(paired(select(sketch.flow.xz, root.amounts, root.found), equilibrium.xz), sketch.ground);
}

// (3.11): where steady flow would take a side on other ground. If it cannot get there, it keeps its velocity.
fn flow_on(side: Side, ground: f32) -> vec4f {
  let amounts = side.point.flow.xz;
  let root = solve_amounts(side.equilibrium, amounts, ground);
  let shifted = max(shifted_amounts(side.point, ground), LEAST_SHARE * amounts);
  return select(paired(shifted, shifted * velocities(side.point)), paired(root.amounts, side.point.flow.yw), root.found);
}
