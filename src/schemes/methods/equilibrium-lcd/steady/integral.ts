// The quadrature of shaders/methods/equilibrium-lcd/integrals.wgsl, in float64 on the host. A steady state with
// friction or weight is steady to rounding only if it is built with the very same sums.

const EPSILON = 1e-12;
const LINEAR_WEIGHTS = { end: [1, 10, 5], quarter: [7, 42, 15] };
/** (3.4) of Chu, Kurganov, Mohammadian and Zheng (2023), times 1890, without the first point's row and column. */
const QUADRATURE = [
  [0, 2112, -1024, 384],
  [-2112, 0, 2112, -804],
  [1024, -2112, 0, 1472],
  [-384, 804, -1472, 945],
];

/** By Ai-WENO-Z, a quarter and half a cell ahead of the middle of five points, from their four differences. */
function risesAhead(a: number, b: number, c: number, d: number): [number, number] {
  const mean = (d - a + 2 * (c - b)) / 5;
  const distances = Math.abs(a + b + mean) + Math.abs(b + mean) + Math.abs(c - mean) + Math.abs(c + d - mean);
  const spread = (distances + Math.abs(mean)) / 5;
  if (spread === 0) return [0, 0];
  const bends = [b - a, c - b, d - c];
  const slopes = [b + bends[0] / 2, (b + c) / 2, c - bends[2] / 2];
  const beta = bends.map((bend, k) => (13 / 3) * (bend / spread) ** 2 + ((2 * slopes[k]) / spread) ** 2);
  const tau = Math.abs(beta[2] - beta[0]);
  const rise = (reach: number, linear: readonly number[]): number => {
    let [total, weights] = [0, 0];
    for (let k = 0; k < 3; k++) {
      const weight = linear[k] * (1 + (tau / (beta[k] + EPSILON * (4 + tau))) ** 2);
      total += weight * reach * (slopes[k] + (reach / 2) * bends[k]);
      weights += weight;
    }
    return total / weights;
  };
  return [rise(1 / 4, LINEAR_WEIGHTS.quarter), rise(1 / 2, LINEAR_WEIGHTS.end)];
}

/** At each quarter of the way from a centre to the next, less the value at the first. */
function risesBetween(values: ArrayLike<number>, first: number): number[] {
  const at = (cell: number): number => values[Math.min(Math.max(cell, 0), values.length - 1)];
  const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((offset) => at(first + offset + 1) - at(first + offset));
  const [left, right] = [risesAhead(a, b, c, d), risesAhead(-e, -d, -c, -b)];
  return [left[0], (left[1] + c + right[1]) / 2, c + right[0], c];
}

/** Gives the integral from each centre of a line to the next, for a weight in each cell. */
export type Integrator = (weights: ArrayLike<number>) => number[];

/** `steps` has the rises of the coordinate from each centre to the next. */
function integratorOver(steps: readonly number[][]): Integrator {
  const shares = steps.map((rises) =>
    QUADRATURE.map((row) => row.reduce((sum, entry, k) => sum + entry * rises[k], 0) / 1890),
  );
  return (weights) =>
    steps.map((rises, first) =>
      rises.every((rise) => rise === 0)
        ? 0
        : risesBetween(weights, first).reduce(
            (sum, rise, k) => sum + rise * shares[first][k],
            weights[first] * rises[3],
          ),
    );
}

/** Of weight dφ. */
export function integratorInPotential(potential: readonly number[]): Integrator {
  return integratorOver(potential.slice(1).map((_, first) => risesBetween(potential, first)));
}

/** Of weight dx. */
export function integratorInLength(cells: number, width: number): Integrator {
  return integratorOver(
    Array.from({ length: cells - 1 }, () => [1, 2, 3, 4].map((quarters) => (quarters * width) / 4)),
  );
}
