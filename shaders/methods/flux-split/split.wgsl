// Finite-difference WENO with Lax-Friedrichs splitting: the flux is cut into (F + αU)/2, which runs forward, and
// (F - αU)/2, which runs backward, and each part is reconstructed from its upwind side.
//
// A face's flux is written as the mean of its two cells' fluxes and an excess. The excess depends on differences
// alone, so it is exactly zero in uniform flow, and eigenvectors cannot spoil the mean by their rounding.

// The points around a face, which lies between REACH - 1 and REACH, and their differences.
alias Points = array<State, 2 * REACH>;
alias Jumps = array<State, 2 * REACH - 1>;

fn jumps_of(points: Points) -> Jumps {
  var jumps: Jumps;
  for (var point = 0; point < 2 * REACH - 1; point++) {
    jumps[point] = points[point + 1] - points[point];
  }
  return jumps;
}

fn mean_across_face(points: Points) -> State {
  return 0.5 * (points[REACH - 1] + points[REACH]);
}

// Component by component, each with its own α.
fn split_excess(state_jumps: Jumps, flux_jumps: Jumps, speeds: State) -> State {
  var forward: Jumps;
  var backward: Jumps;
  for (var point = 0; point < 2 * REACH - 1; point++) {
    let carried = times(speeds, state_jumps[point]);
    forward[point] = 0.5 * (flux_jumps[point] + carried);
    backward[point] = 0.5 * (flux_jumps[point] - carried);
  }
  return upwind_rises(forward, backward) - 0.5 * times(speeds, state_jumps[REACH - 1]);
}

#if ${characteristic}
fn wave_jumps(basis: Basis, points: Points) -> Jumps {
  var waves = jumps_of(points);
  for (var point = 0; point < 2 * REACH - 1; point++) {
    waves[point] = to_characteristic(basis, waves[point]);
  }
  return waves;
}

// Wave by wave, in the eigenvectors at the mean of the face's two cells.
fn weno_excess(points: Points, fluxes: Points, speeds: State) -> State {
  let basis = characteristic_basis(mean_across_face(points));
  return from_characteristic(basis, split_excess(wave_jumps(basis, points), wave_jumps(basis, fluxes), speeds));
}
#else
fn weno_excess(points: Points, fluxes: Points, speeds: State) -> State {
  // As pure numbers, so that the weights do not depend on the units.
  let size = size_of(mean_across_face(points)) + filled(TINY);
  let per_size = over(filled(1.0), size);
  var state_jumps = jumps_of(points);
  var flux_jumps = jumps_of(fluxes);
  for (var point = 0; point < 2 * REACH - 1; point++) {
    state_jumps[point] = times(state_jumps[point], per_size);
    flux_jumps[point] = times(flux_jumps[point], per_size);
  }
  return times(size, split_excess(state_jumps, flux_jumps, speeds));
}
#endif
