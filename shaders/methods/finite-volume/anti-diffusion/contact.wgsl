// Kurganov and Petrova (2000), (3.7) with (4.11): the contact alone is not diffused. This is twice the printed q,
// which would remove half of that diffusion and smear the steady contact that the paper shows as exact.

fn anti_diffusion(fan: Fan) -> State {
  return contact_part(fan.left, fan.right);
}
