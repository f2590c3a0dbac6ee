// A step is sized by the waves at its start, and those of a typed-in law may be at rest there. This looks at a stage
// that stands for the step's end, and has the step halved if its waves go over twice as far as was meant.

const FILLS_GHOSTS = false;

fn catch_outrun(at: vec2i) {
  let state = load_input(cell_index(at));
  if ((clock.running == 0u) | is_solid(state)) {
    return;
  }
  stand_in(at, stage_time());
  let crossings = outward_speeds(state) * vec2f(grid.per_dx, grid.per_dy).xxyy;
  if (any(clock.time_step * crossings > vec4f(2.0 * goal.cfl))) {
    report_fault(FAULT_OUTRUN, cell_index(at));
  }
}
