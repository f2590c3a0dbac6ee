// The 2-D scheme in the confluence: section 3.2 of Liu et al. (2019). Beyond three sides lies the last cell of a reach,
// and beyond the fourth the bank.

fn reconstruct_confluence(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = confluence_index(at);
  let row = network.side_cells;
  let own = water_in(index);
  let east = water_in(select(index + 1, mouth_of(DOWNSTREAM), at.x == row - 1));
  let north = water_in(select(index + row, index, at.y == row - 1));
  let west = water_in(select(index - 1, mouth_of(UPSTREAM), at.x == 0));
  let south = water_in(select(index - row, mouth_of(TRIBUTARY), at.y == 0));
  let northward = change_toward(index, NORTH, own, select(north, BEHIND_WALL, at.y == row - 1));
  let changes = changes_to_edges(index, mat4x4f(east - own, northward, west - own, south - own));

  // From the slope of the depth, made less steep if it would reach below zero.
  var deepenings = vec4f(changes[0].x, changes[1].x, changes[2].x, changes[3].x);
  deepenings *= own.x / max(max(own.x, largest(-deepenings)), TINY);
  var is_near_dry = own.x < dry_depth();
#if ${balanced}
  // From that of the surface, unless the cell is near dry land.
  let levels = vec4f(east.w, north.w, west.w, south.w);
  let highest_bed = max(largest(levels - vec4f(east.x, north.x, west.x, south.x)), bed_of(index));
  let under_surface = vec4f(changes[0].w, changes[1].w, changes[2].w, changes[3].w) - rises_of(index);
  is_near_dry = is_near_dry | (min(-largest(-levels), own.w) < highest_bed) | (largest(-under_surface) > own.x);
  deepenings = select(under_surface, deepenings, is_near_dry);
#endif
  record_edges(index, own, changes, deepenings, is_near_dry);
}

fn edge_of_reach(reach: i32) -> vec4f {
  return edges[side_index(mouth_of(reach), inner_side(reach))];
}

// `at.x` counts the edges along a line of cells, and `at.y` the rows and then the columns.
fn compute_confluence_flux(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let count = network.side_cells;
  let is_column = at.y >= count;
  let first = confluence_index(select(vec2i(0, at.y), vec2i(at.y - count, 0), is_column));
  let stride = select(1, count, is_column);
  let ahead = select(EAST, NORTH, is_column);
  let behind = opposite(ahead);
  let before = first + max(at.x - 1, 0) * stride;
  let after = first + min(at.x, count - 1) * stride;

  let is_first = at.x == 0;
  let is_last = at.x == count;
  let entering = standing_on(after, behind, edge_of_reach(select(UPSTREAM, TRIBUTARY, is_column)));
  let leaving = standing_on(before, ahead, select(edge_of_reach(DOWNSTREAM), BEHIND_WALL, is_column));
  let flux = flux_through(
    select(span_of(before, ahead), -span_of(after, behind), is_first),
    select(edges[side_index(before, ahead)], entering, is_first),
    select(edges[side_index(after, behind)], leaving, is_last),
  );
  if (!is_first) {
    budget[side_index(before, ahead)] = flux;
  }
  if (!is_last) {
    budget[side_index(after, behind)] = -flux;
  }
}
