// The states on a face's two sides and a quarter of a cell from it, by WENO interpolation.

// An interpolated state without vehicles gives way to that of its cell.
fn is_kept(state: State) -> bool {
  return !${positivity} | (state.x > 0.0);
}

fn kept_pair(pair: FacePair, points: Stencil) -> FacePair {
  return FacePair(select(points[2], pair.left, is_kept(pair.left)), select(points[3], pair.right, is_kept(pair.right)));
}

fn quarters_of(points: Stencil) -> FacePair {
  let size = size_of(mean_of_cells(points));
  var jumps: array<State, 5>;
  for (var point = 0; point < 5; point++) {
    jumps[point] = (points[point + 1] - points[point]) / size;
  }
  let left = weno_rises(array<vec4f, 4>(jumps[0], jumps[1], jumps[2], jumps[3]))[3];
  let right = weno_rises(array<vec4f, 4>(jumps[1], jumps[2], jumps[3], jumps[4]))[1];
  return kept_pair(FacePair(points[2] + size * left, points[3] + size * right), points);
}
