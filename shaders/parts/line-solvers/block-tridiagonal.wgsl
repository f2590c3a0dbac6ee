// below x[j-1] + x[j] + above x[j+1] = right, where the blocks couple the components of a state of one plane.

struct Row {
  below: mat4x4f,
  above: mat4x4f,
  right: vec4f,
}

// The latest row, as x[j] + above x[j+1] = right.
struct Eliminated {
  above: mat4x4f,
  right: vec4f,
}

struct Known {
  value: vec4f,
}

const IDENTITY = mat4x4f(vec4f(1.0, 0.0, 0.0, 0.0), vec4f(0.0, 1.0, 0.0, 0.0), vec4f(0.0, 0.0, 1.0, 0.0), vec4f(0.0, 0.0, 0.0, 1.0));

// By cofactors, which need no search for pivots and do not mind how the components are scaled.
fn inverse_of(m: mat4x4f) -> mat4x4f {
  let s = cross(m[0].xyz, m[1].xyz);
  let t = cross(m[2].xyz, m[3].xyz);
  let u = m[0].xyz * m[1].w - m[1].xyz * m[0].w;
  let v = m[2].xyz * m[3].w - m[3].xyz * m[2].w;
  let adjugate = transpose(mat4x4f(
    vec4f(cross(m[1].xyz, v) + t * m[1].w, -dot(m[1].xyz, t)),
    vec4f(cross(v, m[0].xyz) - t * m[0].w, dot(m[0].xyz, t)),
    vec4f(cross(m[3].xyz, u) + s * m[3].w, -dot(m[3].xyz, s)),
    vec4f(cross(u, m[2].xyz) - s * m[2].w, dot(m[2].xyz, s)),
  ));
  return adjugate * (1.0 / (dot(s, v) + dot(t, u)));
}

fn eliminated(before: Eliminated, row: Row) -> Eliminated {
  let per_pivot = inverse_of(IDENTITY - row.below * before.above);
  return Eliminated(per_pivot * row.above, per_pivot * (row.right - row.below * before.right));
}

#if ${forward}
fn keep_eliminated(slot: i32, rows: Eliminated) {
  for (var column = 0; column < 4; column++) {
    line_factors[slot + column * grid.length] = rows.above[column];
  }
  store_line_rights(slot, rows.right);
}
#else
fn substituted(after: Known, slot: i32) -> Known {
  var value = load_line_rights(slot);
  for (var column = 0; column < 4; column++) {
    value -= line_factors[slot + column * grid.length] * after.value[column];
  }
  return Known(value);
}
#endif
