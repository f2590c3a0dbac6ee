// Flux-split WENO on every face.

#if ${seventhOrder}
#if ${solids}
// The fourth point on one side of a face, or its image in the nearest wall. `own` is that side from the face
// outward. A wall on the face would show `across` there, and one further out would show one of `images`.
fn outermost(own: array<State, 4>, across: State, images: array<State, 3>) -> State {
  var image = chosen(images[2], images[1], is_solid(own[2]));
  image = chosen(chosen(image, images[0], is_solid(own[1])), across, is_solid(own[0]));
  let is_walled = is_solid(smaller(smaller(own[0], own[1]), smaller(own[2], own[3])));
  return chosen(own[3], reflected(image), is_walled);
}
#endif

// `inner` is `stencil` with its solids mirrored.
fn all_points(index: i32, stencil: Stencil, inner: Stencil) -> Points {
  var first = load_point(index, -1);
  var last = load_point(index, 6);
#if ${solids}
  let left = array<State, 4>(stencil[2], stencil[1], stencil[0], first);
  let right = array<State, 4>(stencil[3], stencil[4], stencil[5], last);
  let left_images = array<State, 3>(inner[4], inner[2], inner[0]);
  last = outermost(right, outermost(left, last, left_images), array<State, 3>(inner[1], inner[3], inner[5]));
  first = outermost(left, last, left_images);
#endif
  return Points(first, inner[0], inner[1], inner[2], inner[3], inner[4], inner[5], last);
}
#else
fn all_points(index: i32, stencil: Stencil, inner: Stencil) -> Points {
  return inner;
}
#endif

fn face_flux(index: i32, stencil: Stencil) -> Face {
  var inner = stencil;
#if ${solids}
  if (touches_solid(stencil)) {
    if (is_inside_solid(stencil)) {
      return Face();
    }
    inner = mirror_at_solids(stencil, reflected(filled(1.0)));
  }
#endif
  let points = all_points(index, stencil, inner);
  // The excess is exactly zero here, so this changes no bit.
  if (is_uniform(inner) && is_same(points[0], inner[0]) && is_same(points[2 * REACH - 1], inner[0])) {
    return Face(flux_of(inner[2]), 0u, 0u);
  }
  let face = Face(weno_flux(points), 0u, 0u);
#if ${positivity}
  return keep_positive(face, FacePair(inner[2], inner[3]));
#else
  return face;
#endif
}
