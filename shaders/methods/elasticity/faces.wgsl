// The second-order scheme of Kurganov, Liu, Pollack and Xin (2024). The material is limited with the rest, which leaves
// a layer level and follows a smooth medium to the face.

// One side of a face, in both sets of variables.
struct Side {
  state: State,
  stress: f32,
  velocity: f32,
}

// Stress and velocity are continuous where the material jumps, so those are limited (section 2.3).
#if ${continuous}
fn to_limited(state: State) -> State { return to_primitive(state); }
fn side_from(limited: State) -> Side { return Side(from_primitive(limited), limited[0].x, limited[0].y); }
#else
fn to_limited(state: State) -> State { return state; }
fn side_from(limited: State) -> Side { return Side(limited, to_primitive(limited)[0].x, to_primitive(limited)[0].y); }
#endif

// The end of the line through `own` that faces `ahead`. A given boundary value lies on the face, half a cell away,
// and has no line of its own (section 4.1).
fn side_toward(behind: State, own: State, ahead: State) -> Side {
  let before = to_limited(own) - to_limited(behind);
  let after = to_limited(ahead) - to_limited(own);
  var slope = limited_slope(before, after);
#if ${givenSides}
  slope = chosen(slope, minmod(2.0 * before, limiter.theta * after), lies_on_face(behind));
  slope = chosen(slope, minmod(limiter.theta * before, 2.0 * after), lies_on_face(ahead));
  slope = chosen(slope, State(), lies_on_face(own));
#endif
  return side_from(to_limited(own) + 0.5 * slope);
}

#if ${lowDissipation}
// (2.12), with the matrices (2.8) multiplied out. It diffuses only jumps in the load and in the normal velocity.
fn flux_between(left: Side, right: Side, speed: f32) -> State {
  let moduli = vec2f(modulus_of(left.state), modulus_of(right.state));
  let densities = vec2f(density_of(left.state), density_of(right.state));
  let load_jump = load_of(right.state) - load_of(left.state);
  let velocity_jump = right.velocity - left.velocity;
  let velocity = ((moduli.x * left.velocity + moduli.y * right.velocity) + speed * load_jump) / (moduli.x + moduli.y);
  let weighted = densities.y * left.stress + densities.x * right.stress;
  let stress = (weighted + speed * (densities.x * densities.y) * velocity_jump) / (densities.x + densities.y);
  return flux_with(stress, velocity);
}
#else
// (2.13), which takes the jump in the strain between two layers for a wave.
fn flux_between(left: Side, right: Side, speed: f32) -> State {
  let jump = State(vec4f(right.state[0].xyz - left.state[0].xyz, 0.0), vec4f());
  let flux_jump = flux_of(right.state) - flux_of(left.state);
  let undiffused = undiffused_jump(jump, flux_jump, vec2f(speed));
  return 0.5 * (flux_of(left.state) + flux_of(right.state)) - central_upwind_dissipation(jump, flux_jump, undiffused, vec2f(speed), TINY);
}
#endif

fn face_flux(index: i32, stencil: Stencil) -> Face {
  var points = stencil;
#if ${solids}
  if (is_inside_solid(points)) {
    return Face();
  }
  points = mirror_at_solids(points, reflected(filled(1.0)));
#endif
  let left = side_toward(points[1], points[2], points[3]);
  let right = side_toward(points[4], points[3], points[2]);
  let speed = max(wave_speeds(left.state).y, wave_speeds(right.state).y);
  return Face(flux_between(left, right, speed), 0u, 0u);
}
