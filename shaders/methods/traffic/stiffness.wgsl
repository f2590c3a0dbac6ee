// How fast diffusion and relaxation act in each cell, which bounds the step as the crossing of a cell does.

fn measure_stiffness(at: vec2i) -> vec4f {
  let index = cell_index(at);
  var diffusion = 0.0;
  var relaxation = 0.0;
#if ${viscous}
  diffusion += residuals[index].z;
#endif
#if ${relaxes}
  diffusion += largest(diffusivity(state[index]));
  relaxation = relaxation_rate();
#endif
  return vec4f(2.0 * diffusion * grid.per_dx * grid.per_dx + relaxation);
}
