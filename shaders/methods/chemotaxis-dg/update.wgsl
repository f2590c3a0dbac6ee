// One Runge-Kutta stage of a cell: Epshteyn and Kurganov (2008), (3.3) and (3.4). The mass matrix is the identity.

const FILLS_GHOSTS = false;

// By the order along x, then along y.
alias Rates = array<array<vec2f, ORDERS>, ORDERS>;

#if ${source}
// The case's formulas read the state through `load_input`, which here gives that at a Gauss point.
var<private> at_point: State;

fn load_input(index: i32) -> State {
  return at_point;
}

fn source_at(cell: vec2i, point: vec2i, state: vec2f) -> vec2f {
  at_point = State(state, 0.0, 0.0);
  let place = cell_centre(cell) + vec2f(gauss_place(point.x), gauss_place(point.y)) * vec2f(grid.dx, grid.dy);
  return formula_source(0, place, stage_time()).xy;
}
#endif

// The integrals over the cell of the drift and the source, one row of Gauss points at a time, so that each sum runs
// along one axis.
fn nonlinear_rates(cell: vec2i) -> Rates {
  let index = cell_index(cell);
  var sums = Rates();
  for (var row = 0; row < POINTS; row++) {
    // ρ, c, u and v as polynomials in x.
    var values = array<vec4f, ORDERS>();
    for (var in_x = 0; in_x < ORDERS; in_x++) {
      for (var in_y = 0; in_y < ORDERS - in_x; in_y++) {
        let climb = vec2f(gradient[gradient_index(index, 0, in_x, in_y)], gradient[gradient_index(index, 1, in_y, in_x)]);
        values[in_x] += legendre(in_y, row) * vec4f(input[mode_index(index, 0, in_x, in_y)], climb);
      }
    }
    // Integrated along x: the drift along x and along y, and then the source.
    var tested = array<vec4f, ORDERS>();
    for (var column = 0; column < POINTS; column++) {
      var value = vec4f();
      for (var in_x = 0; in_x < ORDERS; in_x++) {
        value += legendre(in_x, column) * values[in_x];
      }
      let weight = gauss_weight(column) * gauss_weight(row);
      let drift = weight * vec2f(grid.per_dx, grid.per_dy) * drift_flux(value.xx, value.zw);
#if ${source}
      let made = weight * source_at(cell, vec2i(column, row), value.xy);
#else
      let made = vec2f();
#endif
      for (var in_x = 0; in_x < ORDERS; in_x++) {
        tested[in_x] += vec4f(legendre_slope(in_x, column) * drift.x, legendre(in_x, column) * vec3f(drift.y, made));
      }
    }
    for (var in_x = 0; in_x < ORDERS; in_x++) {
      for (var in_y = 0; in_y < ORDERS - in_x; in_y++) {
        sums[in_x][in_y].x += legendre(in_y, row) * tested[in_x].x + legendre_slope(in_y, row) * tested[in_x].y;
#if ${source}
        sums[in_x][in_y] += legendre(in_y, row) * tested[in_x].zw;
#endif
      }
    }
  }
  return sums;
}

// The integral over the cell of diffusion along an axis. The slopes of two modes meet only if their orders are both
// even or both odd. The mean of their product is then 2 m (m + 1) times that of their high ends, m being the lower order.
fn diffusion_rate(index: i32, axis: i32, along: i32, across: i32) -> vec2f {
  var sum = vec2f();
  for (var other = 2 - (along & 1); other < ORDERS - across; other += 2) {
    let lower = min(along, other);
    sum += f32(2 * lower * (lower + 1)) * legendre(other, HIGH_END) * input[mode_index(index, axis, other, across)];
  }
  return per_width(axis) * diffusive_flux(per_width(axis) * legendre(along, HIGH_END) * sum);
}

// From the cell's two faces across an axis. `rates.adjoint` is the paper's ε.
fn face_rate(index: i32, axis: i32, along: i32, across: i32) -> vec2f {
  let low = faces[face_index(index, axis, across)];
  let high = faces[face_index(index + cell_stride(axis), axis, across)];
  let inflow = legendre(along, LOW_END) * low.xy - legendre(along, HIGH_END) * high.xy;
  let jumps = legendre_slope(along, LOW_END) * low.zw + legendre_slope(along, HIGH_END) * high.zw;
  return per_width(axis) * (inflow - rates.adjoint * diffusive_flux(0.5 * per_width(axis) * jumps));
}

fn rate_along(index: i32, axis: i32, along: i32, across: i32) -> vec2f {
  return diffusion_rate(index, axis, along, across) + face_rate(index, axis, along, across);
}

fn advance_cell(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let nonlinear = nonlinear_rates(at);
  var is_sound = true;
  for (var in_x = 0; in_x < ORDERS; in_x++) {
    for (var in_y = 0; in_y < ORDERS - in_x; in_y++) {
      let mode = mode_index(index, 0, in_x, in_y);
      let linear = reaction(input[mode]) + (rate_along(index, 0, in_x, in_y) + rate_along(index, 1, in_y, in_x));
      let rate = nonlinear[in_x][in_y] + linear;
      let result = base[mode] + stage.weight * ((input[mode] - base[mode]) + clock.time_step * rate);
      output[mode] = result;
      is_sound &= all_finite(result.xyxy);
    }
  }
  if (!is_sound) {
    report_fault(FAULT_NOT_FINITE, index);
  }
}
