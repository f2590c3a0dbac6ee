// Rejects a step whose result has a mean that is no gas, or a density that cannot be divided by.

const FILLS_GHOSTS = false;

fn check_cell(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  var fault = fault_of(mode_in(at.x, 0));
  for (var mode = 1; mode < MODES; mode++) {
    fault = select(FAULT_NOT_FINITE, fault, all_finite(mode_in(at.x, mode)));
  }
  fault = select(fault, FAULT_INDEFINITE, (fault == 0u) & !divisor_of(gas_in(at.x).density).is_definite);
  if (fault != 0u) {
    report_fault(fault, cell_index(at));
  }
}
