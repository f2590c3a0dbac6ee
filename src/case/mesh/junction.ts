// The `junction` section: three straight reaches, each one row of cells, that meet in a trapezoid of M × M cells.
// Liu, Chertock, Kurganov and Wolfkill (2019), section 2.

import { brief } from '../../common/describe.ts';
import type { Grid } from '../../common/grid.ts';
import { between, mapped, type Patch, patchOf, type Place } from '../../common/mesh/block.ts';
import { gridOfPatches } from '../../common/mesh/mesh.ts';
import { KeyError, type KeyPath } from '../../problem/key-error.ts';
import { LIMITS } from '../limits.ts';
import type { Amount, CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';

type Section = NonNullable<CaseData['junction']>;

/** The trapezoid shrinks once this many cells of a reach fit into the narrowest width. */
const RESOLVED = 4;

function positive(amount: Amount, path: KeyPath, scope: Scope): number {
  const value = scope.number(amount, ['junction', ...path]);
  if (value > 0) return value;
  throw new KeyError(['junction', ...path], `must be greater than 0, not ${brief(value)}`);
}

/** A junction has no `domain`. With this one, `dx` is the length of a cell of the upstream reach, and `dy` its width over M. */
export function domainOfJunction({ length, widths }: Section): CaseData['domain'] {
  return { x: [0, [length].flat()[0]], y: [0, widths[0]] };
}

/** Runs along `direction` for `length`, with the line from `right` to `left` across it at the share `at` of the way. */
function reach(
  name: string,
  [right, left]: readonly Place[],
  at: 0 | 1,
  { direction, length, nx }: { direction: Place; length: number; nx: number },
): Patch {
  return patchOf({ name, dimensions: 1, nx, ny: 1 }, (i, j) => {
    const [{ x, y }, distance] = [between(right, left, j), (i / nx - at) * length];
    return { x: x + distance * direction.x, y: y + distance * direction.y };
  });
}

export function readJunction(section: Section, cells: CaseData['cells'], scope: Scope): Grid {
  const widths = section.widths.map((amount, index) => positive(amount, ['widths', index], scope));
  const { length } = section;
  const lengths = widths.map((_, index) =>
    Array.isArray(length)
      ? positive(length[index], ['length', index], scope)
      : positive(length, ['length'], scope),
  );
  const angle = positive(section.angle, ['angle'], scope);
  if (angle >= Math.PI)
    throw new KeyError(['junction', 'angle'], `is in radians, and must be less than pi, not ${brief(angle)}`);
  if ([cells].flat().length !== 2) {
    const reason =
      'a junction needs two counts: the cells along each reach, and along each side of the confluence';
    throw new KeyError(['cells'], reason);
  }
  const [nx, side] = scope.cellCounts(cells, ['cells']);
  if (3 * nx + side ** 2 > LIMITS.cells)
    throw new KeyError(['cells'], `${nx}x${side} is more than the ${LIMITS.cells} cells a case may have`);

  const inflow = { x: Math.cos(angle), y: Math.sin(angle) };
  const dx = lengths[0] / nx;
  const shrinks = section.shrink && RESOLVED * dx <= Math.min(...widths);
  const scale = shrinks ? side * dx * Math.sqrt(2 / ((widths[0] + widths[2]) * widths[1] * inflow.y)) : 1;
  const [upstream, tributary, downstream] = widths.map((width) => scale * width);
  const [half, low] = [(tributary * inflow.y) / 2, -upstream / 2 - tributary * inflow.x];
  const corners = [
    { x: -half, y: -upstream / 2 },
    { x: half, y: low },
    { x: half, y: low + downstream },
    { x: -half, y: upstream / 2 },
  ];
  const east = { x: 1, y: 0 };
  return gridOfPatches(
    [
      reach('upstream', [corners[0], corners[3]], 1, { direction: east, length: lengths[0], nx }),
      reach('tributary', [corners[1], corners[0]], 1, { direction: inflow, length: lengths[1], nx }),
      reach('downstream', [corners[1], corners[2]], 0, { direction: east, length: lengths[2], nx }),
      patchOf({ name: 'confluence', dimensions: 2, nx: side, ny: side }, (i, j) =>
        mapped(corners, i / side, j / side),
      ),
    ],
    { cells: [nx, side], spacing: { x: dx, y: upstream / side } },
    { left: [0, 'left'], bottom: [1, 'left'], right: [2, 'right'] },
  );
}
