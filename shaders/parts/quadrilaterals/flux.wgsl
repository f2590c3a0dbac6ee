// The central-upwind flux through an edge of any direction. A system's four variables have a vector as their second
// and third. Turned into the edge's own frame, they need only the system's flux along x.

const BEHIND_WALL = vec4f(SOLID, 0.0, 0.0, 0.0);

fn is_wall(values: vec4f) -> bool {
  return values.x < 0.5 * SOLID;
}

// The vector as its parts across an edge and along it, and back.
fn to_edge_frame(values: vec4f, normal: vec2f) -> vec4f {
  return vec4f(values.x, values.y * normal.x + values.z * normal.y, values.z * normal.x - values.y * normal.y, values.w);
}

fn from_edge_frame(values: vec4f, normal: vec2f) -> vec4f {
  return to_edge_frame(values, vec2f(normal.x, -normal.y));
}

// The values before and after an edge, in its frame. A wall reflects the other side.
fn facing_values(before: vec4f, after: vec4f, normal: vec2f) -> mat2x4f {
  let left = to_edge_frame(select(before, vec4f(), is_wall(before)), normal);
  let right = to_edge_frame(select(after, vec4f(), is_wall(after)), normal);
  let mirror = vec4f(1.0, -1.0, 1.0, 1.0);
  return mat2x4f(select(left, mirror * right, is_wall(before)), select(right, mirror * left, is_wall(after)));
}

struct EdgeSide {
  conserved: State,
  flux: State,
  // The slowest and the fastest.
  waves: vec2f,
}

fn flux_between(left: EdgeSide, right: EdgeSide) -> vec4f {
  let jump = right.conserved - left.conserved;
  let flux_jump = right.flux - left.flux;
  let speeds = one_sided_speeds(left.waves, right.waves);
#if ${antiDiffusion}
  let undiffused = undiffused_jump(jump, flux_jump, speeds);
#else
  let undiffused = State();
#endif
  return plane_of(0.5 * (left.flux + right.flux) - central_upwind_dissipation(jump, flux_jump, undiffused, speeds, TINY), 0);
}
