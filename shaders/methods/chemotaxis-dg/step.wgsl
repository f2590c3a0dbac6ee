// Diffusion and drift each take their share of the step.
fn stable_step(crossings: vec2f) -> f32 {
  return goal.cfl / (rates.stiffness + rates.drift_weight * (crossings.x + crossings.y));
}
