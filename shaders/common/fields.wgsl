// How the passes treat the fields they advance. These are either the system's own state, or up to four
// tracers, each stored as density times its amount per unit mass, which have no direction and no bounds.

#if ${tracers}
fn field_turned(value: State) -> State { return value; }
fn field_reflected(value: State) -> State { return value; }
fn field_fault(value: State) -> u32 { return select(FAULT_NOT_FINITE, 0u, all_finite(value)); }
#else
fn field_turned(value: State) -> State { return turned(value); }
fn field_reflected(value: State) -> State { return reflected(value); }
fn field_fault(value: State) -> u32 { return fault_of(value); }
#endif

fn field_reflected_in_y(value: State) -> State {
  turn_site();
  let image = field_turned(field_reflected(field_turned(value)));
  turn_site();
  return image;
}

// The fastest wave leftward, rightward, downward and upward. One is negative where no wave runs that way.
fn outward_speeds(value: State) -> vec4f {
  turn_site();
  let along_y = wave_speeds(turned(value));
  turn_site();
  return vec4f(wave_speeds(value), along_y) * vec4f(-1.0, 1.0, -1.0, 1.0);
}
