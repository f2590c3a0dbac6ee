// ν u_xx, to sixth order.

fn added_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  var bend = State();
  var weights = array<f32, 3>(3.0 / 2.0, -3.0 / 20.0, 1.0 / 90.0);
  for (var reach = 1; reach <= 3; reach++) {
    bend += weights[reach - 1] * ((load_input(index - reach) + load_input(index + reach)) - 2.0 * load_input(index));
  }
  return (parameters.viscosity * grid.per_dx * grid.per_dx) * bend;
}
