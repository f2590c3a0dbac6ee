// Telling the user when the density has become too steep for the grid. See shaders/methods/chemotaxis-dg/resolution.wgsl.

import { minIndex } from 'd3-array';
import { rounded } from '../../../common/describe.ts';
import { centreOfCell, type Fields, spacing } from '../../../common/grid.ts';
import type { Problem } from '../../../problem/problem.ts';

/** The root mean square of the density's jump over a face, as a share of the largest cell mean. */
export const TOLERATED_JUMP = 0.1;

/** For each cell, the time at which it was first unresolved, or zero. */
export const UNRESOLVED_SINCE = 'unresolvedSince';

export function doubtAboutResolution({ grid }: Problem, arrays: Fields): string | undefined {
  const times = arrays[UNRESOLVED_SINCE];
  const cell = minIndex(times, (time) => time || undefined);
  if (cell < 0) return undefined;
  const { x, y } = centreOfCell(grid, cell);
  const time = rounded(times[cell], 3);
  const decimals = Math.max(Math.ceil(-Math.log10(Math.min(spacing(grid, 'x'), spacing(grid, 'y')))) + 1, 0);
  const [atX, atY] = [x, y].map((place) => Number(place.toFixed(decimals)));
  return (
    `The grid does not resolve the density after t = ${time.toExponential()}: near x = ${atX}, y = ${atY} it jumped between cells by over ` +
    `${100 * TOLERATED_JUMP}% of its peak. Later values depend on the grid. More cells or a higher scheme.degree get further, ` +
    'but none gets past a blow-up.'
  );
}
