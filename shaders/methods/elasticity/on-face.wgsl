// A ghost cell that holds a given value for the face beside it is marked in a component that states do not use.

fn lies_on_face(state: State) -> bool {
  return state[1].w != 0.0;
}

fn placed_on_face(state: State) -> State {
  return State(state[0], vec4f(state[1].xyz, 1.0));
}
