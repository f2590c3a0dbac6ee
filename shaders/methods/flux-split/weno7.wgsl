// Seventh-order WENO reconstruction: Balsara and Shu (2000). It takes WENO_EPSILON from a file of weights.

// The points on each side of a face.
const REACH = 4;

// A cubic's smoothness indicator, from six times its slope and its second and third differences. As a sum of squares
// it cannot turn negative, as the expanded form does in float32.
fn cubic_roughness(slope: vec4f, bend: vec4f, twist: vec4f) -> vec4f {
  return (1.0 / 36.0) * (slope * slope) + (13.0 / 12.0) * (bend * bend) + (781.0 / 720.0) * (twist * twist);
}

// What each cubic's linear weight is multiplied by. Neither form can overflow: see the files of weights.
fn cubic_factors(beta: array<vec4f, 4>) -> array<vec4f, 4> {
  var factors: array<vec4f, 4>;
#if ${zWeights}
  // Castro, Costa and Don (2011).
  let tau = abs((beta[0] - beta[3]) + 3.0 * (beta[1] - beta[2]));
  for (var cubic = 0; cubic < 4; cubic++) {
    let ratio = tau / (beta[cubic] + WENO_EPSILON * (1.0 + tau));
    factors[cubic] = 1.0 + ratio * ratio;
  }
#else
  let least = min(min(beta[0], beta[1]), min(beta[2], beta[3])) + WENO_EPSILON;
  for (var cubic = 0; cubic < 4; cubic++) {
    let ratio = least / (beta[cubic] + WENO_EPSILON);
    factors[cubic] = ratio * ratio;
  }
#endif
  return factors;
}

// The value on the face ahead of the middle point, less that point's own, from the differences of seven points.
fn face_rise_of_plane(a: vec4f, b: vec4f, c: vec4f, d: vec4f, e: vec4f, f: vec4f) -> vec4f {
  let factors = cubic_factors(array<vec4f, 4>(
    cubic_roughness(2.0 * a - 7.0 * b + 11.0 * c, 2.0 * (c - b) - (b - a), (c - b) - (b - a)),
    cubic_roughness(5.0 * c + 2.0 * d - b, d - c, (d - c) - (c - b)),
    cubic_roughness(5.0 * d + 2.0 * c - e, d - c, (e - d) - (d - c)),
    cubic_roughness(2.0 * f - 7.0 * e + 11.0 * d, 2.0 * (e - d) - (f - e), (f - e) - (e - d)),
  ));
  let alpha_0 = factors[0];
  let alpha_1 = 12.0 * factors[1];
  let alpha_2 = 18.0 * factors[2];
  let alpha_3 = 4.0 * factors[3];
  let rise = alpha_0 * (3.0 * a - 10.0 * b + 13.0 * c) + alpha_1 * (4.0 * c + 3.0 * d - b) +
    alpha_2 * (c + 6.0 * d - e) + alpha_3 * (9.0 * d - 4.0 * e + f);
  return rise / (12.0 * (alpha_0 + alpha_1 + alpha_2 + alpha_3));
}

fn upwind_rises(forward: Jumps, backward: Jumps) -> State {
  return face_rise(forward[0], forward[1], forward[2], forward[3], forward[4], forward[5]) -
    face_rise(backward[6], backward[5], backward[4], backward[3], backward[2], backward[1]);
}
