// Finds the cells that take the minmod line: Kurganov, Petrova and Popov (2007), section 4. `crossings` is one in a cell
// whose convexity differs from a neighbour's, and `marks` within `MARGIN` cells of such a one.

fn crosses_along(index: i32, stride: i32) -> bool {
  let own = load_input(index);
  return changes_convexity(load_input(index - stride), own) | changes_convexity(own, load_input(index + stride));
}

fn find_crossing(at: vec2i) {
  let index = cell_index(framed_cell(at, MARGIN + 1));
#if ${twoDimensional}
  crossings[index] = f32(crosses_along(index, 1) | crosses_along(index, grid.stride));
#else
  crossings[index] = f32(crosses_along(index, 1));
#endif
}

fn mark_cell(at: vec2i) {
  let index = cell_index(framed_cell(at, 1));
  let rows = MARGIN * i32(${twoDimensional});
  var mark = 0.0;
  for (var j = -rows; j <= rows; j++) {
    for (var i = -MARGIN; i <= MARGIN; i++) {
      if (i * i + j * j <= MARGIN * MARGIN) {
        mark = max(mark, crossings[index + j * grid.stride + i]);
      }
    }
  }
  marks[index] = mark;
}
