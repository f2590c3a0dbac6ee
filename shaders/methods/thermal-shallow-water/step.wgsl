// The usual time step, unless the cells are so wide that it would skip over an inertial oscillation.

fn stable_step(crossings: vec2f) -> f32 {
  return goal.cfl / max(max(crossings.x, crossings.y), 0.5 * rotation.fastest);
}
