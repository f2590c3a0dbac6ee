// Adds the high-order correction (3.2) and the artificial viscosity (4.2) to the flux through each face.

// From the face before the first to that after the last.
fn correct_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = cell_index(at) - 1;
  let change = slot(face, FLUX_CHANGE);
  var extra = correction_from_centres(array<vec4f, 4>(faces[change - 2], faces[change - 1], faces[change + 1], faces[change + 2]));
#if ${viscous}
  // On a ring the faces at and beyond the end are those at the start. Elsewhere the ends take no viscosity.
  let number = at.x - 1;
  if (${ring} | ((number > 0) & (number < grid.nx))) {
    let viscosity = residuals[cell_index(vec2i((number + grid.nx) % grid.nx, 0))].z;
    extra -= viscosity * grid.per_dx * (input[face] - input[face - 1]);
  }
#endif
  faces[slot(face, OUT_OF_LEFT)] += extra;
  faces[slot(face, INTO_RIGHT)] += extra;
}
