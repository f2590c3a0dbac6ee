// The cooling σ Tⁿ of Wang, Wang, Xiao, Shi and Chen (2010), (38), with the σ that brings the mean internal energy back
// to that of the start.

// The internal energy beyond that mean, and the temperature to its power.
fn heat_of(state: State) -> vec2f {
  let gas = gas_of(state);
  let temperature = gas.pressure / max(gas.density, TINY) * cooling.per_temperature;
  let square = select(temperature * temperature, 1.0, cooling.power == 0);
  return vec2f(gas.pressure / (parameters.gamma - 1.0) - cooling.energy, select(square, square * square, cooling.power == 4));
}

#if ${measures}
fn measure_heat(at: vec2i) -> vec4f {
  return heat_of(load_state(cell_index(at))).xyxy;
}
#else
fn cool_cell(at: vec2i) {
  if ((clock.running == 0u) | (clock.rejected != 0u)) {
    return;
  }
  let before = load_state(cell_index(at));
  store_state(cell_index(at), State(before.xyz, before.w - heat[0].x * heat_of(before).y / max(heat[0].y, TINY)));
}
#endif
