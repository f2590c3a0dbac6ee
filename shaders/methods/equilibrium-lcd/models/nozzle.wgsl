// Section 3.3: one stream, whose amount is the mass in a unit of length and whose head is the enthalpy.

fn point_of(state: State) -> Point {
  return Point(vec4f(state.xy, 1.0, 0.0), state.z);
}

fn state_of(point: Point) -> State {
  return State(point.flow.xy, point.ground, 0.0);
}

fn is_ground(area: f32) -> bool {
  return area > 0.0;
}

fn heads(amounts: vec2f, area: f32) -> vec2f {
  return vec2f(sound_squared(amounts.x / area) / (parameters.gamma - 1.0), amounts.y);
}

fn head_slopes(amounts: vec2f, area: f32) -> mat2x2f {
  return mat2x2f(sound_squared(amounts.x / area) / amounts.x, 0.0, 0.0, 1.0);
}

fn forces_at(point: Point) -> Forces {
  let thrust = point.flow.x * sound_squared(point.flow.x / point.ground) / parameters.gamma;
  return Forces(vec2f(thrust, 0.0), vec2f(-thrust / point.ground, 0.0), vec2f(point.ground, 0.0));
}

fn shifted_amounts(point: Point, area: f32) -> vec2f {
  return vec2f(point.flow.x * (area / point.ground), 1.0);
}
