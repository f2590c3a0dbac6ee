// Fifth-order WENO reconstruction: Jiang and Shu (1996). It builds on reconstruction/weno.wgsl and a file of weights.

// The points on each side of a face.
const REACH = 3;

// The value on the face ahead of the middle point, less that point's own, from the differences of five points.
fn face_rise_of_plane(a: vec4f, b: vec4f, c: vec4f, d: vec4f) -> vec4f {
  let factors = weno_factors(array<vec4f, 3>(
    roughness_of(b - a, 3.0 * b - a), roughness_of(c - b, b + c), roughness_of(d - c, 3.0 * c - d),
  ));
  let alpha_0 = factors[0];
  let alpha_1 = 6.0 * factors[1];
  let alpha_2 = 3.0 * factors[2];
  let rise = alpha_0 * (5.0 * b - 2.0 * a) + alpha_1 * (b + 2.0 * c) + alpha_2 * (4.0 * c - d);
  return rise / (6.0 * (alpha_0 + alpha_1 + alpha_2));
}

fn upwind_rises(forward: Jumps, backward: Jumps) -> State {
  return face_rise(forward[0], forward[1], forward[2], forward[3]) -
    face_rise(backward[4], backward[3], backward[2], backward[1]);
}
