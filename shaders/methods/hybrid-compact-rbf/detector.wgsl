// The shock detector of Wang, Gao, Wang, Wen and Don, section 5, along the lines of one axis.
// It watches density and pressure, as the two components of a `vec2f`.

const GROUP = 20;

// The cells on each side of an outlier that are flagged with it, and the shortest run that may stay unflagged (Remark 2).
const BUFFER = 3;
const LEAST_GAP = 9;

fn is_idle() -> bool {
  return (clock.running | occasion.showing) == 0u;
}

fn index_at(line: i32, place: i32) -> i32 {
  return cell_index(select(vec2i(place, line), vec2i(line, place), ALONG_Y));
}

// The last block of a line moves back until it fits.
fn start_of_block(block: i32) -> i32 {
  return min(block * detector.block, detector.cells - detector.block);
}

#if ${jumps}
fn watched(state: State) -> vec2f {
  return vec2f(state.x, roughness_quantity(state)) * vec2f(detector.density, detector.pressure);
}

// Across the face before each cell, ghost cells too. Rounding counts as no jump (Remark 8), and so does a solid's face.
fn find_jump(at: vec2i) {
  if (is_idle()) {
    return;
  }
  let index = point_index(cell_index(at), 1);
  let before = load_input(point_index(index, 2));
  let after = load_input(index);
  let jump = watched(after) - watched(before);
  let is_flat = abs(jump) <= max(1e-10, 8.0 * ROUNDING) * watched(after);
  jumps[index] = select(select(jump, vec2f(), is_flat), vec2f(), is_solid(smaller(before, after)));
}
#endif

#if ${blocks}
// Remark 8: a block without a jump need not be interpolated. `at` is its line and its place on that.
fn survey_block(at: vec2i) {
  if (is_idle()) {
    return;
  }
  var greatest = vec2f();
  for (var jump = 0; jump < detector.block + 5; jump++) {
    greatest = max(greatest, abs(jumps[index_at(at.x, start_of_block(at.y) + jump - 2)]));
  }
  has_jumps[at.y * detector.lines + at.x] = f32(any(greatest > vec2f()));
}
#endif

#if ${scales}
// The scale d = g'², with g the multiquadric interpolant of the cell's block: (4). Returns the cell's share of the mean.
fn find_scale(at: vec2i) -> vec4f {
  if (is_idle()) {
    return vec4f();
  }
  // Either way, neighbouring invocations read neighbours in memory.
  let line = select(at.y / detector.blocks, at.x, ALONG_Y);
  let block = select(at.y % detector.blocks, at.y / detector.block, ALONG_Y);
  let row = select(at.x, at.y % detector.block, ALONG_Y);
  let start = start_of_block(block);
  if (start + row < block * detector.block) {
    return vec4f();
  }
  var slope = vec2f();
  if (has_jumps[block * detector.lines + line] > 0.0) {
    for (var jump = 0; jump < detector.block + 5; jump++) {
      slope += slope_weights[jump * detector.block + row] * jumps[index_at(line, start + jump - 2)];
    }
  }
  let index = index_at(line, start + row);
  let solid = is_solid(load_input(index));
  let scale = vec4f(select(slope * slope, vec2f(), solid), f32(solid), 0.0);
  marked[index] = scale;
  return scale * detector.per_cell;
}
#endif

#if ${fences}
// Tukey's upper fence Q₃ + 3 (Q₃ − Q₁) of section 4. The quartiles of twenty values need only the six at each end.
fn fence_of_group(line: i32, start: i32, size: i32) -> vec2f {
  var least: array<vec2f, 6>;
  var greatest: array<vec2f, 6>;
  for (var rank = 0; rank < 6; rank++) {
    least[rank] = vec2f(1e37);
  }
  for (var member = 0; member < GROUP; member++) {
    var low = scales[index_at(line, start + member * size / GROUP)].xy;
    var high = low;
    for (var rank = 0; rank < 6; rank++) {
      let displaced_low = max(least[rank], low);
      let displaced_high = min(greatest[rank], high);
      least[rank] = min(least[rank], low);
      greatest[rank] = max(greatest[rank], high);
      low = displaced_low;
      high = displaced_high;
    }
  }
  let third = 0.5 * (greatest[4] + greatest[5]);
  return third + 3.0 * (third - 0.5 * (least[4] + least[5]));
}

// One invocation for each group. It marks the outliers in z, and caps their scales at the mean for a further round
// (section 6.2), whose mean it returns a share of.
fn mark_outliers(at: vec2i) -> vec4f {
  if (is_idle()) {
    return vec4f();
  }
  let size = min(GROUP, detector.cells);
  let first = at.y * GROUP;
  let mean = mean_scale[0].xy;
  let fence = max(mean, fence_of_group(at.x, min(first, detector.cells - size), size));
  var sum = vec2f();
  for (var place = first; place < min(first + GROUP, detector.cells); place++) {
    let scale = scales[index_at(at.x, place)];
    let outlying = scale.xy > fence;
    let capped = select(scale.xy, mean, outlying);
    marked[index_at(at.x, place)] = vec4f(capped, max(scale.z, f32(any(outlying))), 0.0);
    sum += capped;
  }
  return vec4f(sum * detector.per_cell, 0.0, 0.0);
}
#endif

#if ${flags}
// What lies beyond an open side counts as an outlier, so the faces near it take WENO.
fn is_outlier(line: i32, place: i32) -> bool {
  if ((place >= 0) & (place < detector.cells)) {
    return scales[index_at(line, place)].z > 0.0;
  }
  return detector.periodic == 0 || scales[index_at(line, (place + LEAST_GAP * detector.cells) % detector.cells)].z > 0.0;
}

// A face takes WENO if either of its cells is flagged.
fn flag_face(at: vec2i) {
  if (is_idle()) {
    return;
  }
  let line = select(at.y, at.x, ALONG_Y);
  let place = select(at.x, at.y, ALONG_Y);
  // The cells between the face and the nearest outlier on each side. One further off could close no gap here.
  var clear = vec2i(LEAST_GAP);
  for (var between = LEAST_GAP - BUFFER - 2; between >= 0; between--) {
    clear = select(clear, vec2i(between), vec2<bool>(is_outlier(line, place - 1 - between), is_outlier(line, place + between)));
  }
  let flagged = (min(clear.x, clear.y) <= BUFFER) | (clear.x + clear.y < LEAST_GAP);
  flags[cell_index(at)] = f32(flagged | (detector.everywhere != 0));
}
#endif
