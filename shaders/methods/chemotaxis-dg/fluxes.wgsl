// The fluxes of ρ and c through each face, and then their jumps: Epshteyn and Kurganov (2008), (3.3), (3.4) and (3.8).

// `sides` is ρ on the left and on the right, and then the attractant's slope on each.
fn drift_through(sides: vec4f) -> f32 {
  let fluxes = drift_flux(sides.xy, sides.zw);
  let speeds = drift_speeds(sides.zw);
  let dissipation = central_upwind_dissipation(State(sides.y - sides.x), State(fluxes.y - fluxes.x), State(), speeds, TINY);
  return 0.5 * (fluxes.x + fluxes.y) - dissipation.x;
}

fn find_fluxes(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let face = face_at(at);
  let previous = face.index - cell_stride(face.axis);
  let before = trace_of(previous, face.axis, HIGH_END);
  let after = trace_of(face.index, face.axis, LOW_END);
  var sides = Trace();
  for (var across = 0; across < ORDERS; across++) {
    sides[across] = vec4f(
      before[across].x, after[across].x,
      gradient_at_end(previous, face.axis, across, HIGH_END), gradient_at_end(face.index, face.axis, across, LOW_END),
    );
  }
  var drift = array<f32, ORDERS>();
  for (var point = 0; point < POINTS; point++) {
    add_point(&drift, point, drift_through(value_on_face(sides, point)));
  }
  for (var across = 0; across < ORDERS; across++) {
    let jump = after[across].xy - before[across].xy;
    let slope = 0.5 * (before[across].zw + after[across].zw) + rates.penalty * per_width(face.axis) * jump;
    store_face(face, across, vec4f(vec2f(drift[across], 0.0) + diffusive_flux(slope), jump));
  }
}
