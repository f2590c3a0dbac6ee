// Straight lines through each cell in depth, surface level and velocity, as in the hydrostatic reconstruction of
// Audusse et al. (2004). Only differences of levels are formed, so a thin sheet on a high bed keeps its digits.

// The water at one end of a cell.
struct Edge {
  depth: f32,
  velocity: vec2f,
  // How far the surface there lies above that at the cell's centre.
  rise: f32,
}

// How far the bed climbs from a point of the stencil to the next.
fn bed_step(points: Stencil, point: i32) -> f32 {
  let here = points[point];
  let next = points[point + 1];
  return select(next.w - here.w, 0.0, is_solid(smaller(here, next)));
}

// The same, for the face at `place` along its axis. Where periodic sides meet, a bed that does not repeat goes on as
// it does beside them.
fn bed_climb(points: Stencil, point: i32, place: i32) -> f32 {
#if ${continuesBed}
  let face = place + point - 2;
  let is_seam = (face == 0) | (face == select(grid.nx, grid.ny, ALONG_Y));
  if (is_seam & !is_solid(smaller(points[point], points[point + 1]))) {
    return 0.5 * (bed_step(points, point - 1) + bed_step(points, point + 1));
  }
#endif
  return bed_step(points, point);
}

// The change in depth, velocity and surface level from a cell to its neighbour. A solid mirrors the cell.
fn change_toward(own: State, neighbour: State, climb: f32) -> vec4f {
#if ${solids}
  let other = chosen(neighbour, reflected(own), is_solid(neighbour));
#else
  let other = neighbour;
#endif
  let deepening = other.x - own.x;
  return vec4f(deepening, velocity_of(other) - velocity_of(own), deepening + climb);
}

// In a lake it is the surface that is smooth, and in a sheet that follows the bed it is the depth. Limiting the surface
// of a sheet would imply steps in the bed that are not there, which make it ripple, or dam it. So as the surface gets
// steeper than the depth, its rise goes over to that of depth and bed together, short of the neighbours' levels.
fn surface_rise(limited: vec4f, gentlest: vec4f, bed_rise: f32) -> f32 {
  let lake = limited.w;
  let sheet = clamp(limited.x + bed_rise, min(0.75 * gentlest.w, 0.0), max(0.75 * gentlest.w, 0.0));
  return lake + (sheet - lake) * (lake * lake / max(lake * lake + limited.x * limited.x, TINY));
}

// The end of a cell that faces `ahead`. `climbs` are the bed's, from the cell to the one behind and the one ahead.
fn edge_toward(behind: State, own: State, ahead: State, climbs: vec2f) -> Edge {
  let before = -change_toward(own, behind, climbs.x);
  let after = change_toward(own, ahead, climbs.y);
  let change = 0.5 * limited_slope(before, after);
#if ${balanced}
  let rise = surface_rise(change, minmod(before, after), 0.5 * minmod(vec4f(-climbs.x), vec4f(climbs.y)).x);
#else
  let rise = change.x + 0.5 * climbs.y;
#endif
  return Edge(max(own.x + change.x, 0.0), velocity_of(own) + change.yz, rise);
}

fn mirrored_edge(edge: Edge) -> Edge {
  return Edge(edge.depth, edge.velocity * vec2f(-1.0, 1.0), edge.rise);
}
