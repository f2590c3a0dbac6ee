// What each reach sees beyond its two ends: section 4 of Liu et al. (2019).

// The boundary state at its far end. The ghosts are listed left, right, bottom.
fn far_water(reach: i32) -> vec4f {
  let ghost = ghost_numbered(select(select(0, 2, reach == TRIBUTARY), 1, reach == DOWNSTREAM));
  let state = load_input(ghost.index);
  let bed = bed_of(ghost.inside) + (state.w - load_input(ghost.inside).w);
  return select(vec4f(state.xyz, state.x + bed), BEHIND_WALL, is_solid(state));
}

// Section 4.1: at its mouth, the mean by area of the confluence's cells there.
fn water_beyond(reach: i32, side: i32) -> vec4f {
  let own = water_in(end_index(reach, side));
  if (side != inner_side(reach)) {
    let far = far_water(reach);
    return select(far, own * vec4f(1.0, -1.0, -1.0, 1.0), is_wall(far));
  }
  // As departures from the reach's own water, so that level water stays level.
  var sum = vec4f();
  var area = 0.0;
  for (var across = 0; across < network.side_cells; across++) {
    let index = mouth_index(reach, across);
    sum += (water_in(index) - own) / per_area_of(index);
    area += 1.0 / per_area_of(index);
  }
  return own + sum / area;
}

// Section 4.2: at its mouth, the mean of the values on those cells' edges, which are equally long.
fn edge_beyond(reach: i32, side: i32) -> vec4f {
  if (side != inner_side(reach)) {
    return standing_on(end_index(reach, side), side, far_water(reach));
  }
  var sum = vec4f();
  for (var across = 0; across < network.side_cells; across++) {
    sum += edges[side_index(mouth_index(reach, across), mouth_side(reach))];
  }
  return sum / f32(network.side_cells);
}

// The volume that flows downstream through those edges.
fn volume_through_mouth(reach: i32) -> f32 {
  var outflow = 0.0;
  for (var across = 0; across < network.side_cells; across++) {
    outflow += budget[side_index(mouth_index(reach, across), mouth_side(reach))].x;
  }
  return select(-outflow, outflow, reach == DOWNSTREAM);
}
