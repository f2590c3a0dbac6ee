// Where cells lie in a field: row after row, inside a frame of ghost cells. Reads the record `grid`.

// Keeps divisors and the arguments of square roots in range. The host scales the data to order one.
const TINY = 1e-30;

// A solid cell holds this as its first component, so that stencils and ghost cells need no second array to see it.
const SOLID = -1e30;

// Every system's first fault.
const FAULT_NOT_FINITE = 1u;

// Where there is no wave, so that any true speed is larger.
const NO_SPEEDS = vec4f(-1e30);

fn cell_index(cell: vec2i) -> i32 {
  return (grid.origin + cell.y * grid.stride) + cell.x;
}

// For a pass over the grid and so many layers around it. 1-D has none along y.
fn framed_cell(at: vec2i, layers: i32) -> vec2i {
  return at - vec2i(layers, select(0, layers, grid.per_dy > 0.0));
}

// In the case's own units, as formulas expect.
fn cell_centre(cell: vec2i) -> vec2f {
  return vec2f(grid.x, grid.y) + (vec2f(cell) + 0.5) * vec2f(grid.dx, grid.dy);
}

// The rows of one strip, from the first up to but not including the second.
fn rows_of_strip(strip: i32) -> vec2i {
  return vec2i(strip * grid.strip_height, min((strip + 1) * grid.strip_height, grid.ny));
}
