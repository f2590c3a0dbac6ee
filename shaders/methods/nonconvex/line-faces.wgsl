// The faces of a 1-D grid. Each conserved variable is reconstructed by itself.

// The value at the end of the third of five cells, which is `index`.
fn end_of_cell(index: i32, means: array<vec4f, 5>) -> State {
  let line = means[2] + 0.5 * line_slope(means[2] - means[1], means[3] - means[2]);
  return chosen(weno_end(means), line, takes_line(index));
}

fn face_flux(index: i32, points: Stencil) -> Face {
  let left = end_of_cell(index - 1, array<vec4f, 5>(points[0], points[1], points[2], points[3], points[4]));
  let right = end_of_cell(index, array<vec4f, 5>(points[5], points[4], points[3], points[2], points[1]));
  // Not in the paper: a value that is no state, such as a gas without pressure, gives way to its cell's average.
  let left_fails = fault_of(left) != 0u;
  let right_fails = fault_of(right) != 0u;
  let sides = FacePair(chosen(left, points[2], left_fails), chosen(right, points[3], right_fails));
  let flux = nonconvex_flux(sides, FacePair(flux_of(sides.left), flux_of(sides.right)), sides.right - sides.left);
  return Face(flux, 0u, u32(left_fails) + u32(right_fails));
}
