// The grids of a study, and the Courant number on each.

import { parseCells } from '../case/read.ts';
import { rounded } from '../common/describe.ts';
import { InputError } from '../common/errors.ts';
import { cellCountsOf, describeCells, type Grid } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import { accuracyOf } from '../schemes/settings.ts';
import type { CaseReader } from './variation.ts';

/** One count for each axis, or the count along x alone. */
export type Cells = readonly number[];

/** `scaled` shrinks the step until the error in time falls as fast as that in space; `case` leaves it alone. */
export const TIME_STEP_RULES = ['scaled', 'case'] as const;
export type TimeStepRule = (typeof TIME_STEP_RULES)[number];

/** `40,80` or `40x10,80x20` */
export function parseGridList(text: string): Cells[] {
  return text.split(',').map(parseCells);
}

/** In 2-D, a single count is that along x, and the cells keep the shape that they have in `own`. */
export function completeCells(cells: Cells, own: Grid): Cells {
  if (cells.length >= own.dimensions) return cells;
  const [nx] = cells;
  const [ownX, ownY] = cellCountsOf(own);
  const ny = (nx * ownY) / ownX;
  if (Number.isInteger(ny)) return [nx, ny];
  throw new InputError(
    `with ${nx} cells along x, the shape of the case's ${describeCells(own)} takes ${rounded(ny, 4)} along y; give both counts, as in ${nx}x${Math.ceil(ny)}`,
  );
}

/** Complete, and from the fewest cells to the most. */
export function orderGrids(list: readonly Cells[], own: Grid): Cells[] {
  const size = (cells: Cells): number => cells.reduce((product, count) => product * count);
  const grids = list.map((cells) => completeCells(cells, own)).sort((a, b) => size(a) - size(b));
  const names = grids.map((cells) => cells.join('x'));
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new InputError(`the grid ${repeated} is given twice`);
  return grids;
}

/** How many times finer the second grid is: along x, or along y if they are alike along x. */
export function refinement(coarse: Grid, fine: Grid | Cells): number {
  const [[coarseX, coarseY = 1], [fineX, fineY = 1]] = [
    cellCountsOf(coarse),
    'nx' in fine ? cellCountsOf(fine) : fine,
  ];
  return coarseX === fineX ? fineY / coarseY : fineX / coarseX;
}

/** The case on each grid, from coarse to fine. */
export function refineCase(read: CaseReader, grids: readonly Cells[], rule: TimeStepRule): Problem[] {
  const coarsest = read({ cells: grids[0] });
  const { spaceOrder, timeOrder } = accuracyOf(coarsest);
  const power = Math.max(spaceOrder / timeOrder - 1, 0);
  const problems = [coarsest];
  for (const cells of grids.slice(1)) {
    const { grid } = problems.at(-1)!;
    if (cells.length === grid.dimensions && cellCountsOf(grid).some((count, axis) => cells[axis] < count)) {
      throw new InputError(
        `the grid ${cells.join('x')} has more cells than ${describeCells(grid)}, but is coarser along one axis`,
      );
    }
    // A number takes the place of the case's own cfl, which may itself be a formula of dx.
    const cfl = coarsest.scheme.cfl / refinement(coarsest.grid, cells) ** power;
    problems.push(read({ cells, ...(rule === 'scaled' && { 'scheme.cfl': cfl }) }));
  }
  return problems;
}
