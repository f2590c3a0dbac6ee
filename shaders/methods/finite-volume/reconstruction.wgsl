// A straight line through each cell's average, in the conserved variables.

struct Line {
  mean: State,
  // From the centre to the face after it.
  rise: State,
  // One if the slope had to shrink to keep both ends admissible.
  scaled: u32,
}

// (2.4) and (3.15)-(3.16) of Cui, Kurganov and Wu (2024).
fn line_through(before: State, mean: State, after: State) -> Line {
  let rise = 0.5 * limited_slope(mean - before, after - mean);
#if ${positivity}
  let share = admissible_share(mean, rise, negated(rise));
  return Line(mean, share * rise, u32(share < 1.0));
#else
  return Line(mean, rise, 0u);
#endif
}

fn sides_between(left: Line, right: Line) -> FacePair {
  return FacePair(left.mean + left.rise, right.mean - right.rise);
}

// The stencil with the mirror image of the fluid behind any wall.
fn fluid_points(points: Stencil) -> Stencil {
#if ${solids}
  if (touches_solid(points)) {
    return mirror_at_solids(points, reflected(filled(1.0)));
  }
#endif
  return points;
}
