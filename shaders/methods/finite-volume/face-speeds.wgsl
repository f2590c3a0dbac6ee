// Measures the waves at the faces of one direction, before the step's size and the frame's velocity are chosen.

// The fastest wave backward, the fastest forward, and the gap between the two.
fn measure_face(at: vec2i) -> vec4f {
  let stencil = load_stencil(cell_index(at));
  if (is_inside_solid(stencil)) {
    return NO_SPEEDS;
  }
  let points = fluid_points(stencil);
  let sides = sides_between(line_through(points[1], points[2], points[3]), line_through(points[2], points[3], points[4]));
  let left = wave_speeds(sides.left);
  let right = wave_speeds(sides.right);
  let outward = vec2f(-min(left.x, right.x), max(left.y, right.y));
  return vec4f(outward, outward.x + outward.y, 0.0);
}
