fn added_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  var rate = (viscous_fluxes[index] - viscous_fluxes[index + 1]) * grid.per_dx;
#if ${twoDimensional}
  rate += (viscous_fluxes[grid.length + index] - viscous_fluxes[grid.length + index + grid.stride]) * grid.per_dy;
#endif
  return rate;
}
