// One Runge-Kutta stage of one mode, which `at.y` counts.

fn advance_mode(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let change = (stage.share * clock.time_step * grid.per_dx) * (fluxes[index] - fluxes[index + 1]);
  output[index] = base[index] + stage.weight * ((input[index] - base[index]) + change);
}
