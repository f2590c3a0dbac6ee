// Which reconstruction a cell takes, and the slope of those that take a line: Kurganov, Petrova and Popov (2007),
// sections 3 and 4.

fn takes_line(index: i32) -> bool {
#if ${adaptive}
  return marks[index] != 0.0;
#elif ${weno}
  return false;
#else
  return true;
#endif
}

// The change across a cell, from the differences with the cells before and after it.
fn line_slope(before: State, after: State) -> State {
#if ${superbee}
  // (3.2), without its ratio, which is 0/0 on level data.
  let one = minmod(2.0 * before, after);
  let other = minmod(before, 2.0 * after);
  return where_above(one, other, absolute(other), absolute(one));
#else
  return limited_slope(before, after);
#endif
}
