// Section 3.5: two streams of water, the upper first.

const STREAMS = 2.0;

fn point_of(state: State) -> Point {
  return Point(state[0], state[1].x);
}

fn state_of(point: Point) -> State {
  return State(point.flow, vec4f(point.ground, 0.0, 0.0, 0.0));
}

fn is_ground(bed: f32) -> bool {
  return true;
}

// What each layer feels of the bed and of the other layer, as a height.
fn levers_of(depths: vec2f, bed: f32) -> vec2f {
  return vec2f(depths.y, parameters.densityRatio * depths.x) + bed;
}

fn heads(depths: vec2f, bed: f32) -> vec2f {
  return parameters.g * (depths + levers_of(depths, bed));
}

fn head_slopes(depths: vec2f, bed: f32) -> mat2x2f {
  return parameters.g * mat2x2f(1.0, parameters.densityRatio, 1.0, 1.0);
}

fn forces_at(point: Point) -> Forces {
  let weight = parameters.g * point.flow.xz;
  return Forces(0.5 * point.flow.xz * weight, weight, levers_of(point.flow.xz, point.ground));
}

fn shifted_amounts(point: Point, bed: f32) -> vec2f {
  return point.flow.xz + vec2f(0.0, point.ground - bed);
}
