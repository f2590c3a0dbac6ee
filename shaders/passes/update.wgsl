// Advances one cell through a Runge-Kutta stage, and checks the result.

const FILLS_GHOSTS = false;

#if ${!placesCells}
fn place_of(cell: vec2i) -> vec2f {
  return cell_centre(cell);
}
#endif

#if ${damped}
// The share of each component that is taken away in a unit of time.
fn damping_in(cell: vec2i, current: State) -> State {
  var rates = State();
#if ${systemDamping}
  rates += system_damping(current);
#endif
#if ${formulaDamping}
  rates += formula_damping(cell_index(cell), place_of(cell), stage_time());
#endif
  return rates;
}
#endif

// `current` is the stage's input and `rate` its rate of change. Returns the new state's speeds.
fn update_cell(cell: vec2i, current: State, rate: State) -> vec4f {
  let index = cell_index(cell);
  let start = load_state(index);
  stand_in(cell, stage_time());
#if ${addsKept}
  let kept = stage.kept_weight * (load_backup(index) - start);
#endif
#if ${lastStage}
  store_backup(index, start);
#endif
#if ${solids}
  if (is_solid(current)) {
#if ${!lastStage}
    store_output(index, current);
#endif
    return NO_SPEEDS;
  }
#endif
  var total_rate = rate;
#if ${addedRate}
  total_rate += added_rate(cell);
#endif
#if ${systemSource}
  total_rate += system_source(current);
#endif
#if ${formulaSource}
  total_rate += formula_source(index, place_of(cell), stage_time());
#endif
#if ${damped}
  let damping = damping_in(cell, current);
#if ${explicitDamping}
  total_rate -= times(damping, current);
#else
  // A rate that has turned negative is growth, which stays explicit.
  total_rate -= times(smaller(damping, State()), current);
  let stiffness = clock.euler_step * larger(damping, State());
#endif
#endif
  // As an increment of the step's start: weights such as 1/3 and 2/3, rounded apart, would leak mass.
  var increment = stage.weight * ((current - start) + clock.euler_step * total_rate);
#if ${addsKept}
  increment += kept;
#endif
  var stepped = start + increment;
#if ${corrects}
  stepped = current;
#endif
#if ${damped}
#if ${corrects}
  stepped = corrected_step(current, clock.euler_step * total_rate, stiffness);
#elif ${!explicitDamping}
  stepped = where_above(stepped, semi_implicit_stage(start, current, clock.euler_step * total_rate, stiffness), stiffness, State());
#endif
#endif
#if ${finishes}
  stepped = finish_stage(cell, stepped);
#endif
  stepped = without_padding(stepped);
#if ${repairs}
  let next = repaired(stepped);
#else
  let next = stepped;
#endif
#if ${lastStage}
  store_state(index, next);
#else
  store_output(index, next);
#endif

  let fault = field_fault(next);
  if ((fault != 0u) | !is_same(next, stepped)) {
    if (fault == 0u) {
      atomicAdd(&tally.repaired, 1u);
    } else {
      report_fault(fault, index);
    }
  }
#if ${measuresSpeeds}
  return select(NO_SPEEDS, outward_speeds(next), fault == 0u);
#else
  return NO_SPEEDS;
#endif
}
