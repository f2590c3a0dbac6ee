// Hyperviscosity acts after every fifth step, for five steps' time. Its passes take the record `turn` for their clock.

const STEPS_BETWEEN = 5u;

fn plan_smoothing(at: vec2i) {
  turn.running = u32((clock.running != 0u) & (clock.rejected == 0u) & (clock.steps % STEPS_BETWEEN == 0u));
  turn.spread = turn.hyperviscosity * f32(STEPS_BETWEEN) * clock.time_step;
}
