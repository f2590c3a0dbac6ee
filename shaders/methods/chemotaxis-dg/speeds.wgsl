// Bounds on the drift along each axis, and the speed at which ripples in dense cells grow.

fn measure_drift(at: vec2i) -> vec4f {
  let index = cell_index(at);
  var climbs = vec2f();
  for (var across = 0; across < ORDERS; across++) {
    for (var along = 0; along < ORDERS - across; along++) {
      let mode = vec2f(gradient[gradient_index(index, 0, along, across)], gradient[gradient_index(index, 1, along, across)]);
      climbs += legendre(along, HIGH_END) * legendre(across, HIGH_END) * abs(mode);
    }
  }
  return (abs(parameters.chi) * climbs + sqrt(max(abs(parameters.chi * input[index].x) * rates.decay, TINY))).xxyy;
}
