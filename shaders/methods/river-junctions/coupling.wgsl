// What each reach sees beyond its two ends: section 4 of Liu et al. (2019). `at.y` is the reach.

// The boundary state at its far end. The ghosts are listed left, right, bottom.
fn far_water(reach: i32) -> vec4f {
  let ghost = ghost_numbered(select(select(0, 2, reach == TRIBUTARY), 1, reach == DOWNSTREAM));
  let state = load_input(ghost.index);
  let bed = bed_of(ghost.inside) + (state.w - load_input(ghost.inside).w);
  return select(vec4f(state.xyz, state.x + bed), BEHIND_WALL, is_solid(state));
}

// Section 4.1: the mean by area of the confluence's cells along its mouth.
fn exchange_means(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let reach = at.y;
  // As departures from the reach's own water, so that level water stays level to the bit.
  let own = water_in(mouth_of(reach));
  var sum = vec4f();
  var area = 0.0;
  for (var across = 0; across < network.side_cells; across++) {
    let index = mouth_index(reach, across);
    sum += (water_in(index) - own) / per_area_of(index);
    area += 1.0 / per_area_of(index);
  }
  ends[end_slot(reach, inner_side(reach))] = own + sum / area;

  let outer_side = opposite(inner_side(reach));
  let far = far_water(reach);
  let mirrored = water_in(end_index(reach, outer_side)) * vec4f(1.0, -1.0, -1.0, 1.0);
  ends[end_slot(reach, outer_side)] = select(far, mirrored, is_wall(far));
}

// Section 4.2: the mean of the values on those cells' edges, which are equally long. In place of a level it has the
// volume that flows through them, along the reach.
fn exchange_edges(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let reach = at.y;
  var sum = vec3f();
  var outflow = 0.0;
  for (var across = 0; across < network.side_cells; across++) {
    let edge = mouth_index(reach, across) + mouth_side(reach) * grid.length;
    sum += edges[edge].xyz;
    outflow += budget[edge].x;
  }
  let mean = sum / f32(network.side_cells);
  ends[end_slot(reach, inner_side(reach)) + 1] = vec4f(mean, select(-outflow, outflow, reach == DOWNSTREAM));

  let outer_side = opposite(inner_side(reach));
  ends[end_slot(reach, outer_side) + 1] = standing_on(end_index(reach, outer_side), outer_side, far_water(reach));
}
