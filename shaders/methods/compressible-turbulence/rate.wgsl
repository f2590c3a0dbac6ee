fn cell_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  var rate = (fluxes[index] - fluxes[index + 1]) * grid.per_dx;
#if ${twoDimensional}
  rate += (fluxes[grid.length + index] - fluxes[grid.length + index + grid.stride]) * grid.per_dy;
#endif
  return rate;
}
