// A tracer's amount per unit mass at a face, from a limited line through the cell upwind.

fn tracer_flux(amounts: Stencil, flow: Stencil, mass_flux: f32) -> State {
  let jump = amounts[3] - amounts[2];
  let from_left = mass_flux > 0.0;
  var rise = 0.5 * select(-limited_slope(jump, amounts[4] - amounts[3]), limited_slope(amounts[2] - amounts[1], jump), from_left);
#if ${wholeStep}
  // Over a step, the gas that crosses the face comes from this share of the cell.
  let drained = clock.time_step * grid.per_dx * abs(mass_flux) / select(flow[3].x, flow[2].x, from_left);
  rise *= max(1.0 - drained, 0.0);
#endif
  return mass_flux * (select(amounts[3], amounts[2], from_left) + rise);
}
