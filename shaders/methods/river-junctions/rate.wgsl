// (3.5) and (3.8) of Liu et al. (2019), from the planes of `budget`: what leaves through each edge, and the bed's push.

fn cell_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  let along = budget[index] + budget[index + 2 * grid.length];
  let across = budget[index + grid.length] + budget[index + 3 * grid.length];
  return (budget[index + 4 * grid.length] - (along + across)) * per_area_of(index);
}

// The banks of a reach take up all momentum across it.
fn finish_stage(cell: vec2i, water: State) -> State {
  let reach = cell.x / network.reach_cells;
  let axis = reaches[min(reach, 2)].xy;
  let held = select(water, State(water.x, dot(water.yz, axis) * axis, water.w), reach < 3);
  return faded(held);
}
