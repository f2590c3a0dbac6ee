// exp(x) - 1 and log(1 + x), which as written lose their digits near zero. There, series good for float64 take over.

fn exp_minus_one(x: f32) -> f32 {
  let tail = 1.0 / 5040.0 + x * (1.0 / 40320.0 + x * (1.0 / 362880.0 + x * (1.0 / 3628800.0 + x * (1.0 / 39916800.0))));
  let series = 1.0 + x * (0.5 + x * (1.0 / 6.0 + x * (1.0 / 24.0 + x * (1.0 / 120.0 + x * (1.0 / 720.0 + x * tail)))));
  return select(exp(x) - 1.0, x * series, abs(x) < 0.2);
}

// As 2 artanh(s), with s = x / (2 + x).
fn log_one_plus(x: f32) -> f32 {
  let s = x / max(2.0 + x, 1.0);
  let z = s * s;
  let tail = 1.0 / 9.0 + z * (1.0 / 11.0 + z * (1.0 / 13.0 + z * (1.0 / 15.0 + z * (1.0 / 17.0))));
  let series = 1.0 + z * (1.0 / 3.0 + z * (1.0 / 5.0 + z * (1.0 / 7.0 + z * tail)));
  return select(log(max(1.0 + x, TINY)), 2.0 * s * series, abs(x) < 0.25);
}
