// The usual time step, or a shorter one where diffusion, relaxation or friction act faster than the waves.

fn stable_step(crossings: vec2f) -> f32 {
  return goal.cfl / max(max(crossings.x, crossings.y), stiffness[0].x);
}
