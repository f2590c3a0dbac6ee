// Fills `viscous_points`, ghost cells too. The case supplies `with_walls`.

const FILLS_GHOSTS = true;

// Sutherland's law, or one without it.
fn transport_factor(temperature: f32) -> f32 {
  if (parameters.sutherland == 0.0) {
    return 1.0;
  }
  let ratio = max(temperature, 0.0) / parameters.referenceTemperature;
  let softening = (parameters.referenceTemperature + parameters.sutherland) / (max(temperature, 0.0) + parameters.sutherland);
  return ratio * sqrt(max(ratio, TINY)) * softening;
}

fn wall_point(values: vec3f) -> Point {
  return Point(values, -max(transport_factor(values.z), TINY));
}

// A rule need hold only along its side, so a corner takes it from the nearest ghost cell there.
fn ghost_place(cell: vec2i, across: vec2<bool>) -> vec2f {
  return cell_centre(select(clamp(cell, vec2i(), vec2i(grid.nx, grid.ny) - 1), cell, across));
}

fn wall_place(cell: vec2i, across: vec2<bool>) -> vec2f {
  let faces = vec2f(clamp(cell, vec2i(), vec2i(grid.nx, grid.ny)));
  return select(ghost_place(cell, across), vec2f(grid.x, grid.y) + faces * vec2f(grid.dx, grid.dy), across);
}

fn describe_point(at: vec2i) {
  let cell = framed_cell(at, grid.ghosts);
  let state = load_input(cell_index(cell));
  let gas = gas_of(state);
  let temperature = gas.pressure / max(gas.density, TINY);
  let point = select(Point(gas.u, gas.v, temperature, transport_factor(temperature)), wall_point(vec3f()), is_solid(state));
  viscous_points[cell_index(cell)] = with_walls(point, cell, stage_time());
}
