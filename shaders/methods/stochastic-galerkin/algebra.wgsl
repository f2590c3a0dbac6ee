// Products and quotients of polynomials in z, projected back onto the modes. Chertock, Jin and Kurganov, (4.5) to (4.8).

alias Modes = array<f32, MODES>;

// Entry (i, k), with i at least k, of the symmetric matrix that multiplies by f. The triples skipped are zero.
fn multiplier(f: Modes, i: i32, k: i32) -> f32 {
  var sum = 0.0;
  for (var l = i - k; l < min(i + k + 1, MODES); l += 2) {
    sum += triples[(i * MODES + k) * MODES + l] * f[l];
  }
  return sum;
}

fn product(f: Modes, g: Modes) -> Modes {
  var result = Modes();
  for (var i = 0; i < MODES; i++) {
    result[i] = multiplier(f, i, i) * g[i];
    for (var k = 0; k < i; k++) {
      let entry = multiplier(f, i, k);
      result[i] += entry * g[k];
      result[k] += entry * g[i];
    }
  }
  return result;
}

// The Cholesky factor of a multiplier, row after row, with the reciprocals on its diagonal.
struct Divisor {
  lower: array<f32, MODES * (MODES + 1) / 2>,
  is_definite: bool,
}

fn packed(i: i32, k: i32) -> i32 {
  return i * (i + 1) / 2 + k;
}

// The matrix can be positive definite although the polynomial is negative for some z. Where it is not, the quotients
// are finite but mean nothing.
fn divisor_of(f: Modes) -> Divisor {
  var divisor = Divisor();
  divisor.is_definite = true;
  for (var i = 0; i < MODES; i++) {
    var pivot = multiplier(f, i, i);
    for (var k = 0; k < i; k++) {
      var entry = multiplier(f, i, k);
      for (var l = 0; l < k; l++) {
        entry -= divisor.lower[packed(i, l)] * divisor.lower[packed(k, l)];
      }
      entry *= divisor.lower[packed(k, k)];
      divisor.lower[packed(i, k)] = entry;
      pivot -= entry * entry;
    }
    divisor.is_definite &= pivot > TINY;
    divisor.lower[packed(i, i)] = select(0.0, 1.0 / sqrt(max(pivot, TINY)), pivot > TINY);
  }
  return divisor;
}

fn quotient(f: Modes, divisor: Divisor) -> Modes {
  var result = f;
  for (var i = 0; i < MODES; i++) {
    for (var k = 0; k < i; k++) {
      result[i] -= divisor.lower[packed(i, k)] * result[k];
    }
    result[i] *= divisor.lower[packed(i, i)];
  }
  for (var i = MODES - 1; i >= 0; i--) {
    result[i] *= divisor.lower[packed(i, i)];
    for (var k = 0; k < i; k++) {
      result[k] -= divisor.lower[packed(i, k)] * result[i];
    }
  }
  return result;
}

fn combination(a: f32, f: Modes, b: f32, g: Modes) -> Modes {
  var result = Modes();
  for (var i = 0; i < MODES; i++) {
    result[i] = a * f[i] + b * g[i];
  }
  return result;
}
