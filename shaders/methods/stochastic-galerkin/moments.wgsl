// The mean and the standard deviation of each variable, for frames. The modes are orthonormal, so both are at hand.

fn moments_of(f: Modes) -> vec2f {
  var variance = 0.0;
  for (var mode = 1; mode < MODES; mode++) {
    variance += f[mode] * f[mode];
  }
  return vec2f(f[0], select(0.0, sqrt(max(variance, TINY)), variance > TINY));
}

fn find_moments(at: vec2i) {
  let gas = gas_in(at.x);
  let density = divisor_of(gas.density);
  let internal = combination(1.0, gas.energy, -0.5, momentum_transport(gas, density));
  moments[cell_index(vec2i(at.x, 0))] = moments_of(gas.density);
  moments[cell_index(vec2i(at.x, 1))] = moments_of(quotient(gas.momentum, density));
  moments[cell_index(vec2i(at.x, 2))] = moments_of(combination(1.0, times_gamma(internal), -1.0, internal));
  moments[cell_index(vec2i(at.x, 3))] = moments_of(gas.momentum);
  moments[cell_index(vec2i(at.x, 4))] = moments_of(gas.energy);
}
