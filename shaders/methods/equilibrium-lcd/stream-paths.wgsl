// How the global flux of momentum changes across a cell and across a face, for the models of streams.wgsl.
//
// The paper takes ∫ M dE, which vanishes in a steady state but does not conserve momentum on level ground, so that
// strong shocks run at a wrong speed. The change of the flux plus the forces does conserve it, but is not balanced. The
// two agree to the scheme's order, and are blended by how much of the change in W the ground and friction account for.

// M dE.
fn balanced_change(point: Point, change: vec4f) -> vec2f {
  return velocities(point) * change.xz + point.flow.xz * change.yw;
}

fn momentum_flux(point: Point) -> vec2f {
  return point.flow.yw * velocities(point) + forces_at(point).pressure;
}

// As a head.
fn size_of_change(point: Point, change: vec4f) -> f32 {
  let speeds = wave_speeds(state_of(point));
  return dot(abs(change), paired(0.5 * (speeds.y - speeds.x) / point.flow.xz, vec2f(1.0)));
}

fn lift_to(point: Point, ground: f32) -> f32 {
  return abs(heads(point.flow.xz, ground).x - heads(point.flow.xz, point.ground).x);
}

// As a path, which is what the momentum gains.
fn blended_path(balanced: vec2f, conservative: vec2f, imbalance: f32, lift: f32) -> vec4f {
  let shares = vec2f(imbalance, lift) / max(imbalance + lift, LEAST_SIZE);
  let weight = select(1.0, shares.x * shares.x / max(dot(shares, shares), TINY), BALANCED);
  return paired(vec2f(), -mix(balanced, conservative, weight));
}

// `rises` are those of E from the centre, and `integral` is I.
fn path_across(points: array<Point, 5>, rises: Profile, integral: array<f32, 5>) -> vec4f {
  var levers: Profile;
  for (var place = 0; place < 5; place++) {
    levers[place] = vec4f(forces_at(points[place]).lever, integral[place], 0.0);
  }
  let shares = shares_of_change(rises);
  let lever_shares = shares_of_change(levers);
  var balanced = vec2f();
  var conservative = momentum_flux(points[4]) - momentum_flux(points[0]);
  var imbalance = 0.0;
  var lift = 0.0;
  for (var place = 0; place < 5; place++) {
    let point = points[place];
    balanced += balanced_change(point, shares[place]);
    conservative += forces_at(point).weight * lever_shares[place].xy + vec2f(point.flow.x * lever_shares[place].z, 0.0);
    imbalance += size_of_change(points[2], rises[place]);
    lift += lift_to(points[2], point.ground) + abs(integral[place]);
  }
  return blended_path(balanced, conservative, imbalance, lift);
}

fn path_between(left: Side, right: Side) -> vec4f {
  let jump = right.equilibrium - left.equilibrium;
  let before = forces_at(left.point);
  let after = forces_at(right.point);
  return blended_path(
    0.5 * (balanced_change(left.point, jump) + balanced_change(right.point, jump)),
    (momentum_flux(right.point) - momentum_flux(left.point)) + 0.5 * (before.weight + after.weight) * (after.lever - before.lever),
    0.5 * (size_of_change(left.point, jump) + size_of_change(right.point, jump)),
    0.5 * (lift_to(left.point, right.point.ground) + lift_to(right.point, left.point.ground)),
  );
}

// The central-upwind flux. It diffuses the jump that is left once both sides are brought to the mean ground.
fn face_flux(left: Side, right: Side) -> SplitFlux {
#if ${balanced}
  let ground = 0.5 * (left.point.ground + right.point.ground);
  let jump = widened(flow_on(right, ground) - flow_on(left, ground));
#else
  let jump = widened(right.point.flow - left.point.flow);
#endif
  let left_flux = widened(paired(left.point.flow.yw, vec2f()));
  let right_flux = widened(paired(right.point.flow.yw, vec2f()));
  let path = widened(path_between(left, right));
  let flux_jump = global_flux_jump(left_flux, right_flux, path);
  let speeds = one_sided_speeds(wave_speeds(state_of(left.point)), wave_speeds(state_of(right.point)));
  let undiffused = chosen(State(), undiffused_jump(jump, flux_jump, speeds), ${antiDiffusion});
  return split_flux(left_flux, right_flux, path, central_upwind_dissipation(jump, flux_jump, undiffused, speeds, TINY));
}
