// The fully discrete scheme of Kurganov and Petrova (2000), as the mean flux through a face over one step. Their
// projection (2.9) is the same scheme, but it averages each cell anew, and in float32 that leaks mass.
// Lengths are in cells.

fn step_over_cell() -> f32 {
  return clock.time_step * grid.per_dx;
}

// How far the two edges of a fan travel in the step: leftward, rightward.
fn reach_of(fan: Fan) -> vec2f {
  return step_over_cell() * vec2f(fan.leftward, fan.rightward);
}

// (2.7), at `place` half cells from the centre. The flux's slope comes from the line's ends, and needs no Jacobian.
fn flux_at_half_step(line: Line, place: f32) -> State {
  let flux_slope = flux_of(line.mean + line.rise) - flux_of(line.mean - line.rise);
  return flux_of((line.mean + place * line.rise) - (0.5 * step_over_cell()) * flux_slope);
}

// (2.5): the mean after the step over what the fans leave of a cell. They take these lengths from its two ends.
fn smooth_mean(line: Line, from_left: f32, from_right: f32) -> State {
  let outflow = flux_at_half_step(line, 1.0 - 2.0 * from_right) - flux_at_half_step(line, 2.0 * from_left - 1.0);
  let width = max(1.0 - (from_left + from_right), ROUNDING);
  return (line.mean + (from_left - from_right) * line.rise) - (step_over_cell() / width) * outflow;
}

// (4.10) times the step, with the differences of their Remark 1: the contact is steep and unlimited, the rest is
// limited. `gaps` are twice the distances from the middle of the fan to those of the smooth parts beside it.
fn tilt_of_fan(fan: Fan, left: State, middle: State, right: State, gaps: vec2f) -> State {
#if ${positivity}
  if (!(is_positive(left) & is_positive(middle) & is_positive(right))) {
    return State();
  }
#endif
  let left_contact = contact_part(left, middle);
  let right_contact = contact_part(middle, right);
  let before = (middle - left) - left_contact;
  let after = (right - middle) - right_contact;
  let slope = minmod(limiter.theta * minmod(before / gaps.x, after / gaps.y), (before + after) / (gaps.x + gaps.y));
  return (2.0 * step_over_cell()) * slope + (left_contact + right_contact) * fan.per_width;
}

fn averaged_flux(points: Stencil) -> Face {
  let left = line_through(points[1], points[2], points[3]);
  let right = line_through(points[2], points[3], points[4]);
  let fan = fan_between(sides_between(left, right));
  let reach = reach_of(fan);
  let from_far_left = reach_of(fan_between(sides_between(line_through(points[0], points[1], points[2]), left))).y;
  let from_far_right = reach_of(fan_between(sides_between(right, line_through(points[3], points[4], points[5])))).x;

  // (2.6), from the means of the gas that the fan sweeps up and the fluxes at its edges.
  let swept = FacePair(left.mean + (1.0 - reach.x) * left.rise, right.mean - (1.0 - reach.y) * right.rise);
  let fluxes = FacePair(flux_at_half_step(left, 1.0 - 2.0 * reach.x), flux_at_half_step(right, 2.0 * reach.y - 1.0));
  let tilt = tilt_of_fan(
    fan,
    smooth_mean(left, from_far_left, reach.x),
    mean_of_fan(fan, swept, fluxes),
    smooth_mean(right, reach.y, from_far_right),
    1.0 + (reach.yx - vec2f(from_far_left, from_far_right)),
  );
  let diffusion = viscosity_of(fan) * (swept.right - swept.left) - (0.5 * (fan.rightward * fan.leftward)) * tilt;
  let face = Face(upwind_mean(fan, fluxes) - diffusion, 0u, left.scaled + right.scaled);
#if ${positivity}
  // Nothing bounds the contact's slope, so the scaled lines alone do not keep the cells positive.
  return keep_positive(face, FacePair(points[2], points[3]));
#else
  return face;
#endif
}
