// On a mesh, the fastest wave in each cell crosses at most `cfl` of that cell.

fn stable_step(crossings: vec2f) -> f32 {
  return goal.cfl / max(most_crossings[0].x, TINY);
}
