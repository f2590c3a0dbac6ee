// (u, v) = ∇c in the weak sense: (3.5) and (3.6) without their penalty, integrated by parts once more.

fn find_gradient(at: vec2i) {
  if (is_idle()) {
    return;
  }
  let index = cell_index(at);
  for (var axis = 0; axis < 2; axis++) {
    for (var across = 0; across < ORDERS; across++) {
      let low_lift = faces[face_index(index, axis, across)].y;
      let high_lift = faces[face_index(index + cell_stride(axis), axis, across)].x;
      for (var along = 0; along < ORDERS - across; along++) {
        // The derivative of a Legendre polynomial holds every second one below it.
        var higher = 0.0;
        for (var order = along + 1; order < ORDERS - across; order += 2) {
          higher += legendre(order, HIGH_END) * input[mode_index(index, axis, order, across)].y;
        }
        let slope = legendre(along, HIGH_END) * (2.0 * higher + high_lift) - legendre(along, LOW_END) * low_lift;
        gradient[gradient_index(index, axis, along, across)] = per_width(axis) * slope;
      }
    }
  }
}
