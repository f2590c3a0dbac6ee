// Recovers the pressure once a stage, in every cell and ghost cell.

fn recover_pressure(at: vec2i) {
  if ((clock.running | occasion.showing) == 0u) {
    return;
  }
  let index = cell_index(framed_cell(at, grid.ghosts));
  let state = load_input(index);
  // Solids, and the corners of the frame of ghost cells, hold no gas.
  if (state.x > 0.0) {
    pressures[index] = pressure_of(state);
  }
}
