// The size of the coupling speed a, from the means: Chertock, Jin and Kurganov, below (3.7). It also sets the time step.

fn measure_means(at: vec2i) -> vec4f {
  let mean = input[cell_index(at)];
  let waves = wave_speeds(mean);
  let convection = max(parameters.gamma, 3.0 - parameters.gamma) * abs(to_primitive(mean).y);
  return vec4f(vec2f(max(max(-waves.x, waves.y), convection)), 0.0, 0.0);
}
