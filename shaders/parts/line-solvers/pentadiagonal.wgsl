// below.y x[j-2] + below.x x[j-1] + x[j] + above.x x[j+1] + above.y x[j+2] = right, with one matrix for all the
// components of a state.

struct Row {
  below: vec2f,
  above: vec2f,
  right: State,
}

// The latest two rows, with nothing left below the diagonal.
struct Eliminated {
  above: vec2f,
  right: State,
  earlier_above: vec2f,
  earlier_right: State,
}

struct Known {
  value: State,
  next: State,
}

fn eliminated(before: Eliminated, row: Row) -> Eliminated {
  let near = row.below.x - row.below.y * before.earlier_above.x;
  let per_pivot = 1.0 / (1.0 - row.below.y * before.earlier_above.y - near * before.above.x);
  let above = vec2f(row.above.x - near * before.above.y, row.above.y);
  let right = row.right - row.below.y * before.earlier_right - near * before.right;
  return Eliminated(above * per_pivot, right * per_pivot, before.above, before.right);
}

#if ${forward}
fn keep_eliminated(slot: i32, rows: Eliminated) {
  line_factors[slot] = rows.above;
  store_line_rights(slot, rows.right);
}
#else
fn substituted(after: Known, slot: i32) -> Known {
  let above = line_factors[slot];
  return Known(load_line_rights(slot) - above.x * after.value - above.y * after.next, after.value);
}
#endif
