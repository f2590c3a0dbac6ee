// Interpolates E across each cell in the eigenvectors at its centre, (3.4)-(3.5), and recovers the states at its ends.
// Unbalanced, it interpolates W as if the ground were level, which is only a change of variables, and the ground apart.

fn growth_at(face: i32) -> vec2f {
#if ${integrates}
  return integrals[face];
#else
  return vec2f();
#endif
}

fn rises_of_equilibrium(centre: Point, jumps: array<vec4f, 4>) -> Profile {
#if ${characteristic}
  let modes = modes_at(centre);
  let rises = invariant_rises(array<vec4f, 4>(
    to_modes(modes, jumps[0]), to_modes(modes, jumps[1]), to_modes(modes, jumps[2]), to_modes(modes, jumps[3]),
  ));
  return Profile(from_modes(modes, rises[0]), from_modes(modes, rises[1]), vec4f(), from_modes(modes, rises[3]), from_modes(modes, rises[4]));
#else
  return invariant_rises(jumps);
#endif
}

// `interpolated` is E with I counted from the centre, and `integral` is I at this end.
fn side_from(interpolated: vec4f, integral: f32, sketch: Point, centre: Point) -> Side {
#if ${balanced}
  let equilibrium = interpolated - integral_part(integral);
  return Side(recovered(equilibrium, sketch), equilibrium);
#else
  let point = Point(recovered(interpolated, Point(sketch.flow, centre.ground)).flow, sketch.ground);
  return Side(point, local_equilibrium(point));
#endif
}

// From three cells before the first to three after the last.
fn interpolate_cell(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = neighbour(cell_index(at), -3);
  let centre = point_of(oriented(load_input(index)));
  var locals: array<vec4f, 5>;
  var outlines: array<vec4f, 5>;
  for (var offset = 0; offset < 5; offset++) {
    let point = point_of(oriented(load_input(neighbour(index, offset - 2))));
    locals[offset] = local_equilibrium(Point(point.flow, select(centre.ground, point.ground, BALANCED)));
    outlines[offset] = vec4f(outline_of(point), 0.0);
  }
  var jumps: array<vec4f, 4>;
  var outline_jumps: array<vec4f, 4>;
  for (var offset = 0; offset < 4; offset++) {
    let halves = growth_at(neighbour(index, offset - 1));
    let growth = halves.x + halves.y;
    jumps[offset] = (locals[offset + 1] - locals[offset]) + integral_part(select(0.0, growth, BALANCED));
    outline_jumps[offset] = vec4f((outlines[offset + 1] - outlines[offset]).xyz, growth);
  }
  let rises = rises_of_equilibrium(centre, jumps);
  let outline_rises = invariant_rises(outline_jumps);

  var points: array<Point, 5>;
  var integral: array<f32, 5>;
  for (var place = 0; place < 5; place++) {
    points[place] = sketched((outlines[2] + outline_rises[place]).xyz, locals[2] + rises[place], centre);
    integral[place] = outline_rises[place].w;
  }
  // The two sides of a face must agree on I there.
  integral[0] = -growth_at(index).y;
  integral[4] = growth_at(neighbour(index, 1)).x;
  let start = side_from(locals[2] + rises[0], integral[0], points[0], centre);
  let end = side_from(locals[2] + rises[4], integral[4], points[4], centre);
  points[0] = start.point;
  points[4] = end.point;

  ends[item(index, START_FLOW)] = start.point.flow;
  ends[item(index, START_EQUILIBRIUM)] = start.equilibrium;
  ends[item(index, END_FLOW)] = end.point.flow;
  ends[item(index, END_EQUILIBRIUM)] = end.equilibrium;
  ends[item(index, GROUNDS)] = vec4f(start.point.ground, end.point.ground, 0.0, 0.0);
  fluxes[item(index, CELL_PATH)] = path_across(points, rises, integral);
}
