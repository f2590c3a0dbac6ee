// The fan is level, as in the flux of Harten, Lax and van Leer.

fn anti_diffusion(fan: Fan) -> State {
  return State();
}
