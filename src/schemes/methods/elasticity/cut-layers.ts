// The scheme lets the material jump only at faces, so a layer that ends inside a cell would change its width.

import { brief } from '../../../common/describe.ts';
import { axesOf, type Axis, centre, spacing } from '../../../common/grid.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Objection } from '../../scheme.ts';

/** From a cell's centre, in cells: just inside its two faces, and three places between. */
const OFFSETS = [-0.499999, -0.25, 0, 0.25, 0.499999];

/** A material that takes just two values at the five places has a jump there, and no slope. */
function firstCutCell({ grid, solid, initial, initialAt }: Problem, axis: Axis): number {
  const slots = ['rho', 'K'].map((name) => Object.keys(initial).indexOf(name));
  const step = spacing(grid, axis);
  const isCut = (cell: number): boolean => {
    const middle = { x: centre(grid, 'x', cell % grid.nx), y: centre(grid, 'y', Math.floor(cell / grid.nx)) };
    const samples = OFFSETS.map((offset) => [
      ...initialAt(cell, { ...middle, [axis]: middle[axis] + offset * step }),
    ]);
    return slots.some((slot) => {
      const [first, last] = [samples[0][slot], samples[OFFSETS.length - 1][slot]];
      const isEither = (values: number[]): boolean => values[slot] === first || values[slot] === last;
      return Math.abs(first - last) > 1e-9 * first && samples.every(isEither);
    });
  };
  return initial.K.findIndex((_, cell) => !solid?.[cell] && isCut(cell));
}

export function objectionToCutLayers(problem: Problem): Objection {
  const { grid } = problem;
  for (const axis of axesOf(grid)) {
    const cell = firstCutCell(problem, axis);
    if (cell < 0) continue;
    const place = centre(grid, axis, axis === 'x' ? cell % grid.nx : Math.floor(cell / grid.nx));
    const reason =
      `the material jumps inside the cell at ${axis} = ${brief(place)}; ` +
      'choose a grid with a face at each boundary between layers';
    return { path: ['cells'], reason };
  }
  return undefined;
}
