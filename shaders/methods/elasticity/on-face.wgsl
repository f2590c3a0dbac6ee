// A ghost cell that holds a given value for the face beside it is marked in the auxiliary unknown after the modulus.

fn lies_on_face(state: State) -> bool {
  return state[1].y != 0.0;
}

fn placed_on_face(state: State) -> State {
  return State(state[0], vec4f(state[1].x, 1.0, 0.0, 0.0));
}
