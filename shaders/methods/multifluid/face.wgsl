// Steps 2 and 3 of Chu and Kurganov (2023): the path-conservative central-upwind flux at the faces of the interface's
// cells, and the flux of a single fluid at all others.

fn is_unphysical(fluid: Fluid, primitive: State) -> bool {
#if ${positivity}
  return min(primitive[0].x, primitive[0].w + fluid.stiffness) <= 0.0;
#else
  return false;
#endif
}

fn single_fluid_flux(fluid: Fluid, sides: FacePair, middle: State) -> State {
  let left_flux = flux_in(fluid, sides.left);
  let right_flux = flux_in(fluid, sides.right);
  let jump = conserved_in(fluid, sides.right) - conserved_in(fluid, sides.left);
  let flux_jump = right_flux - left_flux;
#if ${waveByWave}
  var mean = to_primitive(middle);
  mean[0].w = pressure_from_energy(middle, fluid);
  let dissipation = wave_by_wave_dissipation(
    primitive_basis(fluid, mean), jump, flux_jump, speeds_of_waves(fluid, sides.left), speeds_of_waves(fluid, sides.right),
  );
#else
  let speeds = one_sided_speeds(outer_speeds(fluid, sides.left), outer_speeds(fluid, sides.right));
  let undiffused = chosen(State(), undiffused_jump(jump, flux_jump, speeds), ${antiDiffusion});
  let dissipation = central_upwind_dissipation(jump, flux_jump, undiffused, speeds, TINY);
#endif
  return 0.5 * (left_flux + right_flux) - dissipation;
}

// The integral of the right side of (7) along a straight line, between primitive states of these fluids.
fn pressure_path(start_fluid: Fluid, start: State, end_fluid: Fluid, end: State) -> State {
  let gammas = vec2f(start_fluid.gamma, end_fluid.gamma);
  let factors = (gammas - 1.0) * vec2f(start[0].w, end[0].w) + gammas * vec2f(start_fluid.stiffness, end_fluid.stiffness);
  return State(vec4f(), vec4f(0.0, -0.5 * (factors.x + factors.y) * (end[0].y - start[0].y), 0.0, 0.0));
}

// If one of the two cells advances its energy, `bulk` is its fluid, and gives the energy on both sides. Energies of
// two fluids would not mix to a level pressure.
fn interface_flux(bulk: Fluid, before: Fluid, after: Fluid, cells: FourCells, sides: FacePair) -> SplitFlux {
  let left_flux = flux_in(bulk, sides.left);
  let right_flux = flux_in(bulk, sides.right);
  let path = pressure_path(before, sides.left, after, sides.right);
  let dissipation = central_upwind_dissipation(
    conserved_in(bulk, sides.right) - conserved_in(bulk, sides.left), global_flux_jump(left_flux, right_flux, path), State(),
    one_sided_speeds(outer_speeds(before, sides.left), outer_speeds(after, sides.right)), TINY,
  );
  return between_centres(
    split_flux(left_flux, right_flux, path, dissipation),
    pressure_path(before, cells[1], before, sides.left), pressure_path(after, sides.right, after, cells[2]),
  );
}

fn split_face(face: i32, stencil: Stencil) -> SplitFace {
  let points = fluid_points(stencil);
  let cells = primitives_around(points);
  let left_mark = marks[point_index(face, 2)];
  let right_mark = marks[face];
  let at_interface = left_mark.x + right_mark.x > 0.0;
  let bulk = fluid_at((1.0 - left_mark.x) * left_mark.y + (1.0 - right_mark.x) * right_mark.y);
  // At the interface a cell may change its fluid from stage to stage.
  let before = fluid_at(select(left_mark.y + right_mark.y, cells[1][1].x, at_interface));
  let after = fluid_at(select(left_mark.y + right_mark.y, cells[2][1].x, at_interface));

  var changes: FacePair;
  if (!${characteristic} | at_interface | (marks[point_index(face, 1)].x + marks[point_index(face, 4)].x > 0.0)) {
    changes = changes_by_components(cells);
  } else {
    // Within one fluid. The jump in the density across the interface is no wave of either.
    changes = changes_by_waves(primitive_basis(bulk, roe_mean(cells[1], cells[2])), cells);
  }
  let lines = FacePair(cells[1] + 0.5 * changes.left, cells[2] - 0.5 * changes.right);
  let unfit = vec2(is_unphysical(before, lines.left), is_unphysical(after, lines.right));
  let sides = FacePair(chosen(lines.left, cells[1], unfit.x), chosen(lines.right, cells[2], unfit.y));
  let replaced = u32(unfit.x) + u32(unfit.y);
  if (at_interface) {
    return SplitFace(interface_flux(bulk, before, after, cells, sides), replaced);
  }
  let flux = single_fluid_flux(bulk, sides, mean_of_cells(points));
  return SplitFace(SplitFlux(flux, flux), replaced);
}
