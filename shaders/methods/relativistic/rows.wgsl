// (3.23) of Garrido, González-Casanova and Torondel (2009), times the right eigenvectors.

fn line_row(index: i32) -> Row {
  let length = grid.length;
  let signs = mat4x4f(upwinding[index], upwinding[index + length], upwinding[index + 2 * length], upwinding[index + 3 * length]);
  let central = (compact_shares[index] * (1.0 / 3.0)) * IDENTITY;
  let upwind = (compact_shares[index] * (1.0 / 6.0)) * signs;
  return Row(central + upwind, central - upwind, load_fluxes(index));
}

// Downstream in one wave it is 3 − √6 = 0.55. The rest is room for eigenvectors that differ from face to face.
fn line_decay() -> f32 {
  return 0.6;
}
