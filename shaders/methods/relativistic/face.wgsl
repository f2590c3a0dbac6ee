// Turns each face's excess into its flux. The positivity limiter gets its cells' fluxes from the recovered pressures.

var<private> own: FaceCells;

fn flux_beside(state: State, cells: f32) -> State {
  return flux_with(state, select(own.pressures.x, own.pressures.y, cells > 0.0));
}

fn mean_flux() -> State {
  return 0.5 * (flux_beside(own.states.left, -0.5) + flux_beside(own.states.right, 0.5));
}

fn rusanov_flux(left: State, right: State) -> State {
  return mean_flux() - 0.5 * fastest_wave(own) * (right - left);
}

fn finish_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  own = cells_of_face(index);
#if ${solids}
  if (is_solid(own.states.left)) {
    return;
  }
#endif
  var face = Face(mean_flux() + load_fluxes(index), 0u, 0u);
#if ${positivity}
  face = keep_positive(face, own.states);
  count_limiting(face);
#endif
  store_fluxes(index, oriented(face.flux));
}
