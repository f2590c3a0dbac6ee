// What a face's flux has beyond the mean of its two cells' fluxes: by WENO, or as a row of the hybrid's system.
// The equation numbers are those of Garrido, González-Casanova and Torondel (2009).

struct Waves {
  basis: Basis,
  points: Points,
  // The differences of the fluxes, wave by wave: (3.20).
  flux_jumps: Jumps,
}

fn waves_at(index: i32) -> Waves {
  var points = load_stencil(index);
  var fluxes: Points;
  for (var point = 0; point < 6; point++) {
    fluxes[point] = flux_with(points[point], pressures[point_index(index, point)]);
#if ${solids}
    fluxes[point] = chosen(fluxes[point], points[point], is_solid(points[point]));
#endif
  }
#if ${solids}
  points = mirror_at_solids(points, reflected(State(1.0)));
  fluxes = mirror_at_solids(fluxes, reflected(State(-1.0)));
#endif
  let basis = characteristic_basis(mean_across_face(points));
  return Waves(basis, points, wave_jumps(basis, fluxes));
}

fn weno_waves(index: i32, waves: Waves) -> State {
  let speed = max(fastest_on_grid(), fastest_wave(cells_of_face(index)));
  return split_excess(wave_jumps(waves.basis, waves.points), waves.flux_jumps, State(speed));
}

#if ${hybrid}
// Below this share of the speed of sound, a wave's sign fades to zero, which is the central scheme. With the bare sign
// of (3.10), rounding would choose the upwind side wherever gas is at rest, as on the axis of a jet.
const STILL = 0.01;

// (3.16).
fn smoothness(behind: State, ahead: State) -> State {
  return (abs(2.0 * behind * ahead) + blend.epsilon) / ((behind * behind + ahead * ahead) + blend.epsilon);
}

// The compact scheme's share: the weight (3.17), at its least over the waves. It has none on an open side or near a solid.
fn compact_share(at: vec2i, jumps: Jumps) -> f32 {
  let ratios = min(smoothness(jumps[1], jumps[2]), smoothness(jumps[2], jumps[3]));
  let share = min(blend.greatest_share, max(-largest(-ratios), TINY) * blend.per_threshold);
  let place = select(at.x, at.y, ALONG_Y);
  var is_cut = (blend.periodic == 0) & ((place == 0) | (place == select(grid.nx, grid.ny, ALONG_Y)));
#if ${solids}
  is_cut |= touches_solid(load_stencil(cell_index(at)));
#endif
  return select(share, 0.0, is_cut);
}

// Stores R diag(signs) L. Taking the entropy wave's sign out first keeps it exact where all the waves run one way.
fn keep_upwinding(index: i32, basis: Basis, signs: State) {
  for (var column = 0; column < 4; column++) {
    let unit = select(State(), State(1.0), vec4i(0, 1, 2, 3) == vec4i(column));
    let others = from_characteristic(basis, (signs - signs.y) * to_characteristic(basis, unit));
    upwinding[index + column * grid.length] = signs.y * unit + others;
  }
}

// (3.22), less what the left side of (3.21) makes of the mean fluxes.
fn blended_waves(at: vec2i, waves: Waves) -> State {
  let index = cell_index(at);
  let jumps = waves.flux_jumps;
  let share = compact_share(at, jumps);
  let signs = clamp(speeds_of_waves(waves.basis) * (1.0 / (STILL * waves.basis.sound)), State(-1.0), State(1.0));
  compact_shares[index] = share;
  keep_upwinding(index, waves.basis, signs);
  let bend = (jumps[1] + jumps[3]) - 2.0 * jumps[2];
  let compact = (5.0 / 36.0) * (jumps[1] - jumps[3]) + (1.0 / 18.0) * signs * bend;
  if (share < 1.0) {
    return share * compact + (1.0 - share) * weno_waves(index, waves);
  }
  return compact;
}
#endif

fn find_excess(at: vec2i) {
  if ((clock.running | occasion.showing) == 0u) {
    return;
  }
  let index = cell_index(at);
#if ${solids}
  if (is_inside_solid(load_stencil(index))) {
    store_fluxes(index, State());
#if ${hybrid}
    // The other axis may have left anything here, and a share of zero would not cancel a NaN.
    for (var column = 0; column < 4; column++) {
      upwinding[index + column * grid.length] = State();
    }
#endif
    return;
  }
#endif
  let waves = waves_at(index);
#if ${hybrid}
  store_fluxes(index, from_characteristic(waves.basis, blended_waves(at, waves)));
#else
  store_fluxes(index, from_characteristic(waves.basis, weno_waves(index, waves)));
#endif
}
