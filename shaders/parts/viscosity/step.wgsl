// The usual time step, shortened by diffusion.

// The shortest wave decays at 6.04 ν / Δx², and SSP-RK3 bears a decay of 2.51 in a step. With this weight, diffusion
// alone is stable up to a Courant number of one.
const DIFFUSION_WEIGHT = 2.5;

fn stable_step(crossings: vec2f) -> f32 {
  let diffusion = DIFFUSION_WEIGHT * stiffness[0].x * (grid.per_dx * grid.per_dx + grid.per_dy * grid.per_dy);
  return goal.cfl / (max(crossings.x, crossings.y) + diffusion);
}
