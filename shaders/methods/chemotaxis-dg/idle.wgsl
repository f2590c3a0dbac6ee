// The gradient of the state itself, which the first stage uses, is found between steps. It is wanted at the start too.
fn is_idle() -> bool {
  return (clock.running == 0u) & (stage.number > 0u);
}
