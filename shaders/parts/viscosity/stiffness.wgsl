// The larger of a cell's diffusivities, of momentum and of heat, with the coefficients of its hottest neighbour.

fn measure_diffusion(at: vec2i) -> vec4f {
  let index = cell_index(at);
  var factor = max(viscous_points[index].w, max(abs(viscous_points[index - 1].w), abs(viscous_points[index + 1].w)));
#if ${twoDimensional}
  factor = max(factor, max(abs(viscous_points[index - grid.stride].w), abs(viscous_points[index + grid.stride].w)));
#endif
  let coefficient = max((4.0 / 3.0) * parameters.viscosity, (parameters.gamma - 1.0) * parameters.conductivity);
  let state = load_state(index);
  return vec4f(select(factor * coefficient / max(state.x, TINY), 0.0, is_solid(state)));
}
