// The 1-D scheme of Kurganov and Petrova (2007) in each reach: section 3.1 of Liu et al. (2019). `at.y` is the reach.

fn along_axis(reach: i32, water: vec4f) -> vec4f {
  return vec4f(water.x, dot(water.yz, axis_of(reach)), 0.0, water.w);
}

fn reconstruct_reach(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let reach = at.y;
  let index = reach_index(reach, at.x);
  let is_end = vec2<bool>(at.x == 0, at.x == network.reach_cells - 1);
  let water = water_in(index);
  let own = along_axis(reach, water);
  let before = own - along_axis(reach, select(water_in(index - 1), ends[end_slot(reach, WEST)], is_end.x));
  let after = along_axis(reach, select(water_in(index + 1), ends[end_slot(reach, EAST)], is_end.y)) - own;

  // (3.3), and beside the confluence (4.4) to (4.6).
  let gaps = select(vec2f(1.0), vec2f(gap_of(reach)), is_end & (vec2i(WEST, EAST) == vec2i(inner_side(reach))));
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
  var flux = flux_through(
    width_of(reach) * axis_of(reach),
    select(edges[after - 1 + EAST * grid.length], ends[end_slot(reach, WEST) + 1], is_first),
    select(edges[after + WEST * grid.length], ends[end_slot(reach, EAST) + 1], is_last),
  );
  // The reach takes the volume that the confluence gives, so that none is lost between them.
  let is_mouth = select(is_last, is_first, reach == DOWNSTREAM);
  flux.x = select(flux.x, ends[end_slot(reach, inner_side(reach)) + 1].w, is_mouth);
  if (!is_first) {
    budget[after - 1 + EAST * grid.length] = flux;
  }
  if (!is_last) {
    budget[after + WEST * grid.length] = -flux;
  }
}
