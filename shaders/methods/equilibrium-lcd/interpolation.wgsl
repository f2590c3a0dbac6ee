// Ai-WENO-Z: WENO-Z of values divided by their mean distance from their mean, so that neither their level nor their
// size changes the weights. A disturbance of one part in a million is treated as one of order one would be.

fn invariant_rises(jumps: array<vec4f, 4>) -> Profile {
  let far = array<vec4f, 2>(-(jumps[0] + jumps[1]), jumps[2] + jumps[3]);
  let mean = 0.2 * ((far[0] + far[1]) + (jumps[2] - jumps[1]));
  let distances = ((abs(far[0] - mean) + abs(far[1] - mean)) + (abs(jumps[1] + mean) + abs(jumps[2] - mean))) + abs(mean);
  let spread = max(0.2 * distances, vec4f(LEAST_SIZE));
  let per_spread = 1.0 / spread;
  let rises = weno_rises(array<vec4f, 4>(jumps[0] * per_spread, jumps[1] * per_spread, jumps[2] * per_spread, jumps[3] * per_spread));
  return Profile(spread * rises[0], spread * rises[1], vec4f(), spread * rises[3], spread * rises[4]);
}
