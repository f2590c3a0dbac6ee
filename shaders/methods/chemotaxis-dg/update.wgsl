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
  return reaction(state) + formula_source(0, place, stage_time()).xy;
}
#else
fn source_at(cell: vec2i, point: vec2i, state: vec2f) -> vec2f {
  return reaction(state);
}
#endif

// The integrals over the cell, one row of Gauss points at a time, so that each sum runs along one axis.
fn volume_rates(cell: vec2i) -> Rates {
  let index = cell_index(cell);
  var sums = Rates();
  for (var row = 0; row < POINTS; row++) {
    // As polynomials in x: (ρ, c, u, v), and the slopes of ρ and c along y.
    var values = array<vec4f, ORDERS>();
    var rises = array<vec2f, ORDERS>();
    for (var in_x = 0; in_x < ORDERS; in_x++) {
      for (var in_y = 0; in_y < ORDERS - in_x; in_y++) {
        let mode = input[mode_index(index, 0, in_x, in_y)];
        let climb = vec2f(gradient[gradient_index(index, 0, in_x, in_y)], gradient[gradient_index(index, 1, in_y, in_x)]);
        values[in_x] += legendre(in_y, row) * vec4f(mode, climb);
        rises[in_x] += legendre_slope(in_y, row) * mode;
      }
    }
    // What meets a mode's value along y, and what meets its slope.
    var tested = array<vec4f, ORDERS>();
    for (var column = 0; column < POINTS; column++) {
      var value = vec4f();
      var slopes = vec4f();
      for (var in_x = 0; in_x < ORDERS; in_x++) {
        value += legendre(in_x, column) * values[in_x];
        slopes += vec4f(legendre_slope(in_x, column) * values[in_x].xy, legendre(in_x, column) * rises[in_x]);
      }
      let weight = gauss_weight(column) * gauss_weight(row);
      let along_x = weight * grid.per_dx * (drift_flux(value.xy, value.z) + diffusive_flux(grid.per_dx * slopes.xy));
      let along_y = weight * grid.per_dy * (drift_flux(value.xy, value.w) + diffusive_flux(grid.per_dy * slopes.zw));
      let made = weight * source_at(cell, vec2i(column, row), value.xy);
      for (var in_x = 0; in_x < ORDERS; in_x++) {
        tested[in_x] += vec4f(legendre_slope(in_x, column) * along_x + legendre(in_x, column) * made, legendre(in_x, column) * along_y);
      }
    }
    for (var in_x = 0; in_x < ORDERS; in_x++) {
      for (var in_y = 0; in_y < ORDERS - in_x; in_y++) {
        sums[in_x][in_y] += legendre(in_y, row) * tested[in_x].xy + legendre_slope(in_y, row) * tested[in_x].zw;
      }
    }
  }
  return sums;
}

// From the cell's two faces across an axis. `rates.adjoint` is the paper's ε.
fn face_rate(index: i32, axis: i32, along: i32, across: i32) -> vec2f {
  let low = faces[face_index(index, axis, across)];
  let high = faces[face_index(index + cell_stride(axis), axis, across)];
  let inflow = legendre(along, LOW_END) * low.xy - legendre(along, HIGH_END) * high.xy;
  let jumps = legendre_slope(along, LOW_END) * low.zw + legendre_slope(along, HIGH_END) * high.zw;
  return per_width(axis) * (inflow - rates.adjoint * diffusive_flux(0.5 * per_width(axis) * jumps));
}

fn advance_cell(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let volume = volume_rates(at);
  var is_sound = true;
  for (var in_x = 0; in_x < ORDERS; in_x++) {
    for (var in_y = 0; in_y < ORDERS - in_x; in_y++) {
      let rate = volume[in_x][in_y] + (face_rate(index, 0, in_x, in_y) + face_rate(index, 1, in_y, in_x));
      let mode = mode_index(index, 0, in_x, in_y);
      let result = base[mode] + stage.weight * ((input[mode] - base[mode]) + clock.time_step * rate);
      output[mode] = result;
      is_sound &= all_finite(result.xyxy);
    }
  }
  if (!is_sound) {
    report_fault(FAULT_NOT_FINITE, index);
  }
}
