// The first of WENO's two sweeps in 2-D, for a scalar law: the means over a cell's left, right, lower and upper edges.

fn edge_mean(index: i32, toward: i32) -> f32 {
  return weno_end(array<vec4f, 5>(
    load_input(index - 2 * toward), load_input(index - toward), load_input(index),
    load_input(index + toward), load_input(index + 2 * toward),
  )).x;
}

fn reconstruct_edges(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(framed_cell(at, 2));
  edges[index] = vec4f(edge_mean(index, -1), edge_mean(index, 1), edge_mean(index, -grid.stride), edge_mean(index, grid.stride));
}
