// What the passes over a periodic box share.

#if ${gas}
fn velocity_of(state: State) -> vec2f { return to_primitive(state).yz; }
#else
fn velocity_of(state: State) -> vec2f { return state.xy; }
#endif

fn in_box(cell: vec2i) -> vec2i {
  let cells = vec2i(grid.nx, grid.ny);
  return (cell % cells + cells) % cells;
}
