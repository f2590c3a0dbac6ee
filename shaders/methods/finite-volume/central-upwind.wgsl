// The central-upwind fluxes, which differ in how much of a jump they leave undiffused: `anti_diffusion(fan)`.
// Theorem 2.3 of Cui, Kurganov and Wu (2024) holds whatever that is, so its scaling keeps each of them positive.

// Their (2.3), with the scaling (2.22).
fn central_upwind_face(sides: FacePair) -> Face {
  let fan = fan_between(sides);
  let fluxes = FacePair(flux_of(sides.left), flux_of(sides.right));
  let undiffused = anti_diffusion(fan);
#if ${scalesAntiDiffusion}
  let tilt = undiffused * fan.per_width;
  let share = admissible_share(mean_of_fan(fan, sides, fluxes), -fan.rightward * tilt, fan.leftward * tilt);
#else
  let share = 1.0;
#endif
  let diffusion = viscosity_of(fan) * ((fan.right - fan.left) - share * undiffused);
  return Face(upwind_mean(fan, fluxes) - diffusion, u32(share < 1.0), 0u);
}
