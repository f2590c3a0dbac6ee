// The central-upwind flux of one of the three parts that the Euler equations are split into: Chertock, Jin and
// Kurganov, (4.2) to (4.4). Each part stays hyperbolic when it is projected onto the modes.

const FILLS_GHOSTS = false;

struct Part {
  flux: RandomGas,
  is_definite: bool,
}

// The speed a of (3.7), whose sign alternates from step to step.
fn coupling_speed() -> f32 {
  return select(clock.speed_right, -clock.speed_right, (clock.steps & 1u) == 1u);
}

#if ${linear}
const CHANGED = State(1.0, 1.0, 0.0, 1.0);

fn part_of(gas: RandomGas, a: f32) -> Part {
  let pressure = combination(1.0, times_gamma(gas.energy), -1.0, gas.energy);
  let energy = combination(-a, gas.energy, 0.0, Modes());
  return Part(RandomGas(gas.momentum, combination(1.0, pressure, a, gas.momentum), energy), true);
}
#elif ${momentum}
const CHANGED = State(0.0, 1.0, 0.0, 0.0);

fn part_of(gas: RandomGas, a: f32) -> Part {
  let density = divisor_of(gas.density);
  let transport = momentum_transport(gas, density);
  let flux = combination(1.5, transport, -0.5, times_gamma(transport));
  return Part(RandomGas(Modes(), combination(1.0, flux, -a, gas.momentum), Modes()), density.is_definite);
}
#else
const CHANGED = State(0.0, 0.0, 0.0, 1.0);

// The half before the kinetic term is that of (3.6); (4.4) lacks it.
fn part_of(gas: RandomGas, a: f32) -> Part {
  let density = divisor_of(gas.density);
  let gamma_u = quotient(times_gamma(gas.momentum), density);
  let excess_u = combination(1.0, gamma_u, -1.0, quotient(gas.momentum, density));
  let flux = combination(1.0, product(gamma_u, gas.energy), -0.5, product(excess_u, momentum_transport(gas, density)));
  return Part(RandomGas(Modes(), Modes(), combination(1.0, flux, a, gas.energy)), density.is_definite);
}
#endif

// `reach` is from the cell's centre, in cells.
fn mode_within(cell: i32, reach: f32, mode: i32) -> State {
  let middle = mode_in(cell, mode);
  return middle + reach * limited_slope(middle - mode_in(cell - 1, mode), mode_in(cell + 1, mode) - middle);
}

fn gas_within(cell: i32, reach: f32) -> RandomGas {
  var gas = RandomGas();
  for (var mode = 0; mode < MODES; mode++) {
    set_mode(&gas, mode, mode_within(cell, reach, mode));
  }
  return gas;
}

fn compute_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
#if ${linear}
  let speeds = vec2f(clock.speed_right);
#else
  // (4.10): those of the whole system, from the means.
  let speeds = one_sided_speeds(wave_speeds(mode_within(at.x - 1, 0.5, 0)), wave_speeds(mode_within(at.x, -0.5, 0)));
#endif
  // The flux is linear in what each side brings, so that one copy of `part_of` serves both.
  var sums = array<State, MODES>();
  for (var side = 0; side < 2; side++) {
    var gas = RandomGas();
    var part = Part();
    // Limiting each mode by itself can leave a density that cannot be divided by. The cell's own then stands in.
    for (var is_replaced = false; ; is_replaced = true) {
      gas = gas_within(at.x - 1 + side, select(0.5 - f32(side), 0.0, is_replaced));
      part = part_of(gas, coupling_speed());
      if (part.is_definite | is_replaced) {
        break;
      }
      atomicAdd(&tally.replaced, 1u);
    }
    if (!part.is_definite) {
      report_fault(FAULT_INDEFINITE, cell_index(vec2i(clamp(at.x - 1 + side, 0, grid.nx - 1), 0)));
    }
    let in_jump = f32(2 * side - 1);
    for (var mode = 0; mode < MODES; mode++) {
      let state = CHANGED * State(gas.density[mode], gas.momentum[mode], 0.0, gas.energy[mode]);
      let flux = State(part.flux.density[mode], part.flux.momentum[mode], 0.0, part.flux.energy[mode]);
      sums[mode] += 0.5 * flux - in_jump * central_upwind_dissipation(state, flux, State(), speeds, TINY);
    }
  }
  for (var mode = 0; mode < MODES; mode++) {
    fluxes[cell_index(vec2i(at.x, mode))] = sums[mode];
  }
}
