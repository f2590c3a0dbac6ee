// The forcing of Wang, Wang, Xiao, Shi and Chen (2010), (32)-(37): after each step, the velocity in the two lowest
// shells of wave vectors is scaled back to a given energy. So few modes need no fast transform.
//
// A mode holds the complex amplitudes of u and v. Those of the opposite wave vectors are their conjugates, and are left out.

const MODES = 10;
const MODES_OF_FIRST_SHELL = 4;

fn wave_vector(mode: i32) -> vec2i {
  var vectors = array<vec2i, MODES>(
    vec2i(1, 0), vec2i(0, 1), vec2i(1, 1), vec2i(-1, 1),
    vec2i(2, 0), vec2i(0, 2), vec2i(2, 1), vec2i(-2, 1), vec2i(1, 2), vec2i(-1, 2),
  );
  return vectors[mode];
}

// Both amplitudes, times exp(i k θ). `circle` holds the cosine and sine of θ, for each column and then for each row.
fn rotated(amplitudes: vec4f, place: i32, k: i32) -> vec4f {
  let once = circle[place];
  let twice = vec2f(once.x * once.x - once.y * once.y, 2.0 * once.x * once.y);
  let phase = select(select(vec2f(1.0, 0.0), once, k != 0), twice, abs(k) == 2);
  return phase.x * amplitudes + select(phase.y, -phase.y, k < 0) * vec4f(-1.0, 1.0, -1.0, 1.0) * amplitudes.yxwz;
}

#if ${transforms}
// `at.y` is the wave number along y.
fn transform_column(at: vec2i) {
  var sum = vec4f();
  for (var row = 0; row < grid.ny; row++) {
    let gas = gas_of(load_state(cell_index(vec2i(at.x, row))));
    sum += rotated(vec4f(gas.u, 0.0, gas.v, 0.0), grid.nx + row, -at.y);
  }
  columns[at.y * grid.nx + at.x] = sum / f32(grid.ny);
}

fn transform_mode(at: vec2i) {
  let k = wave_vector(at.x);
  var sum = vec4f();
  for (var column = 0; column < grid.nx; column++) {
    sum += rotated(columns[k.y * grid.nx + column], column, -k.x);
  }
  modes[at.x] = sum / f32(grid.nx);
}

// (33), or all of the mode.
fn forced_part(mode: i32) -> vec4f {
  let k = vec2f(wave_vector(mode));
  let along = (k.x * modes[mode].xy + k.y * modes[mode].zw) / dot(k, k);
  return modes[mode] - forcing.projects * vec4f(k.x * along, k.y * along);
}

// (37), for the shell `at.x`. Where the rest alone exceeds the goal, the forced part is removed. One that has sunk
// into rounding has no direction to grow in, and is left alone.
fn amplify_shell(at: vec2i) {
  let first = select(0, MODES_OF_FIRST_SHELL, at.x == 1);
  let end = select(MODES_OF_FIRST_SHELL, MODES, at.x == 1);
  let goal = select(forcing.first_energy, forcing.second_energy, at.x == 1);
  var forced = 0.0;
  var rest = 0.0;
  for (var mode = first; mode < end; mode++) {
    let part = forced_part(mode);
    forced += dot(part, part);
    rest += dot(modes[mode] - part, modes[mode] - part);
  }
  let factor = select(1.0, sqrt(max(goal - rest, TINY) / max(forced, TINY)), forced > 1e4 * ROUNDING * ROUNDING * goal);
  for (var mode = first; mode < end; mode++) {
    modes[mode] = (factor - 1.0) * forced_part(mode);
  }
}
#else
// Density and pressure stay as they are.
fn force_cell(at: vec2i) {
  if ((clock.running == 0u) | (clock.rejected != 0u)) {
    return;
  }
  var push = vec2f();
  for (var mode = 0; mode < MODES; mode++) {
    let k = wave_vector(mode);
    push += 2.0 * rotated(rotated(modes[mode], grid.nx + at.y, k.y), at.x, k.x).xz;
  }
  let before = load_state(cell_index(at));
  let gained = before.x * push;
  store_state(cell_index(at), before + State(0.0, gained, dot(push, before.yz + 0.5 * gained)));
}
#endif
