// The central-upwind flux of Kurganov, Liu and Zeitlin (2021), Appendix 2, with its two switches.

// ν of (15), in units of order one.
const QUIET = 1e-12;
// C of the cut-off function H.
const CUT_OFF = 400.0;

fn layer_at(edge: Edge, thickness: f32) -> State {
  return State(vec4f(thickness, edge.q, edge.p, thickness * edge.b), vec4f());
}

// α of (15) and (16): the share of the waves' speed that counts, which is small across a shear layer. It is one
// where nothing jumps.
fn compression_share(left: State, right: State, b: f32) -> f32 {
  let kinetic = right[0].yz * to_primitive(right)[0].yz - left[0].yz * to_primitive(left)[0].yz;
  let across = b * (right[0].x - left[0].x) * (right[0].x + left[0].x) + kinetic.x;
  let compression = across * across + QUIET * QUIET;
  return sqrt(compression / (compression + kinetic.y * kinetic.y));
}

// H, which is zero near a balance and one away from it. The paper's ψ, here measured against P, is the slope of K.
// A ripple is steep enough to raise that, and the jet that it crosses would then be diffused and keep it raised. So
// the flow across the face must be brisk too.
fn imbalance_share(imbalance: f32, here: State, next: State) -> f32 {
  let cells = f32(select(grid.nx, grid.ny, ALONG_Y));
  let slope = cells * abs(imbalance) / max(max(momentum_flux(here), momentum_flux(next)), TINY);
  let speed = max(abs(to_primitive(here)[0].y), abs(to_primitive(next)[0].y));
  let froude = speed / celerity_of(0.5 * (here + next));
  let excess = min(CUT_OFF * min(slope, froude), 100.0);
  let fourth = (excess * excess) * (excess * excess);
  return fourth * fourth / (1.0 + fourth * fourth);
}

// Near a balance, jumps in tangential velocity and buoyancy must not be diffused. There they go with the flux of
// volume, from its upwind side, where the paper takes a mean that would let a moving front ring.
fn carried_near_balance(flux: vec4f, left: State, right: State, share: f32) -> vec2f {
  let upwind = select(to_primitive(right)[0].zw, to_primitive(left)[0].zw, flux.x > 0.0);
  return mix(flux.x * upwind, flux.zw, share);
}

// The flux of a side's layer, with K as given.
fn layer_flux(layer: State, global_flux: f32) -> State {
  let u = to_primitive(layer)[0].y;
  return State(vec4f(layer[0].y, global_flux, layer[0].zw * u), vec4f());
}

fn compute_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let stencil = load_stencil(index);
#if ${solids}
  if (is_inside_solid(stencil)) {
    return;
  }
#endif
  let points = layer_points(stencil, select(at.x, at.y, ALONG_Y));
  let span = span_between(points[2], points[3]);
  let imbalance = span.change.z;
  let left_edge = edge_of(points[2], span_between(points[1], points[2]), span, 0.5);
  let right_edge = edge_of(points[3], span, span_between(points[3], points[4]), -0.5);
  let b = 0.5 * (left_edge.b + right_edge.b);
  // P at the face, were K the same there as at each centre.
  let level = vec2f(momentum_flux(points[2]) - span.halves.x, momentum_flux(points[3]) + span.halves.y);
#if ${balanced}
  let rises = vec2f(left_edge.rise, right_edge.rise);
  let left = layer_at(left_edge, thickness_for(level.x + rises.x, left_edge.q, b, left_edge.plain_thickness));
  let right = layer_at(right_edge, thickness_for(level.y + rises.y, right_edge.q, b, right_edge.plain_thickness));
  let share = imbalance_share(imbalance, points[2], points[3]);
#else
  let left = layer_at(left_edge, left_edge.plain_thickness);
  let right = layer_at(right_edge, right_edge.plain_thickness);
  let rises = vec2f(momentum_flux(left), momentum_flux(right)) - level;
  let share = 1.0;
#endif

#if ${switches}
  // Near a balance α has nothing left to save, and so small a one as a jet gives would let gravity waves grow.
  let reach = vec2f(-1.0, 1.0) * mix(1.0, compression_share(left, right, b), share);
#else
  let reach = vec2f(-1.0, 1.0);
#endif
  let speeds = one_sided_speeds(
    to_primitive(left)[0].y + reach * celerity_of(left),
    to_primitive(right)[0].y + reach * celerity_of(right),
  );
  // K counts from halfway between its values at the two centres.
  let left_flux = layer_flux(left, rises.x - 0.5 * imbalance);
  let right_flux = layer_flux(right, rises.y + 0.5 * imbalance);
  let jump = right - left;
  let flux_jump = right_flux - left_flux;
#if ${antiDiffusion}
  let undiffused = undiffused_jump(jump, flux_jump, speeds);
#else
  let undiffused = State();
#endif
  let still = NEGLIGIBLE * (celerity_of(left) + celerity_of(right));
  let dissipation = central_upwind_dissipation(jump, flux_jump, undiffused, speeds, still);
  let flux = (0.5 * (left_flux + right_flux) - dissipation)[0];
  let out_of_left = vec4f(flux.x, flux.y + 0.5 * imbalance, carried_near_balance(flux, left, right, share));
  store_fluxes(index, State(out_of_left, vec4f(flux.y - 0.5 * imbalance, 0.0, 0.0, 0.0)));
}
