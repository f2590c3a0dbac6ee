// The flux through each cell's west or south edge, times its length. `direction.plane` is zero for the one and one for
// the other, and `direction.step` leads to the cell before the edge.

// Both sides of an edge stand on the same background, that at its midpoint.
fn air_at_edge(values: vec4f, background: vec4f) -> EdgeSide {
#if ${balanced}
  let state = over_background(values, background);
#else
  let state = over_background(values - vec4f(background.x, 0.0, 0.0, background.w), background);
#endif
  let excess = excess_pressure(state);
  let carried = state[0] + vec4f(background.x, 0.0, 0.0, background.x * background.w);
  var flux = carried * values.y;
  flux.y += excess;
#if ${!balanced}
  flux.y += background.y;
#endif
  let waves = values.y + vec2f(-1.0, 1.0) * sound_speed(state, excess);
  return EdgeSide(State(state[0], vec4f()), State(flux, vec4f()), waves);
}

fn compute_flux(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let edge = cell_index(at) + direction.plane * grid.length;
  let normal = edge_shapes[edge].xy;
  let background = edge_backgrounds[edge];
  let values = facing_values(edges[edge - direction.step], edges[edge + 2 * grid.length], normal);
  let flux = flux_between(air_at_edge(values[0], background), air_at_edge(values[1], background));
  fluxes[edge] = edge_shapes[edge].z * from_edge_frame(flux, normal);
}
