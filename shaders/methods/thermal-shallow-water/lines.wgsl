// Straight lines through each cell in the equilibrium variables: Appendix 1 of Kurganov, Liu and Zeitlin (2021). Their
// global flux is K = P + Q, with P = q²/h + b h²/2 and Q the integral of the Coriolis force and the bed's. Only its
// differences are formed, so no sum runs along the row.

fn momentum_flux(state: State) -> f32 {
  return state[0].y * to_primitive(state)[0].y + 0.5 * state[0].w * state[0].x;
}

// What the scheme needs of the way from one cell's centre to the next.
struct Span {
  // The change in q, p, K and b.
  change: vec4f,
  // The change in Q over the first half, and over the second: (A7). With the bed halfway up at the face they add
  // up to (A6).
  halves: vec2f,
  deepening: f32,
  climb: f32,
}

fn span_between(here: State, next: State) -> Span {
  let climb = next[1].x - here[1].x;
  let turning = vec2f(here[1].y * here[0].z, next[1].y * next[0].z);
  let width = 1.0 / select(grid.per_dx, grid.per_dy, ALONG_Y);
  let halves = 0.5 * (vec2f(here[0].w, next[0].w) * climb - turning * width);
  let change = next[0] - here[0];
  let imbalance = (momentum_flux(next) - momentum_flux(here)) + (halves.x + halves.y);
  let warming = to_primitive(next)[0].w - to_primitive(here)[0].w;
  return Span(vec4f(change.yz, imbalance, warming), halves, change.x, climb);
}

// The layer at one end of a cell.
struct Edge {
  q: f32,
  p: f32,
  b: f32,
  // From a line through the surface, without regard to the balance.
  plain_thickness: f32,
  // How far K lies above its value at the centre.
  rise: f32,
}

// `toward` is a half for the end after the cell, and minus a half for that before it.
fn edge_of(own: State, before: Span, after: Span, toward: f32) -> Edge {
#if ${balanced}
  let levels = vec2f(before.deepening + before.climb, after.deepening + after.climb);
  let climb = toward * select(before.climb, after.climb, toward > 0.0);
#else
  let levels = vec2f(before.deepening, after.deepening);
  let climb = 0.0;
#endif
  let change = toward * limited_slope(State(before.change, vec4f(levels.x)), State(after.change, vec4f(levels.y)));
  let thickness = own[0].x + (change[1].x - climb);
  // Where the bed rises by more than the layer is thick, that line ends below it.
  let plain_thickness = select(own[0].x, thickness, thickness > 0.0);
  let b = to_primitive(own)[0].w + change[0].w;
  return Edge(own[0].y + change[0].x, own[0].z + change[0].y, b, plain_thickness, change[0].z);
}

// An outflow side is to copy K, and not the thickness, or no jet could stand on it. That comes about if the copy of
// the last cell turns the other way.
fn beyond_outflow(ghost: State, inside: State, is_beyond: bool) -> State {
  return chosen(ghost, State(ghost[0], mirrored_ground(ghost)), is_beyond & is_same(ghost, inside));
}

// The stencil of the face at `place` along its axis, as the lines see it.
fn layer_points(stencil: Stencil, place: i32) -> Stencil {
  var points = stencil;
#if ${opensBefore}
  if (place <= 1) {
    points[1] = beyond_outflow(stencil[1], stencil[2], place == 1);
    points[2] = beyond_outflow(stencil[2], stencil[3], place == 0);
  }
#endif
#if ${opensAfter}
  let remaining = select(grid.nx, grid.ny, ALONG_Y) - place;
  if (remaining <= 1) {
    points[3] = beyond_outflow(stencil[3], stencil[2], remaining == 0);
    points[4] = beyond_outflow(stencil[4], stencil[3], remaining == 1);
  }
#endif
#if ${solids}
  if (touches_solid(points)) {
    return mirror_at_solids(points, reflected(filled(1.0)));
  }
#endif
  return points;
}
