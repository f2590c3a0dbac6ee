// What the gradient needs of each face: how far the central-upwind value of c, (3.8), lies from the value on the left
// and from that on the right. The jump in ρ comes third.

fn find_lifts(at: vec2i) {
  if (is_idle()) {
    return;
  }
  let face = face_at(at);
  let before = trace_of(face.index - cell_stride(face.axis), face.axis, HIGH_END);
  let after = trace_of(face.index, face.axis, LOW_END);
  var upwinding = array<f32, ORDERS>();
  for (var point = 0; point < POINTS; point++) {
    let left = value_on_face(before, point);
    let right = value_on_face(after, point);
    let speeds = drift_speeds(vec2f(left.w, right.w));
    add_point(&upwinding, point, central_upwind_dissipation(State(), right - left, State(), speeds, TINY).y);
  }
  for (var across = 0; across < ORDERS; across++) {
    let jump = after[across] - before[across];
    store_face(face, across, vec4f(vec2f(0.5, -0.5) * jump.y - upwinding[across], jump.x, 0.0));
  }
}
