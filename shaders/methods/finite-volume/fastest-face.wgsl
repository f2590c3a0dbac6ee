// A 1-D time step in which the fastest wave from any face crosses `cfl` of a cell. Below one half, no two fans meet.

fn stable_step(crossings: vec2f) -> f32 {
  let measured = face_speeds_x[0];
  return goal.cfl / max(max(measured.x + clock.frame_x, measured.y - clock.frame_x) * grid.per_dx, TINY);
}
