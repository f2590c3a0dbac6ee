// The derivative of a multiquadric interpolant: (4) of Wang, Gao, Wang, Wen and Don. The system is too ill-conditioned
// for float32, so it is solved here once, for any data.

import { cumsum, mean, range } from 'd3-array';
import { solveDense } from '../../../common/dense.ts';

/** The points that a block borrows on each side. */
const OVERLAP = 3;

/** In cells. The paper's 0.1 is this on its 800 cells over [−5, 15]; from 10 up, float64 cannot solve the system either. */
const SHAPE = 4;

/** Entry `jump * cells + cell` is what a jump between neighbours adds to the slope in a cell, in units of the grid. */
export function slopeWeights(cells: number): Float64Array {
  const points = range(-OVERLAP, cells + OVERLAP);
  const basis = (from: number, to: number): number => Math.hypot(to - from, SHAPE);
  // The interpolation matrix M is symmetric, so this is the transpose of D M⁻¹.
  const transposed = solveDense(
    points.map((centre) => points.map((point) => basis(centre, point))),
    points.map((centre) => range(cells).map((cell) => (cell - centre) / basis(centre, cell))),
  );
  const weights = new Float64Array((points.length - 1) * cells);
  for (let cell = 0; cell < cells; cell++) {
    const ofValues = transposed.map((row) => row[cell]);
    // With the mean taken from the data (Remark 3) the weights add up to zero, and can be summed by parts.
    const offset = mean(ofValues)!;
    const sums = cumsum(ofValues, (weight: number) => offset - weight);
    sums.slice(0, -1).forEach((weight, jump) => (weights[jump * cells + cell] = weight));
  }
  return weights;
}
