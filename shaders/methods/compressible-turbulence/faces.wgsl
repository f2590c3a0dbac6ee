// The hybrid flux of Wang, Wang, Xiao, Shi and Chen (2010), (22)-(30). With A the compact scheme's tridiagonal matrix
// and s a face's smooth share, the fluxes solve A f = s F_compact + (1 - s) A f_weno.
//
// Each is found as a base and a correction. The base is WENO's flux wherever a row needs that, and elsewhere the
// mean of the two cells' fluxes, so A correction = s (F_compact - A base). In the shock region the right side is zero.

const ALPHA = 3.0 / 8.0;

#if ${bases}
// From the face before the first, since each row reaches its neighbours.
fn compute_base(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let step = next_along();
  let face = cell_index(at) - step;
  var base = 0.5 * (flux_of(load_point(face, 2)) + flux_of(load_point(face, 3)));
  if (smooth_share(face - step) + smooth_share(face + step) < 2.0) {
    base = weno_flux(load_points(face));
  }
  store_bases(face, base);
}
#elif ${rights}
fn compute_right_side(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = cell_index(at);
  let points = load_stencil(face);
  // Both sides' weights add up to 1 + 2 ALPHA, so all is taken relative to the base, to keep rounding small.
  let base = load_bases(face);
  var pairs: array<State, 3>;
  for (var reach = 0; reach < 3; reach++) {
    pairs[reach] = (flux_of(points[2 - reach]) - base) + (flux_of(points[3 + reach]) - base);
  }
  let compact = (398.0 * pairs[0] + 23.0 * pairs[1] - pairs[2]) * (1.0 / 480.0);
  let neighbours = (load_bases(face - next_along()) - base) + (load_bases(face + next_along()) - base);
  store_corrections(face, smooth_share(face) * (compact - ALPHA * neighbours));
}
#elif ${rows}
fn line_decay() -> f32 {
  return 0.452;
}

fn line_row(face: i32) -> Row {
  return Row(ALPHA, ALPHA, load_corrections(face));
}
#else
fn finish_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  var face = Face(load_bases(index) + load_corrections(index), 0u, 0u);
#if ${positivity}
  face = keep_positive(face, FacePair(load_point(index, 2), load_point(index, 3)));
  count_limiting(face);
#endif
  store_fluxes(index, oriented(face.flux));
}
#endif
