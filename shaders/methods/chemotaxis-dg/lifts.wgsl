// What the gradient needs of each face: how far the central-upwind value of c, (3.8), lies from the value on the left
// and from that on the right. The jump in ρ comes third.

fn find_lifts(at: vec2i) {
  if (is_idle()) {
    return;
  }
  let face = face_at(at);
  let before = trace_of(face.index - cell_stride(face.axis), face.axis, HIGH_END);
  let after = trace_of(face.index, face.axis, LOW_END);
  var sums = Trace();
  for (var point = 0; point < POINTS; point++) {
    let left = value_on_face(before, point);
    let right = value_on_face(after, point);
    let jump = right - left;
    let upwinding = central_upwind_dissipation(State(), jump, State(), drift_speeds(left.w, right.w), TINY).y;
    add_point(&sums, point, vec4f(0.5 * jump.y - upwinding, -0.5 * jump.y - upwinding, jump.x, 0.0));
  }
  store_face(face, sums);
}
