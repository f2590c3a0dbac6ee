// The faces of the A-WENO scheme before their correction: section 3 of Chu, Kurganov, Mohammadian and Zheng (2023).

// From three faces before the first to three after the last.
fn interpolate_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = cell_index(at) - 3;
  let points = load_stencil(face);
  let interpolated = interpolate_to_face(points);
  let sides = kept_pair(interpolated, points);
  let quarters = quarters_of(points);
  store_face(face, sides.left, sides.right);
  faces[slot(face, LEFT_QUARTER)] = quarters.left;
  faces[slot(face, RIGHT_QUARTER)] = quarters.right;

  // The paper subtracts only the last of these integrals from each flux, which is of second order. It must be their sum.
  let path = curved_path(array<State, 5>(points[2], quarters.left, 0.5 * (sides.left + sides.right), quarters.right, points[3]));
  faces[slot(face, FLUX_CHANGE)] = global_flux_jump(physical_flux(points[2]), physical_flux(points[3]), path);

  if ((at.x >= 3) & (at.x <= grid.nx + 3)) {
    count_limiting(Face(State(), 0u, u32(!is_kept(interpolated.left)) + u32(!is_kept(interpolated.right))));
  }
}
