// The waves that leave a face, taken together as one fan.

struct Fan {
  left: State,
  right: State,
  // The speeds of its two edges, both at least zero.
  leftward: f32,
  rightward: f32,
  per_width: f32,
}

fn fan_between(sides: FacePair) -> Fan {
  var edges = one_sided_speeds(speeds_of(sides.left), speeds_of(sides.right));
#if ${globalSpeed}
  // The clock holds the cells' speeds at the step's start, which a face can outrun.
  let outward = select(vec2f(clock.speed_left, clock.speed_right), vec2f(clock.speed_down, clock.speed_up), ALONG_Y);
  edges = vec2f(max(max(edges.x, edges.y), max(-relative(-outward.x), relative(outward.y))));
#endif
  return Fan(sides.left, sides.right, edges.x, edges.y, 1.0 / max(edges.x + edges.y, TINY));
}

// The mean of the solution over the fan, from the states that its edges sweep up and the fluxes there: (2.8) of
// Cui, Kurganov and Wu (2024).
fn mean_of_fan(fan: Fan, swept: FacePair, fluxes: FacePair) -> State {
  return ((fan.rightward * swept.right + fan.leftward * swept.left) - (fluxes.right - fluxes.left)) * fan.per_width;
}

// The mean of a value on the fan's left and one on its right, each weighted by the speed away from it. It starts
// from the upwind one, so that thin gas is spared the rounding of dense gas downstream.
fn upwind_mean(fan: Fan, values: FacePair) -> State {
  let change = (values.right - values.left) * fan.per_width;
  let mean = chosen(0.5 * (values.left + values.right), values.left + fan.leftward * change, fan.rightward > fan.leftward);
  return chosen(mean, values.right - fan.rightward * change, fan.leftward > fan.rightward);
}

// How strongly the flux diffuses the jump across the fan.
fn viscosity_of(fan: Fan) -> f32 {
  return fan.rightward * fan.leftward * fan.per_width;
}
