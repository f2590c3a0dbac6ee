// Kurganov and Lin (2007): the smaller of the two jumps between the fan's mean and its sides.

fn anti_diffusion(fan: Fan) -> State {
  let flux_jump = flux_of(fan.right) - flux_of(fan.left);
  return undiffused_jump(fan.right - fan.left, flux_jump, vec2f(fan.leftward, fan.rightward)) * fan.per_width;
}
