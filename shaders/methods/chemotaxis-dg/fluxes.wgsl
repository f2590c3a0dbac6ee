// The fluxes of ρ and c through each face, and then their jumps: Epshteyn and Kurganov (2008), (3.3), (3.4) and (3.8).

fn climb_of(index: i32, axis: i32, end: i32) -> Trace {
  var trace = Trace();
  for (var across = 0; across < ORDERS; across++) {
    for (var along = 0; along < ORDERS - across; along++) {
      trace[across].x += legendre(along, end) * gradient[gradient_index(index, axis, along, across)];
    }
  }
  return trace;
}

fn find_fluxes(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = face_at(at);
  let previous = face.index - cell_stride(face.axis);
  let before = trace_of(previous, face.axis, HIGH_END);
  let after = trace_of(face.index, face.axis, LOW_END);
  let climb_before = climb_of(previous, face.axis, HIGH_END);
  let climb_after = climb_of(face.index, face.axis, LOW_END);
  var sums = Trace();
  for (var point = 0; point < POINTS; point++) {
    let left = value_on_face(before, point);
    let right = value_on_face(after, point);
    let climbs = vec2f(value_on_face(climb_before, point).x, value_on_face(climb_after, point).x);
    let jump = right.xy - left.xy;
    let from_left = drift_flux(left.xy, climbs.x);
    let from_right = drift_flux(right.xy, climbs.y);
    let speeds = drift_speeds(climbs.x, climbs.y);
    let dissipation = central_upwind_dissipation(State(jump.x), State(from_right.x - from_left.x), State(), speeds, TINY);
    let drift = 0.5 * (from_left + from_right) - vec2f(dissipation.x, 0.0);
    let slope = 0.5 * (left.zw + right.zw) + rates.penalty * per_width(face.axis) * jump;
    add_point(&sums, point, vec4f(drift + diffusive_flux(slope), jump));
  }
  store_face(face, sums);
}
