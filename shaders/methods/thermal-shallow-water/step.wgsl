// The usual time step, unless the cells are so wide that rotation or relaxation acts faster than the waves.

fn stable_step(crossings: vec2f) -> f32 {
  return goal.cfl / max(max(crossings.x, crossings.y), forces.rate);
}
