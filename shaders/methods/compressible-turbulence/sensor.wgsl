// Wang, Wang, Xiao, Shi and Chen (2010), section 3.1: a shock front is where the dilatation is below minus a
// multiple of its root mean square, and the shock region reaches some points further along each axis.

// A fall in velocity over one cell that is less than this share of the fastest wave is no shock. Without such a
// floor, a flow free of divergence would have its rounding errors flagged.
const WEAKEST_SHOCK = 1e-3;

#if ${measures}
// Of sixth order, over one cell.
fn velocity_slopes(index: i32, stride: i32) -> vec2f {
  var slopes = vec2f();
  var weights = array<f32, 3>(45.0 / 60.0, -9.0 / 60.0, 1.0 / 60.0);
  for (var reach = 1; reach <= 3; reach++) {
    slopes += weights[reach - 1] * (velocity_of(load_input(index + reach * stride)) - velocity_of(load_input(index - reach * stride)));
  }
  return slopes;
}

// Returns its square, to be summed.
fn measure_dilatation(at: vec2i) -> vec4f {
  let index = cell_index(at);
  var expansion = velocity_slopes(index, 1).x * grid.per_dx;
#if ${twoDimensional}
  expansion += velocity_slopes(index, grid.stride).y * grid.per_dy;
#endif
  dilatation[index] = expansion;
  return vec4f(expansion * expansion);
}
#else
fn mark_shock_region(at: vec2i) {
  let cell = framed_cell(at, grid.ghosts);
  let own = in_box(cell);
  var least = 0.0;
  var along = in_box(own - sensor.margin);
  for (var reach = -sensor.margin; reach <= sensor.margin; reach++) {
    least = min(least, min(dilatation[cell_index(vec2i(along.x, own.y))], dilatation[cell_index(vec2i(own.x, along.y))]));
    along = select(along + 1, vec2i(), along + 1 == vec2i(grid.nx, grid.ny));
  }
  let typical = sqrt(max(squared_dilatation[0].x / f32(grid.nx * grid.ny), TINY));
  let crossings = max(max(clock.speed_left, clock.speed_right) * grid.per_dx, max(clock.speed_down, clock.speed_up) * grid.per_dy);
  let is_detected = least < -max(sensor.threshold * typical, WEAKEST_SHOCK * crossings);
  weno_region[cell_index(cell)] = f32((is_detected & (sensor.detects != 0)) | (sensor.everywhere != 0));
}
#endif
