// The usual time step, within a bound for laws whose waves may be slow now and fast later.

fn stable_step(crossings: vec2f) -> f32 {
  return min(goal.cfl / max(crossings.x, crossings.y), step_bound.longest);
}
