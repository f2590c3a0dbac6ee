// The thickness that goes with a flux of momentum: the cubic q²/h + b h²/2 = P of Kurganov, Liu and Zeitlin (2021),
// (A8). It is solved without trigonometry, which WGSL leaves coarse.

// Of the two positive roots, that nearer to `guess`; `guess` itself if there is none.
fn thickness_for(momentum_flux: f32, q: f32, b: f32, guess: f32) -> f32 {
  // At the least flux that this discharge can have, the roots meet at `critical`.
  let per_buoyancy = 1.0 / max(b, TINY);
  let critical = sqrt(max((2.0 / 3.0) * momentum_flux * per_buoyancy, TINY));
  let load = q * q * per_buoyancy;
  let margin = 1.0 - load / max(critical * critical * critical, TINY);

  // The slow root is critical (1 + 2s), where 6s² + 4s³ = margin. A cubic in the margin's root starts Newton's method
  // within a thousandth of it.
  let root = sqrt(max(margin, 1e-20));
  var s = root * (0.408248 + root * (-0.0545 + root * 0.012277));
  for (var turn = 0; turn < 2; turn++) {
    s -= (s * s * (6.0 + 4.0 * s) - root * root) / (12.0 * s * (1.0 + s));
  }
  let slow = critical * (1.0 + 2.0 * s);
  var thickness = slow;
  // The fast root is thinner than critical, so only a thin guess can be nearer to it.
  if (guess + guess < slow + critical) {
    let product = 2.0 * load / slow;
    let fast = 2.0 * product / (slow + sqrt(slow * slow + 4.0 * product));
    thickness = select(slow, fast, (guess + guess < slow + fast) & (fast > TINY));
  }
  return select(guess, thickness, (momentum_flux > 0.0) & (margin >= 0.0));
}
