// A face holds the flux of volume, that of normal momentum out of the cell before it, that of tangential momentum,
// and that of normal momentum into the cell after it.

fn change_between(before: State, after: State) -> State {
  return State(before.xwz - after.xyz, 0.0);
}

// A film keeps only the momentum that its faded velocity stands for.
fn finish_stage(cell: vec2i, water: State) -> State {
  return chosen(water, from_primitive(to_primitive(water)), water.x < FILM);
}
