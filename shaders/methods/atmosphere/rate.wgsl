// (2.3) of Chertock, Kurganov, Wu and Yan (2023), and their sponge.

fn cell_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  let south = index + grid.length;
  let gain = (fluxes[index] - fluxes[index + 1]) + (fluxes[south] - fluxes[south + grid.stride]);
  let state = load_input(index);
#if ${balanced}
  let weight = parameters.g * state[0].x;
#else
  let weight = parameters.g * (state[1].x + state[0].x);
#endif
  return State(gain * per_area_of(index) - vec4f(0.0, 0.0, weight, 0.0), vec4f());
}

#if ${sponge}
// Draws each stage toward the initial data. As an increment, since one plus so small a share would round it away.
fn finish_stage(cell: vec2i, state: State) -> State {
  // The correction that ends a semi-implicit step is no stage of the paper's, and would make the sponge stronger.
  let pull = select(clock.time_step * state[1].z, 0.0, ${corrects});
  return State(state[0] - (state[0] - initial[cell_index(cell)]) * (pull / (1.0 + pull)), state[1]);
}
#endif
