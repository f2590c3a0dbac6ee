// The fastest wave between any two cells crosses `cfl` of a cell.

fn stable_step(crossings: vec2f) -> f32 {
  let measured = max(crossings, jump_speeds[0].xy * vec2f(grid.per_dx, grid.per_dy));
  return goal.cfl / max(measured.x, measured.y);
}
