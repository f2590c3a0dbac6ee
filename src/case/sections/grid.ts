// The `domain` and `cells` sections.

import type { Grid } from '../../common/grid.ts';
import { KeyError } from '../../problem/key-error.ts';
import { LIMITS } from '../limits.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';

/** The ends of a cell that are closer than this share of their size differ by rounding alone. */
const ROUNDING_GAP = 1e-12;

export function readGrid({ cells }: CaseData, scope: Scope): Grid {
  const counts = scope.cellCounts(cells, ['cells']);
  const [nx, ny = 1] = counts;
  if (nx * ny > LIMITS.cells) {
    throw new KeyError(
      ['cells'],
      `${counts.join('x')} is more than the ${LIMITS.cells} cells a case may have`,
    );
  }
  const [x, y = [0, 1] as const] = scope.axes.map((axis, index) => {
    const [low, high] = scope.interval(axis);
    if ((high - low) / counts[index] > ROUNDING_GAP * Math.max(-low, high)) return [low, high] as const;
    throw new KeyError(['domain', axis], 'is so narrow, for its distance from zero, that its cells coincide');
  });
  return { dimensions: scope.dimensions, nx, ny, x, y };
}
