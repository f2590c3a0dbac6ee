// Pure WENO, for a law that has nothing to keep positive.

fn face_flux(index: i32, stencil: Stencil) -> Face {
  return Face(weno_flux(load_points(index)), 0u, 0u);
}
