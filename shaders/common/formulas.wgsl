// What the formulas of a case call. WGSL promises little of its own trigonometry and of pow, so these are
// built from arithmetic, with series long enough for float64. A condition is one or zero.
// None has a branch or a loop: a typed-in flux is inlined dozens of times, and SwiftShader takes minutes over those.

const FORMULA_PI: f32 = 3.141592653589793;

fn formula_less(a: f32, b: f32) -> f32 { return select(0.0, 1.0, b > a); }
fn formula_at_most(a: f32, b: f32) -> f32 { return select(0.0, 1.0, b >= a); }
fn formula_equal(a: f32, b: f32) -> f32 { return select(0.0, 1.0, a == b); }
fn formula_unequal(a: f32, b: f32) -> f32 { return select(0.0, 1.0, a != b); }
fn formula_not(condition: f32) -> f32 { return 1.0 - condition; }
fn formula_if(condition: f32, yes: f32, no: f32) -> f32 { return select(no, yes, condition != 0.0); }

fn formula_negate(x: f32) -> f32 { return -x; }
fn formula_round(x: f32) -> f32 { return floor(x + 0.5); }
fn formula_clamp(x: f32, low: f32, high: f32) -> f32 { return min(max(x, low), high); }
fn formula_log10(x: f32) -> f32 { return 0.4342944819032518 * log(x); }
fn formula_square(x: f32) -> f32 { return x * x; }
fn formula_cube(x: f32) -> f32 { return x * x * x; }

// A GPU may divide by way of the reciprocal, and then 41 / 41 is just under one.
fn formula_mod(x: f32, period: f32) -> f32 {
  let count = floor(x / period);
  return select(x - period * count, 0.0, period * (count + 1.0) == x);
}

// The smaller of two magnitudes over the larger; zero if both are.
fn formula_slope(a: f32, b: f32) -> f32 {
  let larger = max(abs(a), abs(b));
  return min(abs(a), abs(b)) / select(larger, 1.0, larger == 0.0);
}

fn formula_hypot(a: f32, b: f32) -> f32 {
  return max(abs(a), abs(b)) * sqrt(1.0 + formula_square(formula_slope(a, b)));
}

// Takes two more bits of an exponent into a power.
fn formula_raise(power: f32, x: f32, bits: i32) -> f32 {
  let halfway = power * power * select(1.0, x, (bits & 2) != 0);
  return halfway * halfway * select(1.0, x, (bits & 1) != 0);
}

// By repeated squaring, for exponents from -63 to 63.
fn formula_whole_power(x: f32, exponent: i32) -> f32 {
  let bits = abs(exponent);
  let power = formula_raise(formula_raise(formula_raise(1.0, x, bits >> 4u), x, bits >> 2u), x, bits);
  return select(1.0 / power, power, exponent >= 0);
}

// WGSL's pow is undefined for a base of zero, and for a negative one even with a whole exponent.
fn formula_pow(x: f32, exponent: f32) -> f32 {
  let size = pow(select(x, abs(x), exponent == floor(exponent)), exponent);
  let power = select(size, -size, (0.0 > x) & (formula_mod(exponent, 2.0) == 1.0));
  return select(select(power, 0.0, (x == 0.0) & (exponent > 0.0)), 1.0, exponent == 0.0);
}

// The sum of z^k / (2k + 1)!, which is sin(r) / r for z = -r², and sinh(r) / r for z = r².
fn formula_odd_series(z: f32) -> f32 {
  let tail = 1.0 / 362880.0 + z * (1.0 / 39916800.0 + z * (1.0 / 6227020800.0 + z * (1.0 / 1307674368000.0)));
  return 1.0 + z * (1.0 / 6.0 + z * (1.0 / 120.0 + z * (1.0 / 5040.0 + z * tail)));
}

// The sum of z^k / (2k)!, which is cos(r) for z = -r².
fn formula_even_series(z: f32) -> f32 {
  let tail = 1.0 / 3628800.0 + z * (1.0 / 479001600.0 + z * (1.0 / 87178291200.0 + z * (1.0 / 20922789888000.0)));
  return 1.0 + z * (0.5 + z * (1.0 / 24.0 + z * (1.0 / 720.0 + z * (1.0 / 40320.0 + z * tail))));
}

// sin(x + shift π/2). The quarter turns come off in three parts, the first two so short that their
// multiples are exact (Cody and Waite's reduction).
fn formula_shifted_sine(x: f32, shift: f32) -> f32 {
  let turns = formula_round(x * (2.0 / FORMULA_PI));
  let rest = x - turns * 1.5703125 - turns * 4.837512969970703125e-4 - turns * 7.549789954891882e-8;
  let r = formula_clamp(rest, -1.0, 1.0);
  let quadrant = formula_mod(turns + shift, 4.0);
  let size = select(r * formula_odd_series(-r * r), formula_even_series(-r * r), (quadrant == 1.0) | (quadrant == 3.0));
  return select(size, -size, quadrant >= 2.0);
}

fn formula_sin(x: f32) -> f32 { return formula_shifted_sine(x, 0.0); }
fn formula_cos(x: f32) -> f32 { return formula_shifted_sine(x, 1.0); }
fn formula_tan(x: f32) -> f32 { return formula_sin(x) / formula_cos(x); }

fn formula_atan2(y: f32, x: f32) -> f32 {
  // Halving the angle twice brings its tangent under 0.2, where eleven terms of the series suffice.
  let slope = formula_slope(x, y);
  let half_slope = slope / (1.0 + sqrt(1.0 + slope * slope));
  let z = half_slope / (1.0 + sqrt(1.0 + half_slope * half_slope));
  let w = z * z;
  let tail = 1.0 / 13.0 - w * (1.0 / 15.0 - w * (1.0 / 17.0 - w * (1.0 / 19.0 - w * (1.0 / 21.0))));
  let series = 1.0 - w * (1.0 / 3.0 - w * (1.0 / 5.0 - w * (1.0 / 7.0 - w * (1.0 / 9.0 - w * (1.0 / 11.0 - w * tail)))));
  let in_octant = 4.0 * z * series;
  let in_quadrant = select(in_octant, 0.5 * FORMULA_PI - in_octant, abs(y) > abs(x));
  let angle = select(in_quadrant, FORMULA_PI - in_quadrant, 0.0 > x);
  return select(angle, -angle, 0.0 > y);
}

fn formula_atan(x: f32) -> f32 { return formula_atan2(x, 1.0); }
fn formula_asin(x: f32) -> f32 { return formula_atan2(x, sqrt((1.0 - x) * (1.0 + x))); }
fn formula_acos(x: f32) -> f32 { return formula_atan2(sqrt((1.0 - x) * (1.0 + x)), x); }

fn formula_cosh(x: f32) -> f32 { return 0.5 * (exp(x) + exp(-x)); }

// Near zero the two exponentials cancel, and the series takes over.
fn formula_sinh(x: f32) -> f32 {
  return select(x * formula_odd_series(x * x), 0.5 * (exp(x) - exp(-x)), abs(x) > 0.75);
}

// Beyond 20, tanh is one in either precision, while the exponentials go on to overflow.
fn formula_tanh(x: f32) -> f32 {
  let sine = formula_sinh(formula_clamp(x, -20.0, 20.0));
  return select(sine / sqrt(1.0 + sine * sine), sign(x), abs(x) >= 20.0);
}
