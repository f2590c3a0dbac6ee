// The viscous stress and the heat flux through the faces before each cell. Points are turned so that the face's normal
// is x, and sums are grouped so that a mirror image gives the same bits.

struct Sample {
  point: Point,
  // The slopes of the normal and of the tangential velocity along the face.
  sideways: vec2f,
}

// So many cells beyond the one after the face.
fn sample_at(face: i32, cells: i32, along_y: bool) -> Sample {
  let index = face + cells * select(1, grid.stride, along_y);
  let point = viscous_points[index];
#if ${twoDimensional}
  return Sample(select(point, point.yxzw, along_y), select(viscous_slopes[index].xy, viscous_slopes[index].zw, along_y));
#else
  return Sample(point, vec2f());
#endif
}

// With Stokes's hypothesis. `across` holds the slopes of the velocities and of the temperature along the normal.
fn diffusive_flux(here: Sample, across: vec3f) -> State {
  let strain = vec2f((4.0 / 3.0) * across.x - (2.0 / 3.0) * here.sideways.y, across.y + here.sideways.x);
  let stress = parameters.viscosity * strain;
  return -here.point.w * State(0.0, stress, dot(here.point.xy, stress) + parameters.conductivity * across.z);
}

// On a wall, the gas has the wall's velocity to the bit, so that one at rest does no work.
fn second_order_flux(left: Sample, right: Sample, per_cell: f32) -> State {
  let before = seen_from(right.point, left.point);
  let after = seen_from(left.point, right.point);
  var middle = Sample(0.5 * (before + after), 0.5 * (left.sideways + right.sideways));
  if (is_wall(min(left.point, right.point))) {
    if (is_wall(max(left.point, right.point))) {
      return State();
    }
    let velocity = select(right.point.xy, left.point.xy, is_wall(left.point));
    middle = Sample(Point(velocity, middle.point.zw), select(right.sideways, left.sideways, is_wall(left.point)));
  }
  return diffusive_flux(middle, (after.xyz - before.xyz) * per_cell);
}

#if ${sixthOrder}
// The three points on one side, from the farthest, each with the slope that the quintic through all six has there.
// The differences `a` to `e` run from that side to the other.
fn half_of_flux(far: Sample, middle: Sample, near: Sample, a: vec3f, b: vec3f, c: vec3f, d: vec3f, e: vec3f) -> State {
  return diffusive_flux(far, 137.0 * (a + c) - 163.0 * b - 63.0 * d + 12.0 * e)
    - 8.0 * diffusive_flux(middle, 12.0 * a + 77.0 * b - 43.0 * c + 17.0 * d - 3.0 * e)
    + 37.0 * diffusive_flux(near, 27.0 * b - 3.0 * a + 47.0 * c - 13.0 * d + 2.0 * e);
}
#endif

fn viscous_flux(face: i32, along_y: bool) -> State {
  let per_cell = select(grid.per_dx, grid.per_dy, along_y);
  let narrow = second_order_flux(sample_at(face, -1, along_y), sample_at(face, 0, along_y), per_cell);
#if ${sixthOrder}
  var line: array<Sample, 6>;
  var rises: array<vec3f, 5>;
  line[0] = sample_at(face, -3, along_y);
  var least = line[0].point;
  var most = least;
  for (var k = 1; k < 6; k++) {
    line[k] = sample_at(face, k - 3, along_y);
    rises[k - 1] = (line[k].point.xyz - line[k - 1].point.xyz) * (per_cell * (1.0 / 60.0));
    least = min(least, line[k].point);
    most = max(most, line[k].point);
  }
  // With constant coefficients, its differences are the seven-point second derivative, which damps the shortest wave.
  let wide = (1.0 / 60.0) * (
    half_of_flux(line[0], line[1], line[2], rises[0], rises[1], rises[2], rises[3], rises[4]) +
    half_of_flux(line[5], line[4], line[3], rises[4], rises[3], rises[2], rises[1], rises[0])
  );
  return mix(narrow, wide, share_of_high_order(least, most));
#else
  return narrow;
#endif
}

fn compute_viscous_fluxes(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  viscous_fluxes[index] = viscous_flux(index, false);
#if ${twoDimensional}
  viscous_fluxes[grid.length + index] = turned(viscous_flux(index, true));
#endif
}
