// Section 3.4: one stream of water, with Manning's friction in the integral.

fn point_of(state: State) -> Point {
  return Point(vec4f(max(state.x, FILM), state.y, 1.0, 0.0), state.w);
}

fn state_of(point: Point) -> State {
  return State(point.flow.xy, 0.0, point.ground);
}

fn is_ground(bed: f32) -> bool {
  return true;
}

fn heads(depths: vec2f, bed: f32) -> vec2f {
  return vec2f(parameters.g * (depths.x + bed), depths.y);
}

fn head_slopes(depths: vec2f, bed: f32) -> mat2x2f {
  return mat2x2f(parameters.g, 0.0, 0.0, 1.0);
}

fn forces_at(point: Point) -> Forces {
  let weight = vec2f(parameters.g * point.flow.x, 0.0);
  return Forces(0.5 * point.flow.x * weight, weight, vec2f(point.ground, 0.0));
}

fn shifted_amounts(point: Point, bed: f32) -> vec2f {
  return vec2f(point.flow.x + (point.ground - bed), 1.0);
}

// g times the friction slope.
fn integrand(point: Point, x: f32) -> vec2f {
  return vec2f(system_damping(state_of(point)).y * velocities(point).x, x);
}
