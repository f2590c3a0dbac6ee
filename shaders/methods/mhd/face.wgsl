// The locally divergence-free path-conservative central-upwind flux: (3.3)-(3.7) and (3.14)-(3.15) of Chu, Kurganov,
// Lukáčová-Medviďová and Na.

// For the cells before and after a face: the normal field's rise to the next face, and the normal velocity's shear.
struct CellSlopes {
  rise: vec2f,
  shear: vec2f,
}

fn slopes_beside(face: i32, stencil: Stencil) -> CellSlopes {
#if ${twoDimensional}
  let before = slopes[point_index(face, 2)];
  let after = slopes[face];
  var left = select(before.xz, before.yw, ALONG_Y);
  var right = select(after.xz, after.yw, ALONG_Y);
#if ${solids}
  left = select(left, right * vec2f(1.0, -1.0), is_solid(stencil[2]));
  right = select(right, left * vec2f(1.0, -1.0), is_solid(stencil[3]));
#endif
  return CellSlopes(vec2f(left.x, right.x), vec2f(left.y, right.y));
#else
  return CellSlopes();
#endif
}

// The change in the primitive variables across each of the face's two cells.
fn changes_across(cells: FourCells) -> FacePair {
  let plain = changes_by_components(cells);
#if ${characteristic}
  let by_waves = changes_by_waves(primitive_basis(0.5 * (cells[1] + cells[2])), cells);
  return FacePair(with_a_of(by_waves.left, plain.left), with_a_of(by_waves.right, plain.right));
#else
  return plain;
#endif
}

// A is no wave, so it is always limited by itself, and always has the plain flux.
fn with_a_of(state: State, other: State) -> State {
  return State(state[0], state[1], other[2]);
}

// Limited wave by wave, a line can leave the range of its neighbours.
fn is_unphysical(primitive: State) -> bool {
#if ${positivity}
  return min(primitive[0].x, primitive[1].w) <= 0.0;
#else
  return false;
#endif
}

// (3.14).
fn face_value(cell: State, reconstructed: State, normal_rise: f32) -> State {
  var value = chosen(reconstructed, cell, is_unphysical(reconstructed));
  value[1].x = cell[1].x + normal_rise;
  return value;
}

fn split_face(face: i32, stencil: Stencil) -> SplitFace {
  let points = fluid_points(stencil);
  let cells = primitives_around(points);
  let own = slopes_beside(face, stencil);
  let changes = changes_across(cells);
  let lines = FacePair(cells[1] + 0.5 * changes.left, cells[2] - 0.5 * changes.right);
  let left = face_value(cells[1], lines.left, own.rise.x);
  let right = face_value(cells[2], lines.right, -own.rise.y);

  let left_flux = flux_from_primitive(left, own.shear.x);
  let right_flux = flux_from_primitive(right, own.shear.y);
  let path = powell_path(left, right);
  let jump = from_primitive(right) - from_primitive(left);
  let flux_jump = global_flux_jump(left_flux, right_flux, path);
  let speeds = one_sided_speeds(outer_speeds(plasma_from(left)), outer_speeds(plasma_from(right)));
  var dissipation = central_upwind_dissipation(jump, flux_jump, State(), speeds, TINY);
#if ${waveByWave}
  let by_waves = wave_by_wave_dissipation(
    characteristic_basis(mean_of_cells(points)), jump, flux_jump,
    speeds_of_waves(plasma_from(left)), speeds_of_waves(plasma_from(right)),
  );
  dissipation = with_a_of(by_waves, dissipation);
#endif
  let flux = split_flux(left_flux, right_flux, path, dissipation);
  let replaced = u32(is_unphysical(lines.left)) + u32(is_unphysical(lines.right));
  return SplitFace(between_centres(flux, powell_path(cells[1], left), powell_path(right, cells[2])), replaced);
}
