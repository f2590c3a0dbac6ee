// Step 1 of Chu and Kurganov (2023): finds the cells at the interface. A cell's entry in `marks` is one if it is such a
// cell, and then the sign of its φ. Both hold for a whole step. They follow from the state at its start alone, so neither
// a rejected step nor a checkpoint has any to keep.

fn side_of(state: State) -> f32 {
  return select(-1.0, 1.0, state[1].x > 0.0);
}

fn is_other_fluid(side: f32, index: i32) -> bool {
  let state = load_input(index);
  return (side_of(state) != side) & !is_solid(state);
}

fn mark_interface(at: vec2i) {
  let index = cell_index(framed_cell(at, 2));
  let state = load_input(index);
  let side = side_of(state);
  var is_marked = is_other_fluid(side, index - 1) | is_other_fluid(side, index + 1);
#if ${twoDimensional}
  is_marked |= is_other_fluid(side, index - grid.stride) | is_other_fluid(side, index + grid.stride);
#endif
  marks[index] = select(vec2f(f32(is_marked), side), vec2f(), is_solid(state));
}
