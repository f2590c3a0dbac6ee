// The slopes within each cell that its faces need from both directions: (3.9)-(3.14) of Chu, Kurganov,
// Lukáčová-Medviďová and Na. Reads the field `input`.

// Behind a wall, the cell's own image.
fn neighbour(index: i32, image: State) -> State {
  let state = load_input(index);
#if ${solids}
  return chosen(to_primitive(state), image, is_solid(state));
#else
  return to_primitive(state);
#endif
}

fn limited_change(index: i32, step: i32, own: State, image: State) -> State {
  return limited_slope(own - neighbour(index - step, image), neighbour(index + step, image) - own);
}

// The rise of b1 from the centre to the east face and of b2 to the north face; ∂u/∂y and ∂v/∂x.
fn slopes_in(index: i32) -> vec4f {
  let own = to_primitive(load_input(index));
  let along_x = plasma_from(limited_change(index, 1, own, field_reflected(own)) * grid.per_dx);
  let along_y = plasma_from(limited_change(index, grid.stride, own, field_reflected_in_y(own)) * grid.per_dy);
#if ${divergenceFree}
  // The normal field is a characteristic variable, so its line is the same at both faces. Then σA of (3.9)-(3.13) is
  // the least of A and the two limited slopes, if all three agree in sign.
  let slope = minmod(filled(own[2].x), minmod(filled(along_x.field.x), filled(-along_y.field.y)))[0].x;
  let normal = vec2f(slope, -slope);
#else
  let normal = vec2f(along_x.field.x, along_y.field.y);
#endif
  return vec4f(normal * (0.5 / vec2f(grid.per_dx, grid.per_dy)), along_y.velocity.x, along_x.velocity.y);
}

fn find_slopes(at: vec2i) {
  let index = cell_index(framed_cell(at, 1));
  if ((clock.running != 0u) & !is_solid(load_input(index))) {
    slopes[index] = slopes_in(index);
  }
}

// (3.8), from the values that the faces get.
fn measure_divergence(at: vec2i) {
  let index = cell_index(at);
  let state = load_input(index);
  if (is_solid(state)) {
    return;
  }
  let rise = slopes_in(index).xy;
  let change = (state[1].xy + rise) - (state[1].xy - rise);
  divergence[index] = change.x * grid.per_dx + change.y * grid.per_dy;
}
