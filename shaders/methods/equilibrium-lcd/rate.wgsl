// Each cell's rate of change, (2.2) and (2.3), from the fluxes along each axis.

const MOST_TAKEN = 0.25;

fn stored(along_y: bool, index: i32, number: i32) -> State {
#if ${twoDimensional}
  if (along_y) {
    return widened(y_fluxes[item(index, number)]);
  }
#endif
  return widened(x_fluxes[item(index, number)]);
}

// The correction is linear, and beside a strong jump can be far more than a thin cell holds. This is the share of it
// that takes no more than `MOST_TAKEN` of either positive quantity of the cell in a stage.
fn bearable_share(along_y: bool, index: i32, gain: vec4f) -> f32 {
  let state = chosen(load_input(index), turned(load_input(index)), along_y);
  let change = (clock.euler_step * select(grid.per_dx, grid.per_dy, along_y) / MOST_TAKEN) * gain;
  let amount = plane_of(state, 0).x;
  let share = select(1.0, 0.5 * amount / max(-change.x, TINY), -change.x > 0.5 * amount);
  let second = outline_of(point_of(state)).y;
  let loss = second - outline_of(point_of(state + widened(share * change))).y;
  return share * select(1.0, second / max(loss, TINY), loss > second);
}

// `gain` is what the correction gives to the cell before the face, and takes from that after it.
fn passing_share(along_y: bool, face: i32, gain: vec4f) -> f32 {
#if ${positivity}
  let before = face - select(1, grid.stride, along_y);
  return min(bearable_share(along_y, before, gain), bearable_share(along_y, face, -gain));
#else
  return 1.0;
#endif
}

// Times the cell's width.
fn change_along(along_y: bool, index: i32) -> State {
  let stride = select(1, grid.stride, along_y);
  var changes: array<vec4f, 5>;
  for (var offset = 0; offset < 5; offset++) {
    let cell = index + (offset - 2) * stride;
    changes[offset] = plane_of(path_conservative_change(
      stored(along_y, cell, INTO_RIGHT), stored(along_y, cell + stride, OUT_OF_LEFT), stored(along_y, cell, CELL_PATH),
    ), 0);
  }
  let before = correction_from_faces(array<vec4f, 4>(changes[0], changes[1], changes[2], changes[3]));
  let after = correction_from_faces(array<vec4f, 4>(changes[1], changes[2], changes[3], changes[4]));
  let shares = vec2f(passing_share(along_y, index, before), passing_share(along_y, index + stride, after));
  if (shares.x < 1.0) {
    atomicAdd(&tally.limited, 1u);
  }
  return widened(changes[2] + (shares.y * after - shares.x * before));
}

fn cell_rate(cell: vec2i) -> State {
  let along_x = grid.per_dx * change_along(false, cell_index(cell));
#if ${twoDimensional}
  return along_x + grid.per_dy * turned(change_along(true, cell_index(cell)));
#else
  return along_x;
#endif
}
