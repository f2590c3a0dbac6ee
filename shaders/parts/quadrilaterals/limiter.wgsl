// The minmod limiter on quadrilaterals: section 3.2 of Liu, Chertock, Kurganov and Wolfkill (2019). It works on four
// variables at once. Reads the record `limiter`, and `stencils` of src/schemes/parts/quadrilaterals/geometry.ts.

// Whatever a cell has four of, be they components, columns or planes of a buffer, is in this order.
const EAST = 0;
const NORTH = 1;
const WEST = 2;
const SOUTH = 3;

// The x and the y of four vectors, or the slopes along x and y of four variables.
struct Fourfold {
  x: vec4f,
  y: vec4f,
}

fn stencil_plane(index: i32, plane: i32) -> Fourfold {
  return Fourfold(stencils[index + 2 * plane * grid.length], stencils[index + (2 * plane + 1) * grid.length]);
}

fn to_neighbours(index: i32) -> Fourfold { return stencil_plane(index, 0); }
fn to_midpoints(index: i32) -> Fourfold { return stencil_plane(index, 1); }

// The plane through a cell's centroid and those of two neighbours.
fn plane_through(changes: mat4x4f, to: Fourfold, first: i32, second: i32) -> Fourfold {
  let per_area = 1.0 / (to.x[first] * to.y[second] - to.x[second] * to.y[first]);
  return Fourfold(
    changes[first] * (to.y[second] * per_area) - changes[second] * (to.y[first] * per_area),
    changes[second] * (to.x[first] * per_area) - changes[first] * (to.x[second] * per_area),
  );
}

// The minmod of the mean of four slopes and of theta times each.
fn limited_mean(a: vec4f, b: vec4f, c: vec4f, d: vec4f) -> vec4f {
  let least = min(limiter.theta * max(max(a, b), max(c, d)), vec4f());
  let most = max(limiter.theta * min(min(a, b), min(c, d)), vec4f());
  return min(max(0.25 * ((a + c) + (b + d)), least), most);
}

// From the changes toward a cell's four neighbours to those toward the midpoints of its edges.
fn changes_to_edges(index: i32, changes: mat4x4f) -> mat4x4f {
  let neighbours = to_neighbours(index);
  let a = plane_through(changes, neighbours, EAST, NORTH);
  let b = plane_through(changes, neighbours, NORTH, WEST);
  let c = plane_through(changes, neighbours, WEST, SOUTH);
  let d = plane_through(changes, neighbours, SOUTH, EAST);
  let slope = Fourfold(limited_mean(a.x, b.x, c.x, d.x), limited_mean(a.y, b.y, c.y, d.y));
  let to = to_midpoints(index);
  return mat4x4f(
    slope.x * to.x[EAST] + slope.y * to.y[EAST],
    slope.x * to.x[NORTH] + slope.y * to.y[NORTH],
    slope.x * to.x[WEST] + slope.y * to.y[WEST],
    slope.x * to.x[SOUTH] + slope.y * to.y[SOUTH],
  );
}

// The change toward a neighbour. Behind a wall stands the cell's mirror image, straight across from it.
fn change_toward(index: i32, side: i32, own: vec4f, neighbour: vec4f) -> vec4f {
  if (is_wall(neighbour)) {
    let to = to_neighbours(index);
    let across = vec2f(to.x[side], to.y[side]);
    return vec4f(0.0, -2.0 * dot(own.yz, across) / dot(across, across) * across, 0.0);
  }
  return neighbour - own;
}
