// A face's flux, from the excess that the line solver has left.

fn stored_excess(index: i32) -> State {
#if ${twoDimensional}
  if (ALONG_Y) {
    return load_y_excess(index);
  }
#endif
  return load_x_excess(index);
}

fn face_flux(index: i32, stencil: Stencil) -> Face {
  var points = stencil;
#if ${solids}
  if (is_inside_solid(points)) {
    return Face();
  }
  points = mirror_at_solids(points, reflected(filled(1.0)));
#endif
  let face = Face(0.5 * (flux_of(points[2]) + flux_of(points[3])) + stored_excess(index), 0u, 0u);
#if ${positivity}
  return keep_positive(face, FacePair(points[2], points[3]));
#else
  return face;
#endif
}
