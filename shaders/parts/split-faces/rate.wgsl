// A cell's rate of change from what faces.wgsl has stored, which includes the paths across the cell.

fn rate_from_faces(index: i32) -> State {
  let entering = index + PLANES * grid.length;
  let along_x = (load_x_fluxes(entering) - load_x_fluxes(index + 1)) * grid.per_dx;
#if ${twoDimensional}
  return along_x + (load_y_fluxes(entering) - load_y_fluxes(index + grid.stride)) * grid.per_dy;
#else
  return along_x;
#endif
}
