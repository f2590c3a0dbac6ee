// A face holds the fluxes out of the cell before it, and then that of normal momentum into the cell after it.

fn change_between(before: State, after: State) -> State {
  return State(vec4f(before[0].x, before[1].x, before[0].zw) - after[0], vec4f());
}
