// The 1-D scheme of Kurganov and Petrova (2007) in each reach: section 3.1 of Liu et al. (2019). `at.y` is the reach.

fn along_axis(reach: i32, water: vec4f) -> vec4f {
  return vec4f(water.x, dot(water.yz, axis_of(reach)), 0.0, water.w);
}

fn water_beside(reach: i32, index: i32, side: i32) -> vec4f {
  if (index == end_index(reach, side)) {
    return water_beyond(reach, side);
  }
  return water_in(index + select(-1, 1, side == EAST));
}

fn reconstruct_reach(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let reach = at.y;
  let index = reach_index(reach, at.x);
  let water = water_in(index);
  let own = along_axis(reach, water);
  let before = own - along_axis(reach, water_beside(reach, index, WEST));
  let after = along_axis(reach, water_beside(reach, index, EAST)) - own;

  // (3.3), and beside the confluence (4.4) to (4.6).
  let gap = select(1.0, gap_of(reach), index == mouth_of(reach));
  let gaps = select(vec2f(gap, 1.0), vec2f(1.0, gap), inner_side(reach) == EAST);
  let change = 0.5 * minmod(limiter.theta * minmod(before / gaps.x, after / gaps.y), (before + after) / (gaps.x + gaps.y));
#if ${balanced}
  // Where the surface would dip under the bed, it is turned about the cell's middle until it does not.
  let deepening = min(max(change.w - rises_of(index)[EAST], -own.x), own.x);
#else
  let deepening = change.x;
#endif
  let eastward = vec4f(0.0, change.y * axis_of(reach), 0.0);
  let changes = mat4x4f(eastward, vec4f(), -eastward, vec4f());
  record_edges(index, water, changes, vec4f(deepening, 0.0, -deepening, 0.0), false);
}

fn compute_reach_flux(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let reach = at.y;
  let after = reach_index(reach, at.x);
  let is_first = at.x == 0;
  let is_last = at.x == network.reach_cells;
  var left = edges[side_index(after - 1, EAST)];
  var right = edges[side_index(after, WEST)];
  if (is_first) {
    left = edge_beyond(reach, WEST);
  }
  if (is_last) {
    right = edge_beyond(reach, EAST);
  }
  var flux = flux_through(width_of(reach) * axis_of(reach), left, right);
  // The reach takes the volume that the confluence gives, so that none is lost between them.
  if (select(is_last, is_first, reach == DOWNSTREAM)) {
    flux.x = volume_through_mouth(reach);
  }
  if (!is_first) {
    budget[side_index(after - 1, EAST)] = flux;
  }
  if (!is_last) {
    budget[side_index(after, WEST)] = -flux;
  }
}
