// The starting value of A = ∂b1/∂x = −∂b2/∂y, which the scheme advances beside the field itself.

import { type Axis, cellsAlong, type Fields, spacing } from '../../../common/grid.ts';
import { isPeriodic } from '../../../problem/boundary.ts';
import type { Problem } from '../../../problem/problem.ts';
import { derivative } from '../../../systems/derivatives.ts';

/**
 * Of fourth order wherever two cells lie on each side, also across a periodic side. An error in A outlasts the start:
 * plain differences would cost a smooth wave on a coarse grid some per cent of its accuracy.
 */
function slopeAlong(
  { grid, solid, boundaries }: Problem,
  fields: Fields,
  name: string,
  axis: Axis,
): Float64Array {
  const wraps = isPeriodic({ boundaries }, axis);
  const [count, stride] = [cellsAlong(grid, axis), axis === 'x' ? 1 : grid.nx];
  const beside = (cell: number, offset: number): number => {
    const index = Math.floor(cell / stride) % count;
    const other = wraps ? (index + offset + 2 * count) % count : index + offset;
    return other >= 0 && other < count ? fields[name][cell + (other - index) * stride] : NaN;
  };
  return derivative({ time: 0, grid, fields, solid }, name, axis).map((plain, cell) => {
    const across = (reach: number): number => beside(cell, reach) - beside(cell, -reach);
    const slope = (8 * across(1) - across(2)) / (12 * spacing(grid, axis));
    return Number.isNaN(slope + plain) ? plain : slope;
  });
}

/** The mean of the two slopes treats the axes alike. */
export function withFieldSlope(problem: Problem, conserved: Fields): Fields {
  const alongY = slopeAlong(problem, conserved, 'fieldY', 'y');
  const fieldSlope = slopeAlong(problem, conserved, 'fieldX', 'x').map(
    (slope, cell) => (slope - alongY[cell]) / 2,
  );
  return { ...conserved, fieldSlope };
}
