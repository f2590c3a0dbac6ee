// The scaling limiter, (2.15) of Cui, Kurganov and Wu (2024). It serves any system whose first positive quantity is
// linear in the state and whose second is concave.

// The paper's floor of 1e-13 depends on the units, and float32 cannot hold it. This one is a few roundings.
fn floors_of(centre: State) -> vec2f {
  let own = positive_quantities(centre);
  return min(max(rounding_margins(centre), 32.0 * ROUNDING * own), own);
}

fn lowest_of(centre: State, one: State, other: State) -> vec2f {
  return min(positive_quantities(centre + one), positive_quantities(centre + other));
}

// Not min(ratio, 1) as printed: where the flow is level, rounding gives the divisor either sign.
fn shares_above_floor(centre: State, lowest: vec2f) -> vec2f {
  let own = positive_quantities(centre);
  let floors = floors_of(centre);
  return select(vec2f(1.0), (own - floors) / max(own - lowest, vec2f(TINY)), lowest < floors);
}

// How much of two departures from an admissible state leaves it admissible.
fn admissible_share(centre: State, one: State, other: State) -> f32 {
  let lowest = lowest_of(centre, one, other);
  if (all(lowest >= floors_of(centre))) {
    return 1.0;
  }
  let first = shares_above_floor(centre, lowest).x;
  return first * shares_above_floor(centre, lowest_of(centre, first * one, first * other)).y;
}
