// below x[j-1] + x[j] + above x[j+1] = right, with one matrix for all the components of a state.

struct Row {
  below: f32,
  above: f32,
  right: State,
}

// The latest row, as x[j] + above x[j+1] = right.
struct Eliminated {
  above: f32,
  right: State,
}

struct Known {
  value: State,
}

fn eliminated(before: Eliminated, row: Row) -> Eliminated {
  let per_pivot = 1.0 / (1.0 - row.below * before.above);
  return Eliminated(row.above * per_pivot, (row.right - row.below * before.right) * per_pivot);
}

#if ${forward}
fn keep_eliminated(slot: i32, rows: Eliminated) {
  line_factors[slot] = rows.above;
  store_line_rights(slot, rows.right);
}
#else
fn substituted(after: Known, slot: i32) -> Known {
  return Known(load_line_rights(slot) - line_factors[slot] * after.value);
}
#endif
