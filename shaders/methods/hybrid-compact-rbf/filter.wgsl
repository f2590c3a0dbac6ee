// The sixth-order filter along one axis, after each accepted step. It multiplies a wave by 1 − sin⁶(k Δx / 2). As a
// transfer across faces, and none across those that take WENO, it conserves.

fn skips_filter() -> bool {
  return (clock.running == 0u) | (clock.rejected != 0u);
}

fn stays_positive(state: State) -> bool {
  return all(positive_quantities(state) > rounding_margins(state));
}

// What the cell before the face gains, and the one after it loses.
fn find_transfer(at: vec2i) {
  if (skips_filter()) {
    return;
  }
  let index = cell_index(at);
  let points = load_stencil(index);
  let transfer = (1.0 / 64.0) * ((points[5] - points[0]) - 5.0 * (points[4] - points[1]) + 10.0 * (points[3] - points[2]));
  var applies = flags[index] == 0.0;
#if ${positivity}
  // A filtered cell is the mean of two such states, one from each of its faces.
  applies &= stays_positive(points[2] + 2.0 * transfer) & stays_positive(points[3] - 2.0 * transfer);
#endif
  store_transfers(index, chosen(State(), oriented(transfer), applies));
}

fn filter_cell(at: vec2i) {
  if (skips_filter()) {
    return;
  }
  let index = cell_index(at);
  store_input(index, load_input(index) + (load_transfers(point_index(index, 4)) - load_transfers(index)));
}
