// How fast friction acts in each cell, which bounds the step as the crossing of a cell does.

fn measure_stiffness(at: vec2i) -> vec4f {
  // It grows as the square of the discharge.
  return vec4f(2.0 * largest(system_damping(load_state(cell_index(at)))));
}
