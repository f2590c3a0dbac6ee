// Advances the pressure at the interface and the energy elsewhere, and then makes the other agree.

fn cell_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  var rate = rate_from_faces(index);
#if ${source}
  // What the case's sources, which are those of the conserved variables, do to the pressure.
  let added = formula_source(index, cell_centre(cell), stage_time())[0];
  let primitive = to_primitive(load_input(index));
  let velocity = primitive[0].yz;
  let heating = added.w - (dot(velocity, added.yz) - 0.5 * dot(velocity, velocity) * added.x);
  rate[1].y += (fluid_at(primitive[1].x).gamma - 1.0) * heating;
#endif
  return rate;
}

fn finish_stage(cell: vec2i, stepped: State) -> State {
  let mark = marks[cell_index(cell)];
  let at_interface = mark.x > 0.0;
  var state = stepped;
  state[1].y = select(pressure_from_energy(stepped, fluid_at(mark.y)), stepped[1].y, at_interface);
  // Any other cell keeps the energy of the fluid that it began the step with, which its fluxes are for, until the end.
  let has_crossed = (stepped[1].x > 0.0) != (mark.y > 0.0);
  if (at_interface | (${lastStage} & has_crossed)) {
    state[0].w = conserved_in(fluid_at(stepped[1].x), to_primitive(state))[0].w;
  }
  return state;
}
