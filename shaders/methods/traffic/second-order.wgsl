// The faces of the finite-volume scheme: a limited line through each cell's average.

fn half_slope(index: i32) -> State {
  return 0.5 * limited_slope(input[index] - input[index - 1], input[index + 1] - input[index]);
}

// From the face before the first to that after the last.
fn reconstruct_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = cell_index(at) - 1;
  store_face(face, input[face - 1] + half_slope(face - 1), input[face] - half_slope(face));
}
