// What the finite-volume schemes share. Each defines `averaged_flux(points)` for a stencil of cell averages.

fn face_flux(index: i32, stencil: Stencil) -> Face {
#if ${solids}
  if (is_inside_solid(stencil)) {
    return Face();
  }
#endif
  let points = fluid_points(stencil);
  if (is_uniform(points)) {
    return Face(flux_of(points[2]), 0u, 0u);
  }
  return averaged_flux(points);
}
