// The slopes of the velocity along the faces, which a line of points across a face cannot give. `viscous_slopes` holds
// those of u and v along y, and then those of v and u along x.

// Over one cell.
fn velocity_slope(index: i32, stride: i32) -> vec2f {
  let own = viscous_points[index];
  let before = viscous_points[index - stride];
  let after = viscous_points[index + stride];
  if (is_wall(own)) {
    return select(vec2f(), 0.5 * (after.xy - before.xy), is_wall(before) & is_wall(after));
  }
  let narrow = 0.5 * (seen_from(own, after).xy - seen_from(own, before).xy);
#if ${sixthOrder}
  var least = min(own, min(before, after));
  var most = max(own, max(before, after));
  var wide = 1.5 * narrow;
  for (var reach = 2; reach <= 3; reach++) {
    let behind = viscous_points[index - reach * stride];
    let ahead = viscous_points[index + reach * stride];
    least = min(least, min(behind, ahead));
    most = max(most, max(behind, ahead));
    wide += select(-9.0 / 60.0, 1.0 / 60.0, reach == 3) * (ahead.xy - behind.xy);
  }
  return mix(narrow, wide, share_of_high_order(least, most));
#else
  return narrow;
#endif
}

fn measure_slopes(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let cell = framed_cell(at, grid.ghosts);
  let index = cell_index(cell);
  var along_x = vec2f();
  var along_y = vec2f();
  if ((cell.x >= 0) & (cell.x < grid.nx)) {
    along_x = velocity_slope(index, 1) * grid.per_dx;
  }
  if ((cell.y >= 0) & (cell.y < grid.ny)) {
    along_y = velocity_slope(index, grid.stride) * grid.per_dy;
  }
  viscous_slopes[index] = vec4f(along_y, along_x.yx);
}
