// The generalised minmod limiter: (2.5) of Cui, Kurganov and Wu (2024). Reads the record `limiter`.

// The change across a cell, from the differences with the cells before and after it.
fn limited_slope(before: State, after: State) -> State {
  return minmod(limiter.theta * minmod(before, after), 0.5 * (before + after));
}
