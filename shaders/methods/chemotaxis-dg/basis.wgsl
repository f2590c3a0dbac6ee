// Polynomials of total degree below ORDERS in each cell, as products of Legendre polynomials whose squares have mean
// one. The buffer `basis` has them at POINTS Gauss points, and then at the two ends.

const MODES = ORDERS * (ORDERS + 1) / 2;
const LOW_END = POINTS;
const HIGH_END = POINTS + 1;

fn legendre(order: i32, point: i32) -> f32 {
  return basis[point * ORDERS + order].x;
}

// Per width of a cell.
fn legendre_slope(order: i32, point: i32) -> f32 {
  return basis[point * ORDERS + order].y;
}

fn gauss_weight(point: i32) -> f32 {
  return basis[point * ORDERS].z;
}

// From the centre, in cells.
fn gauss_place(point: i32) -> f32 {
  return basis[point * ORDERS].w;
}

fn per_width(axis: i32) -> f32 {
  return select(grid.per_dx, grid.per_dy, axis == 1);
}

fn cell_stride(axis: i32) -> i32 {
  return select(1, grid.stride, axis == 1);
}

// Where a cell's coefficient lies, for the mode with these orders along and across an axis.
fn mode_index(index: i32, axis: i32, along: i32, across: i32) -> i32 {
  let total = along + across;
  return index + (total * (total + 1) / 2 + select(across, along, axis == 1)) * grid.length;
}

// The same in `gradient`, for the component along that axis.
fn gradient_index(index: i32, axis: i32, along: i32, across: i32) -> i32 {
  return mode_index(index, axis, along, across) + axis * MODES * grid.length;
}

// The same for a polynomial on the face before a cell.
fn face_index(index: i32, axis: i32, across: i32) -> i32 {
  return index + (axis * ORDERS + across) * grid.length;
}
