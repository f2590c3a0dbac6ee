// The path-conservative central-upwind flux, (2.1)-(2.5) of Chu, Kurganov, Mohammadian and Zheng (2023), and what the
// passes leave each other in `faces`. A face goes by the index of the cell after it.

const LEFT_SIDE = 0;
const RIGHT_SIDE = 1;
const OUT_OF_LEFT = 2;
const INTO_RIGHT = 3;
// With A-WENO: the states a quarter of a cell from the face, and the global flux's change between its two centres.
const LEFT_QUARTER = 4;
const RIGHT_QUARTER = 5;
const FLUX_CHANGE = 6;

fn slot(face: i32, item: i32) -> i32 {
  return face + item * grid.length;
}

// Along the straight path between two states, by the trapezoidal rule.
fn straight_path(start: State, end: State) -> State {
  return 0.5 * (nonconservative_product(start, end - start) + nonconservative_product(end, end - start));
}

// The paper leaves the path's integral out of the anti-diffusion, with which shocks converge to wrong states.
fn path_conservative_flux(left: State, right: State) -> SplitFlux {
  let speeds = one_sided_speeds(wave_speeds(left), wave_speeds(right));
  let path = straight_path(left, right);
  let flux_jump = global_flux_jump(physical_flux(left), physical_flux(right), path);
  let undiffused = chosen(State(), undiffused_jump(right - left, flux_jump, speeds), ${antiDiffusion});
  let dissipation = central_upwind_dissipation(right - left, flux_jump, undiffused, speeds, NEGLIGIBLE * parameters.vMax);
  return split_flux(physical_flux(left), physical_flux(right), path, dissipation);
}
