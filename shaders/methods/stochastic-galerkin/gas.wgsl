// A gas whose state depends on z. In a buffer, the coefficients of mode k lie where row k of a 2-D grid would.

struct RandomGas {
  density: Modes,
  momentum: Modes,
  energy: Modes,
}

fn mode_in(cell: i32, mode: i32) -> State {
  return input[cell_index(vec2i(cell, mode))];
}

fn set_mode(gas: ptr<function, RandomGas>, mode: i32, state: State) {
  (*gas).density[mode] = state.x;
  (*gas).momentum[mode] = state.y;
  (*gas).energy[mode] = state.w;
}

fn gas_in(cell: i32) -> RandomGas {
  var gas = RandomGas();
  for (var mode = 0; mode < MODES; mode++) {
    set_mode(&gas, mode, mode_in(cell, mode));
  }
  return gas;
}

// The host has worked out the matrix that multiplies by γ.
fn times_gamma(f: Modes) -> Modes {
  var result = Modes();
  for (var i = 0; i < MODES; i++) {
    for (var k = 0; k < MODES; k++) {
      result[i] += gamma_multiplier[i * MODES + k] * f[k];
    }
  }
  return result;
}

// ψ = m² / ρ.
fn momentum_transport(gas: RandomGas, density: Divisor) -> Modes {
  return quotient(product(gas.momentum, gas.momentum), density);
}
