// Kurganov, Petrova and Popov (2007), (2.5): the central-upwind flux without anti-diffusion. Its speeds (2.2) cover every
// state between `sides`. In 2-D the fluxes and the jump are means over the face.

fn nonconvex_flux(sides: FacePair, fluxes: FacePair, jump: State) -> State {
  let speeds = speeds_between(sides.left, sides.right);
  let outward = one_sided_speeds(speeds, speeds);
  let dissipation = central_upwind_dissipation(jump, fluxes.right - fluxes.left, State(), outward, TINY);
  return 0.5 * (fluxes.left + fluxes.right) - dissipation;
}
