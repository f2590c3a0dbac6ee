// Set-ups whose magnetic field has sources. The scheme would carry those along, and solve another problem than was meant.

import { max, range } from 'd3-array';
import { axisAcross, type Side } from '../../../common/grid.ts';
import { ghostCells, ghostPoint, ruleAt } from '../../../problem/boundary.ts';
import type { Problem } from '../../../problem/problem.ts';
import { forEachStartingState } from '../../assembly/starting-states.ts';
import type { Objection } from '../../scheme.ts';

/** As shares of the strongest field. The first is far above rounding; the second allows for coarse cells. */
const LEVEL = 1e-9;
const GRAZING = 0.1;

/** Whether the normal field at a wall is more than its slope there explains. */
function crossesWall(problem: Problem, side: Side, tolerance: number): boolean {
  const { grid, initial, boundaries } = problem;
  const field = axisAcross(side) === 'x' ? initial.b1 : initial.b2;
  const within = (index: number, count: number): number => Math.min(Math.max(index, 0), count - 1);
  const valueAt = (i: number, j: number): number => field[within(j, grid.ny) * grid.nx + within(i, grid.nx)];
  return [...ghostCells(grid, side, 1)].some(([i, j]) => {
    if (ruleAt(boundaries[side]!, ghostPoint(grid, initial, i, j, 0))?.kind !== 'wall') return false;
    const [inwardX, inwardY] = [within(i, grid.nx) - i, within(j, grid.ny) - j];
    const [first, second] = [1, 2].map((depth) => valueAt(i + depth * inwardX, j + depth * inwardY));
    return Math.abs(first) - Math.abs(second - first) > tolerance;
  });
}

/** That of the case in which b1 is not what it is in the first cell. */
function sectionWithUnevenField(problem: Problem, tolerance: number): string | undefined {
  const { b1 } = problem.initial;
  const first = b1.find((value) => !Number.isNaN(value))!;
  const differs = (value: number): boolean => Math.abs(value - first) > tolerance;
  if (b1.some(differs)) return 'initial';
  let isUneven = false;
  forEachStartingState(problem, ([, , , , given]) => (isUneven ||= differs(given)));
  return isUneven ? 'boundary' : undefined;
}

export function objectionToMonopoles(problem: Problem): Objection {
  const { grid, initial, boundaries } = problem;
  const { b1, b2 } = initial;
  const strongest = max(range(b1.length), (cell) => Math.hypot(b1[cell], b2[cell])) ?? 0;
  const uneven = grid.dimensions === 1 && sectionWithUnevenField(problem, LEVEL * strongest);
  if (uneven)
    return { path: [uneven], reason: 'b1 must be the same everywhere in 1-D, or the field has a divergence' };
  const tolerance = strongest * (grid.dimensions === 1 ? LEVEL : GRAZING);
  const side = (Object.keys(boundaries) as Side[]).find((side) => crossesWall(problem, side, tolerance));
  if (!side) return undefined;
  const reason = `the field crosses the ${side} wall, but a wall is a perfect conductor, along which the field must lie`;
  return { path: ['boundary'], reason };
}
