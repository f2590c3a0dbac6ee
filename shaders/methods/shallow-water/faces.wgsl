// The central-upwind flux between the water that stands above the higher side of each face. Pressure and the bed's
// slope act together, as the force -g h ∂(h + bed), which vanishes term by term in a lake at rest.

// Anti-diffusion treats each component by itself, so at a strong jump it can give thin water any speed. It fades as
// the waves' speeds change across the face by as much as they differ from each other.
fn mildness(left_waves: vec2f, right_waves: vec2f) -> f32 {
  let change = abs(right_waves - left_waves);
  let gap = min(left_waves.y - left_waves.x, right_waves.y - right_waves.x);
  return max(gap - (change.x + change.y), 0.0) / max(gap, TINY);
}

fn water_flux(depths: vec2f, left_velocity: vec2f, right_velocity: vec2f) -> SplitFlux {
  let left = State(depths.x, depths.x * left_velocity, 0.0);
  let right = State(depths.y, depths.y * right_velocity, 0.0);
  let left_flux = left * left_velocity.x;
  let right_flux = right * right_velocity.x;
  let jump = right - left;
  let path = State(0.0, -0.5 * parameters.g * (depths.x + depths.y) * jump.x, 0.0, 0.0);
  let flux_jump = global_flux_jump(left_flux, right_flux, path);
  let left_waves = waves_in(depths.x, left_velocity.x);
  let right_waves = waves_in(depths.y, right_velocity.x);
  let speeds = one_sided_speeds(left_waves, right_waves);
#if ${antiDiffusion}
  let undiffused = mildness(left_waves, right_waves) * undiffused_jump(jump, flux_jump, speeds);
#else
  let undiffused = State();
#endif
  var flux = split_flux(left_flux, right_flux, path, central_upwind_dissipation(jump, flux_jump, undiffused, speeds, 0.0));
  flux.out_of_left.x = volume_within_waves(flux.out_of_left.x, depths, speeds);
  return flux;
}

fn compute_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let points = load_stencil(index);
  let place = select(at.x, at.y, ALONG_Y);
  let climb = bed_climb(points, 2, place);
  var left = edge_toward(points[1], points[2], points[3], vec2f(-bed_climb(points, 1, place), climb));
  var right = edge_toward(points[4], points[3], points[2], vec2f(bed_climb(points, 3, place), -climb));
  var means = vec2f(points[2].x, points[3].x);
#if ${solids}
  if (is_inside_solid(points)) {
    return;
  }
  if (is_solid(points[2])) {
    left = mirrored_edge(right);
    means.x = means.y;
  }
  if (is_solid(points[3])) {
    right = mirrored_edge(left);
    means.y = means.x;
  }
#endif
  let edges = vec2f(left.depth, right.depth);
#if ${balanced}
  let surface_jump = ((means.y - means.x) + climb) + (right.rise - left.rise);
  let step = surface_jump - (edges.y - edges.x);
#else
  let step = 0.0;
#endif
  let ledges = max(vec2f(step, -step), vec2f());
  var depths = max(edges - ledges, vec2f());
  // A film does not creep on over dry ground.
  depths = select(vec2f(), depths, max(depths.x, depths.y) > 1e-3 * FILM);
  let flux = water_flux(depths, left.velocity, right.velocity);

  // Water that falls off a ledge to a surface below it gains from the drop: Chen and Noelle (2017).
  let drops = max(ledges.yx - edges.yx, vec2f());
  let push = parameters.g * (means * vec2f(left.rise, right.rise) - edges * drops);
  let outward = flux.out_of_left;
  store_fluxes(index, State(outward.x, outward.y + push.x, outward.z, flux.into_right.y + push.y));
}
