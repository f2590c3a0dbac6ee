// The time step of Cui, Kurganov and Wu (2024), (2.11) and (3.11): the widest fans of the two directions together
// grow to `cfl` of a cell.

fn widest_fan(measured: vec4f, frame: f32) -> f32 {
  let fastest = max(measured.x + frame, measured.y - frame);
#if ${evenFans}
  return 2.0 * fastest;
#else
  // Where every wave runs one way, the fan still reaches back to its face.
  return max(measured.z, fastest);
#endif
}

fn stable_step(crossings: vec2f) -> f32 {
  var growth = widest_fan(face_speeds_x[0], clock.frame_x) * grid.per_dx;
#if ${twoDimensional}
  growth += widest_fan(face_speeds_y[0], clock.frame_y) * grid.per_dy;
#endif
  return goal.cfl / max(growth, TINY);
}
