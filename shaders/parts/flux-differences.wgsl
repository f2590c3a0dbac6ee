// A cell's rate of change, for a conservative scheme that stores the flux through every face.

fn cell_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  var rate = (load_x_fluxes(index) - load_x_fluxes(index + 1)) * grid.per_dx;
#if ${twoDimensional}
  rate += (load_y_fluxes(index) - load_y_fluxes(index + grid.stride)) * grid.per_dy;
#endif
  return rate;
}
