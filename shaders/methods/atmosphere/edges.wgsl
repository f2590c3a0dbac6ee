// Each cell's values at the midpoints of its edges, as four planes of `edges`.

// What is reconstructed: the departures, which at rest have no slope. Unbalanced, the whole density and θ.
fn values_in(index: i32) -> vec4f {
  let state = load_input(index);
  var values = to_primitive(state)[0];
#if ${!balanced}
  values += vec4f(state[1].x, 0.0, 0.0, state[1].w);
#endif
  return select(values, BEHIND_WALL, is_solid(state));
}

fn reconstruct(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let own = values_in(index);
  let changes = changes_to_edges(index, mat4x4f(
    change_toward(index, EAST, own, values_in(index + 1)),
    change_toward(index, NORTH, own, values_in(index + grid.stride)),
    change_toward(index, WEST, own, values_in(index - 1)),
    change_toward(index, SOUTH, own, values_in(index - grid.stride)),
  ));
  let is_inside_solid = is_wall(own);
  edges[index + EAST * grid.length] = select(own + changes[EAST], own, is_inside_solid);
  edges[index + NORTH * grid.length] = select(own + changes[NORTH], own, is_inside_solid);
  edges[index + WEST * grid.length] = select(own + changes[WEST], own, is_inside_solid);
  edges[index + SOUTH * grid.length] = select(own + changes[SOUTH], own, is_inside_solid);
}

// A ghost cell has no slope, unless it stands for a cell across a periodic side.
fn fill_ghost_edge(at: vec2i) {
  let ghost = ghost_numbered(at.x);
  var inward = array(EAST, WEST, NORTH, SOUTH);
  let plane = inward[ghost.side] * grid.length;
  edges[ghost.index + plane] = select(edges[ghost.opposite + plane], values_in(ghost.index), ghost.opposite == ghost.index);
}
