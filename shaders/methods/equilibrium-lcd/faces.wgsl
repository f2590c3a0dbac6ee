// The finite-volume flux through each face, from the ends of its two cells.

// From two faces before the first to two after the last.
fn compute_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = neighbour(cell_index(at), -2);
  let before = neighbour(face, -1);
  let flux = face_flux(
    Side(Point(ends[item(before, END_FLOW)], ends[item(before, GROUNDS)].y), ends[item(before, END_EQUILIBRIUM)]),
    Side(Point(ends[item(face, START_FLOW)], ends[item(face, GROUNDS)].x), ends[item(face, START_EQUILIBRIUM)]),
  );
  fluxes[item(face, OUT_OF_LEFT)] = plane_of(flux.out_of_left, 0);
  fluxes[item(face, INTO_RIGHT)] = plane_of(flux.into_right, 0);
}
