// A cell's rate of change, for a scheme that stores its faces and defines `change_between(before, after)` of two.

fn cell_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  var rate = change_between(load_x_fluxes(index), load_x_fluxes(index + 1)) * grid.per_dx;
#if ${twoDimensional}
  rate += turned(change_between(load_y_fluxes(index), load_y_fluxes(index + grid.stride))) * grid.per_dy;
#endif
  return rate;
}
