// Measures the waves between neighbouring cells, which may be faster than those in either.

fn fastest_before(cell: vec2i, along_y: bool) -> f32 {
  let index = cell_index(cell);
  stand_before(cell, along_y, 0.0);
  let speeds = speeds_between(load_input(index - select(1, grid.stride, along_y)), load_input(index));
  return max(-speeds.x, speeds.y);
}

// Along x and along y.
fn measure_jumps(at: vec2i) -> vec4f {
#if ${twoDimensional}
  return vec4f(fastest_before(at, false), fastest_before(at, true), 0.0, 0.0);
#else
  return vec4f(fastest_before(at, false), 0.0, 0.0, 0.0);
#endif
}
