// The shock region as the faces along one axis see it. A face goes by the index of the cell after it.

fn next_along() -> i32 {
  return select(1, grid.stride, ${alongY});
}

// (30) and (63): one in smooth flow, zero in the shock region, and a half at the joint.
fn smooth_share(face: i32) -> f32 {
  return 1.0 - 0.5 * (weno_region[face - next_along()] + weno_region[face]);
}
