// The second-order semi-discrete scheme: a two-point flux of the ends of two lines.

fn averaged_flux(points: Stencil) -> Face {
  let left = line_through(points[1], points[2], points[3]);
  let right = line_through(points[2], points[3], points[4]);
  let sides = sides_between(left, right);
#if ${fan}
  let face = central_upwind_face(sides);
#else
  let face = Face(two_point_flux(sides.left, sides.right, mean_of_cells(points)), 0u, 0u);
#endif
  return Face(face.flux, face.limited, left.scaled + right.scaled);
}
