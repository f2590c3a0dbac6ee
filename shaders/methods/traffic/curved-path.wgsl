// The integral of B(U) dU through five evenly spaced states.

fn curved_path(states: array<State, 5>) -> State {
  // To naga, an array of an alias is another type.
  let shares = shares_of_change(array<vec4f, 5>(states[0], states[1], states[2], states[3], states[4]));
  var total = State();
  for (var point = 0; point < 5; point++) {
    total += nonconservative_product(states[point], shares[point]);
  }
  return total;
}
