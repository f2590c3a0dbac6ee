// The eigenvectors of one stream's equilibrium variables, (a, ∓c) for the waves u ∓ c.

const STREAMS = 1.0;

struct Modes {
  // c / a.
  slope: f32,
}

fn modes_at(point: Point) -> Modes {
  return Modes(sqrt(head_slopes(point.flow.xz, point.ground)[0].x / point.flow.x));
}

fn to_modes(modes: Modes, jump: vec4f) -> vec4f {
  return vec4f(0.5 * (modes.slope * jump.x + vec2f(-jump.y, jump.y)), 0.0, 0.0);
}

fn from_modes(modes: Modes, strengths: vec4f) -> vec4f {
  return vec4f((strengths.x + strengths.y) / modes.slope, strengths.y - strengths.x, 0.0, 0.0);
}
