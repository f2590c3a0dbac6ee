// Each cell's rate of change: (2.1), or (3.2) with Remark 3.1, of Chu, Kurganov, Mohammadian and Zheng (2023).

// The most of its vehicles that a cell may lose in one stage.
const MOST_DRAINED = 0.999;

// What it keeps in any case, so that stage after stage cannot drain it to where a GPU flushes the rest to zero.
const LEAST_VEHICLES = 1e-20;

fn path_across(index: i32) -> State {
  let start = faces[slot(index, RIGHT_SIDE)];
  let end = faces[slot(index + 1, LEFT_SIDE)];
#if ${fifthOrder}
  let quarters = array<State, 2>(faces[slot(index, RIGHT_QUARTER)], faces[slot(index + 1, LEFT_QUARTER)]);
  return curved_path(array<State, 5>(start, quarters[0], input[index], quarters[1], end));
#else
  return straight_path(start, end);
#endif
}

// Times the square of the cell's width. It is of sixth order with A-WENO, so that the scheme keeps its fifth.
fn second_difference(index: i32) -> State {
  var bends: array<State, 3>;
  for (var reach = 1; reach <= 3; reach++) {
    bends[reach - 1] = (input[index + reach] - input[index]) + (input[index - reach] - input[index]);
  }
  return chosen(bends[0], 1.5 * bends[0] - 0.15 * bends[1] + bends[2] / 90.0, ${fifthOrder});
}

// The share of the flow out of a cell that it has the vehicles for.
fn affordable_share(index: i32) -> f32 {
  let outflow = max(faces[slot(index + 1, OUT_OF_LEFT)].x, 0.0) - min(faces[slot(index, INTO_RIGHT)].x, 0.0);
  let leaving = clock.euler_step * grid.per_dx * outflow;
  let available = MOST_DRAINED * max(input[index].x - LEAST_VEHICLES, 0.0);
  return select(1.0, available / max(leaving, TINY), leaving > available);
}

fn passing_share(face: i32) -> f32 {
#if ${positivity}
  return select(affordable_share(face), affordable_share(face - 1), faces[slot(face, INTO_RIGHT)].x > 0.0);
#else
  return 1.0;
#endif
}

// Where the flow is cut back, the vehicles take along just what each of them has. What stays behind in the drained cell
// would otherwise give the few that are left any speed.
fn through(face: i32, item: i32) -> State {
  let flux = faces[slot(face, item)];
  let donor = input[face - i32(flux.x > 0.0)];
  let share = passing_share(face);
  return select(flux, flux.x * share * (donor / max(donor.x, TINY)), (CARRIED > State()) & vec4(share < 1.0));
}

fn cell_rate(cell: vec2i) -> State {
  let index = cell_index(cell);
  if (passing_share(index) < 1.0) {
    atomicAdd(&tally.limited, 1u);
  }
  var change = path_conservative_change(through(index, INTO_RIGHT), through(index + 1, OUT_OF_LEFT), path_across(index));
#if ${relaxes}
  change += grid.per_dx * diffusivity(input[index]) * second_difference(index);
#endif
  return grid.per_dx * change;
}
