// The sixth-order compact scheme for the face fluxes h,
//   h[j-1/2] / 3 + h[j+1/2] + h[j+3/2] / 3 = (29 (F[j] + F[j+1]) + F[j-1] + F[j+2]) / 36,
// written for their excess over the mean of the two cells' fluxes. A flagged face has the row h = the WENO flux.

#if ${rightSides}
fn flagged_excess(index: i32) -> State {
  var points = load_stencil(index);
#if ${solids}
  if (is_inside_solid(points)) {
    return State();
  }
  points = mirror_at_solids(points, reflected(filled(1.0)));
#endif
  return weno_excess(points, fluxes_of(points), splitting_speeds(points));
}

fn find_right_side(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  if (flags[index] > 0.0) {
    store_excess(index, flagged_excess(index));
    return;
  }
  let fluxes = fluxes_of(load_stencil(index));
  store_excess(index, (5.0 / 36.0) * ((fluxes[2] - fluxes[1]) - (fluxes[4] - fluxes[3])));
}
#else
fn line_row(index: i32) -> Row {
  let beside = (1.0 - flags[index]) * (1.0 / 3.0);
  return Row(beside, beside, load_excess(index));
}

// The smaller root of r² − 3r + 1.
fn line_decay() -> f32 {
  return 0.382;
}
#endif
