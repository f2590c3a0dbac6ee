// One mode of the gradient's component along an axis, on the face at one end of a cell.
fn gradient_at_end(index: i32, axis: i32, across: i32, end: i32) -> f32 {
  var value = 0.0;
  for (var along = 0; along < ORDERS - across; along++) {
    value += legendre(along, end) * gradient[gradient_index(index, axis, along, across)];
  }
  return value;
}
