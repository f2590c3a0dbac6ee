// Polynomials on faces. A pass over faces has those across x in its first ny + 1 rows, and those across y in the rest.

alias Trace = array<vec4f, ORDERS>;

struct FacePlace {
  axis: i32,
  // Of the cell after it.
  index: i32,
  is_inner: bool,
}

fn face_at(at: vec2i) -> FacePlace {
  let axis = i32(at.y > grid.ny);
  let row = at.y - axis * (grid.ny + 1);
  let is_inner = (at.x >= 1 - axis) & (at.x < grid.nx) & (row >= axis) & (row < grid.ny);
  return FacePlace(axis, cell_index(vec2i(at.x, row)), is_inner);
}

// ρ and c at one end of a cell, then their slopes along the axis.
fn trace_of(index: i32, axis: i32, end: i32) -> Trace {
  var trace = Trace();
  for (var across = 0; across < ORDERS; across++) {
    for (var along = 0; along < ORDERS - across; along++) {
      let mode = input[mode_index(index, axis, along, across)];
      trace[across] += vec4f(legendre(along, end) * mode, per_width(axis) * legendre_slope(along, end) * mode);
    }
  }
  return trace;
}

fn value_on_face(trace: Trace, point: i32) -> vec4f {
  var value = vec4f();
  for (var across = 0; across < ORDERS; across++) {
    value += legendre(across, point) * trace[across];
  }
  return value;
}

// Adds a Gauss point's part to the projection of a function. What is linear in the traces needs none.
fn add_point(sums: ptr<function, array<f32, ORDERS>>, point: i32, value: f32) {
  for (var across = 0; across < ORDERS; across++) {
    (*sums)[across] += gauss_weight(point) * legendre(across, point) * value;
  }
}

// Nothing crosses a wall, and nothing jumps there.
fn store_face(face: FacePlace, across: i32, mode: vec4f) {
  faces[face_index(face.index, face.axis, across)] = select(vec4f(), mode, face.is_inner);
}

// Epshteyn and Kurganov (2008), (3.9), from the attractant's slope on each side.
fn drift_speeds(climbs: vec2f) -> vec2f {
  return one_sided_speeds(parameters.chi * climbs.xx, parameters.chi * climbs.yy);
}
