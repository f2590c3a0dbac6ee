// A face holds the flux of volume, that of normal momentum out of the cell before it, that of tangential momentum,
// and that of normal momentum into the cell after it.

fn change_between(before: State, after: State) -> State {
  return State(before.xwz - after.xyz, 0.0);
}

fn finish_stage(cell: vec2i, water: State) -> State {
  return faded(water);
}
