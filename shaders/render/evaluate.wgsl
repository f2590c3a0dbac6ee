// Works out one field in every cell, and its extremes. Follows a scheme's readout, and `field_at(cell)`.

struct Request {
  offset: f32,
  // The key of the largest value that the pass before this one found.
  peak: u32,
}

@group(1) @binding(0) var<uniform> request: Request;
@group(1) @binding(1) var<storage, read_write> values: array<f32>;
// Keys of the largest value, of minus the least, and of minus the least that is positive. Zero at the start.
@group(1) @binding(2) var<storage, read_write> extremes: array<atomic<u32>, 3>;

// Keys are in the order of the numbers that they stand for, and atomics take integers only.
fn key_of(value: f32) -> u32 {
  let bits = bitcast<u32>(value);
  return select(bits | 0x80000000u, ~bits, bits >= 0x80000000u);
}

// Zero if that value is negative, as -0 is to a key, or if there was none.
fn peak_value() -> f32 {
  return bitcast<f32>(max(request.peak, 0x80000000u) & 0x7fffffffu);
}

fn is_fluid(cell: vec2i) -> bool {
  return all(cell >= vec2i(0)) && all(cell < vec2i(grid.nx, grid.ny)) && !read_solid(cell);
}

// As `derivative` of src/systems/derivatives.ts: central, and one-sided at an edge or a solid.
fn difference(cell: vec2i, slot: i32, along: vec2i) -> f32 {
  let ahead = i32(is_fluid(cell + along));
  let behind = i32(is_fluid(cell - along));
  let rise = read_variable(cell + ahead * along, slot) - read_variable(cell - behind * along, slot);
  return rise / f32(max(ahead + behind, 1));
}

fn gradient(cell: vec2i, slot: i32) -> vec2f {
  return vec2f(difference(cell, slot, vec2i(1, 0)) * grid.per_dx, difference(cell, slot, vec2i(0, 1)) * grid.per_dy);
}

// Each invocation takes a column of ROWS cells, so that few of them meet at the atomics.
@compute @workgroup_size(WORKGROUP_SIZE)
fn evaluate(@builtin(global_invocation_id) id: vec3u) {
  let column = i32(id.x);
  if (column >= grid.nx) { return; }
  var keys = vec3u(0u);
  for (var row = i32(id.y) * ROWS; row < min((i32(id.y) + 1) * ROWS, grid.ny); row++) {
    let cell = vec2i(column, row);
    var value = SOLID;
    if (!read_solid(cell)) {
      value = field_at(cell) + request.offset;
      keys = max(keys, vec3u(key_of(value), key_of(-value), select(0u, key_of(-value), value > 0.0)));
    }
    values[row * grid.nx + column] = value;
  }
  for (var kind = 0; kind < 3; kind++) {
    if (keys[kind] > atomicLoad(&extremes[kind])) { atomicMax(&extremes[kind], keys[kind]); }
  }
}
