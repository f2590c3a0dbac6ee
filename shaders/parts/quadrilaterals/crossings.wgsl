// How often in a unit of time the fastest wave, in any direction, crosses a cell or a ghost cell.

fn measure_crossings(at: vec2i) -> vec4f {
  let index = at.y * grid.stride + at.x;
  let state = load_state(index);
  if ((per_sizes[index] == 0.0) | is_solid(state)) {
    return vec4f();
  }
  let along_x = wave_speeds(state);
  let along_y = wave_speeds(turned(state));
  let flow = 0.5 * vec2f(along_x.x + along_x.y, along_y.x + along_y.y);
  let speed = sqrt(max(dot(flow, flow), TINY)) + 0.5 * (along_x.y - along_x.x);
  return vec4f(speed * per_sizes[index], 0.0, 0.0, 0.0);
}
