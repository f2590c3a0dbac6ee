fn find_peak(at: vec2i) -> vec4f {
  return vec4f(abs(input[cell_index(at)].x));
}
