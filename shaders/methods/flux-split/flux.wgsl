// The flux-split WENO flux through a face, on top of faces/stencil.wgsl, frame.wgsl and fluxes/common.wgsl.

// Turned so that the face's normal is x. Seventh order needs four layers of ghost cells.
fn load_points(face: i32) -> Points {
  var points: Points;
  for (var point = 0; point < 2 * REACH; point++) {
    points[point] = load_point(face, point + 3 - REACH);
  }
  return points;
}

fn fluxes_of(points: Points) -> Points {
  var fluxes: Points;
  for (var point = 0; point < 2 * REACH; point++) {
    fluxes[point] = flux_beside(points[point], f32(point - REACH) + 0.5);
  }
  return fluxes;
}

// The fastest wave along the face's normal anywhere on the grid, at the start of the step.
fn fastest_on_grid() -> f32 {
  let leftward = select(clock.speed_left, clock.speed_down, ALONG_Y);
  let rightward = select(clock.speed_right, clock.speed_up, ALONG_Y);
  return max(-relative(-leftward), relative(rightward));
}

// The α of each wave.
fn splitting_speeds(points: Points) -> State {
#if ${global}
  // A later stage, or a given boundary state, may be faster than any cell was.
  return filled(max(fastest_on_grid(), max(top_speed(points[REACH - 1]), top_speed(points[REACH]))));
#else
  var speeds = State();
  for (var point = 0; point < 2 * REACH; point++) {
#if ${waveByWave}
    speeds = larger(speeds, absolute(characteristic_speeds(points[point]) + filled(relative(0.0))));
#else
    speeds = larger(speeds, filled(top_speed(points[point])));
#endif
  }
  return speeds;
#endif
}

fn weno_flux(points: Points) -> State {
  let fluxes = fluxes_of(points);
  return mean_across_face(fluxes) + weno_excess(points, fluxes, splitting_speeds(points));
}
