// Kurganov and Petrova (2000), (4.3): half the diffusion, in every wave. Too little for sound, which rings.

fn anti_diffusion(fan: Fan) -> State {
  return 0.5 * (fan.right - fan.left);
}
