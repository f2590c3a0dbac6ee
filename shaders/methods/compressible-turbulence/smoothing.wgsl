// The hyperviscosity of Wang, Wang, Xiao, Shi and Chen (2010), (55)-(63), along one axis: an implicit Euler step of
// the compact second derivative C⁻¹D, then an explicit one back of the compact first derivative A⁻¹B taken twice.
//
// With τ = ν Δt / Δx² and δ the difference across a cell, three solves give their net flux:
//   (C - τ D) h = D½ f     the implicit step's flux, so that its result is g = f + τ δh
//   A g' = B g
//   A φ = s (A h - B½ g')  with s the smooth share, after which f + τ δφ is the result.

// The diagonals beside the main one, and the weights on the right, of (39) and of (41).
const FIRST_BAND = vec2f(4.0 / 9.0, 1.0 / 36.0);
const FIRST_WEIGHTS = vec2f(20.0 / 27.0, 25.0 / 216.0);
const SECOND_BAND = vec2f(344.0 / 1179.0, 23.0 / 2358.0);
const SECOND_WEIGHTS = vec2f(320.0 / 393.0, 155.0 / 786.0);

const FIRST_DECAY = 0.493;

fn strength() -> f32 {
  let per_cell = select(grid.per_dx, grid.per_dy, ${alongY});
  return clock.spread * per_cell * per_cell;
}

#if ${gas}
// Density, velocity and temperature.
fn smoothed_of(state: State) -> State {
  let primitive = to_primitive(state);
  return State(primitive.xyz, primitive.w / max(primitive.x, TINY));
}

fn from_smoothed(values: State) -> State {
  return from_primitive(State(values.xyz, values.x * values.w));
}
#else
fn smoothed_of(state: State) -> State { return state; }
fn from_smoothed(values: State) -> State { return values; }
#endif

#if ${gathers}
fn gather_values(at: vec2i) {
  if (clock.running != 0u) {
    let cell = framed_cell(at, grid.ghosts);
    store_values(cell_index(cell), smoothed_of(load_state(cell_index(in_box(cell)))));
  }
}
#elif ${implicitFlux}
// That of C, or where it is slower that of 1 - τ δ².
fn line_decay() -> f32 {
  return max(0.3, strength() / (strength() + 0.5 + sqrt(strength() + 0.25)));
}

fn line_row(face: i32) -> Row {
  let step = next_along();
  let near = load_values(face) - load_values(face - step);
  let far = load_values(face + step) - load_values(face - 2 * step);
  let per_diagonal = 1.0 / (1.0 + 2.0 * strength() * (SECOND_WEIGHTS.x + SECOND_WEIGHTS.y));
  let band = (SECOND_BAND - strength() * SECOND_WEIGHTS) * per_diagonal;
  return Row(band, band, (SECOND_WEIGHTS.x * near + SECOND_WEIGHTS.y * (near + far)) * per_diagonal);
}
#elif ${slopes}
fn line_decay() -> f32 {
  return FIRST_DECAY;
}

// Of g, from so many cells behind to as many ahead.
fn rise_across(index: i32, cells: i32) -> State {
  let step = next_along();
  let ahead = index + cells * step;
  let behind = index - cells * step;
  let gains = (load_implicit(ahead + step) - load_implicit(ahead)) - (load_implicit(behind + step) - load_implicit(behind));
  return (load_values(ahead) - load_values(behind)) + strength() * gains;
}

fn line_row(index: i32) -> Row {
  return Row(FIRST_BAND, FIRST_BAND, FIRST_WEIGHTS.x * rise_across(index, 1) + FIRST_WEIGHTS.y * rise_across(index, 2));
}
#elif ${netFlux}
fn line_decay() -> f32 {
  return FIRST_DECAY;
}

fn line_row(face: i32) -> Row {
  let step = next_along();
  let forward = load_implicit(face) + FIRST_BAND.x * (load_implicit(face - step) + load_implicit(face + step)) +
    FIRST_BAND.y * (load_implicit(face - 2 * step) + load_implicit(face + 2 * step));
  let near = load_slopes(face - step) + load_slopes(face);
  let far = load_slopes(face - 2 * step) + load_slopes(face + step);
  let back = FIRST_WEIGHTS.x * near + FIRST_WEIGHTS.y * (near + far);
  return Row(FIRST_BAND, FIRST_BAND, smooth_share(face) * (forward - back));
}
#else
fn smooth_cell(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let change = strength() * (load_net(index + next_along()) - load_net(index));
  if (!is_same(change, State())) {
    store_state(index, from_smoothed(load_values(index) + change));
  }
}
#endif
