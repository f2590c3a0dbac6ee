// How much I grows from the centre before each face to the face, and from there to the next centre: (3.9).
// src/schemes/methods/equilibrium-lcd/steady/integral.ts does the same on the host, to find the states that this
// leaves steady.

// From the first face of the grid to the last.
fn integrate_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = cell_index(at);
  let number = select(at.x, at.y, ALONG_Y);
  let count = select(grid.nx, grid.ny, ALONG_Y);
  let width = 1.0 / select(grid.per_dx, grid.per_dy, ALONG_Y);
  var values: array<vec2f, 6>;
  for (var point = 0; point < 6; point++) {
    values[point] = integrand(point_of(oriented(load_input(neighbour(face, point - 3)))), f32(point - 3) * width);
  }
  // The last cell stands in for the ghost cells, so that the steady states do not depend on the kind of boundary.
  // Only the coordinate then goes on: a length by a cell's width, and a potential not at all.
  let any_point = point_of(load_input(face));
  let beyond = vec2f(0.0, integrand(any_point, width).y - integrand(any_point, 0.0).y);
  var jumps: array<vec4f, 5>;
  for (var point = 0; point < 5; point++) {
    let inside = ${periodic} | ((number + point > 2) & (number + point < count + 2));
    jumps[point] = vec4f(select(beyond, values[point + 1] - values[point], inside), 0.0, 0.0);
  }
  let left = invariant_rises(array<vec4f, 4>(jumps[0], jumps[1], jumps[2], jumps[3]));
  let right = invariant_rises(array<vec4f, 4>(jumps[1], jumps[2], jumps[3], jumps[4]));
  let rises = Profile(vec4f(), left[3], 0.5 * (left[4] + (jumps[2] + right[0])), jumps[2] + right[1], jumps[2]);
  let shares = shares_of_change(rises);
  var whole = values[2].x * jumps[2].y;
  for (var point = 1; point < 5; point++) {
    whole += rises[point].x * shares[point].y;
  }
  // How the whole is divided needs an order less.
  let before = parabolic_integral(values[2].x, rises[0].xy, rises[1].xy, rises[2].xy);
  let after = parabolic_integral(values[2].x, rises[2].xy, rises[3].xy, rises[4].xy);
  integrals[face] = 0.5 * (whole + vec2f(before - after, after - before));
}

// Of (level + x) dy along the parabolas through three points.
fn parabolic_integral(level: f32, a: vec2f, b: vec2f, c: vec2f) -> f32 {
  let bend = (a.y + c.y) - 2.0 * b.y;
  return (level + ((a.x + c.x) + 4.0 * b.x) / 6.0) * (c.y - a.y) + (c.x - a.x) * bend / 3.0;
}
