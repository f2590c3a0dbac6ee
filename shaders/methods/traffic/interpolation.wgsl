// The states on a face's two sides and a quarter of a cell from it, by WENO interpolation.

// An interpolated state without vehicles gives way to that of its cell.
fn is_kept(state: State) -> bool {
  return !${positivity} | (state.x > 0.0);
}

fn kept(state: State, cell: State) -> State {
  return select(cell, state, is_kept(state));
}

fn sides_of(points: Stencil) -> FacePair {
  let sides = interpolate_to_face(points);
  return FacePair(kept(sides.left, points[2]), kept(sides.right, points[3]));
}

fn quarters_of(points: Stencil) -> FacePair {
  let size = size_of(mean_of_cells(points));
  var jumps: array<State, 5>;
  for (var point = 0; point < 5; point++) {
    jumps[point] = (points[point + 1] - points[point]) / size;
  }
  let left = weno_rises(array<vec4f, 4>(jumps[0], jumps[1], jumps[2], jumps[3]))[3];
  let right = weno_rises(array<vec4f, 4>(jumps[1], jumps[2], jumps[3], jumps[4]))[1];
  return FacePair(kept(points[2] + size * left, points[2]), kept(points[3] + size * right, points[3]));
}
