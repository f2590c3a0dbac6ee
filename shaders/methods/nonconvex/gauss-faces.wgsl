// Kurganov, Petrova and Popov (2007), (2.11)-(2.12): the faces of a 2-D grid, each with three Gauss points. It serves
// scalar laws, so a vector holds the values on a face's left and right as its x and y.

alias GaussValues = array<vec4f, 3>;

fn along_face() -> i32 {
  return select(grid.stride, 1, ALONG_Y);
}

fn both_sides(left: State, right: State) -> vec4f {
  return vec4f(left.x, right.x, 0.0, 0.0);
}

fn cells_beside(face: i32) -> vec4f {
  return both_sides(load_point(face, 2), load_point(face, 3));
}

fn values_on_lines(face: i32, points: Stencil) -> GaussValues {
  let cells = both_sides(points[2], points[3]);
  let middle = cells + 0.5 * line_slope(cells - both_sides(points[1], points[4]), cells.yxzw - cells);
  let tilt = GAUSS_PLACE * line_slope(cells - cells_beside(face - along_face()), cells_beside(face + along_face()) - cells);
  return GaussValues(middle - tilt, middle, middle + tilt);
}

#if ${usesWeno}
fn edges_beside(face: i32) -> vec4f {
  let left = edges[point_index(face, 2)];
  let right = edges[face];
  return select(vec4f(left.y, right.x, 0.0, 0.0), vec4f(left.w, right.z, 0.0, 0.0), ALONG_Y);
}

fn gauss_values(face: i32, points: Stencil) -> GaussValues {
  let step = along_face();
  let weno = weno_at_gauss_points(array<vec4f, 5>(
    edges_beside(face - 2 * step), edges_beside(face - step), edges_beside(face),
    edges_beside(face + step), edges_beside(face + 2 * step),
  ));
  let lines = values_on_lines(face, points);
  let marked = vec4(takes_line(point_index(face, 2)), takes_line(face), false, false);
  return GaussValues(select(weno[0], lines[0], marked), select(weno[1], lines[1], marked), select(weno[2], lines[2], marked));
}
#else
fn gauss_values(face: i32, points: Stencil) -> GaussValues {
  return values_on_lines(face, points);
}
#endif

fn gauss_mean(first: vec4f, middle: vec4f, last: vec4f) -> vec4f {
  return middle + (5.0 / 18.0) * ((first - middle) + (last - middle));
}

fn apart(values: vec4f) -> FacePair {
  return FacePair(State(values.x, 0.0, 0.0, 0.0), State(values.y, 0.0, 0.0, 0.0));
}

fn fluxes_of(values: vec4f) -> vec4f {
  return both_sides(flux_of(apart(values).left), flux_of(apart(values).right));
}

fn face_flux(index: i32, points: Stencil) -> Face {
  let values = gauss_values(index, points);
  let means = apart(gauss_mean(values[0], values[1], values[2]));
  let fluxes = apart(gauss_mean(fluxes_of(values[0]), fluxes_of(values[1]), fluxes_of(values[2])));
  return Face(nonconvex_flux(apart(values[1]), fluxes, means.right - means.left), 0u, 0u);
}
