// The L² projection of the initial data onto each cell's polynomials: Epshteyn and Kurganov (2008), (3.7).

import { InputError } from '../../../common/errors.ts';
import { centreOfCell, type Fields, spacing } from '../../../common/grid.ts';
import { gaussRule } from '../../../common/legendre.ts';
import { modesAt, modesOf } from '../../../common/polynomials.ts';
import type { Problem } from '../../../problem/problem.ts';
import { coefficientName } from '../../forms/coefficients.ts';

/** Gauss points along an axis. A coarse grid needs more to a cell, since the data may be narrower than that. */
const POINTS = { mostInCell: 12, overGrid: 600 };

export function projectInitial({ system, grid, initialAt }: Problem, degree: number): Fields {
  const wanted = Math.ceil(POINTS.overGrid / Math.min(grid.nx, grid.ny));
  const rule = gaussRule(Math.max(Math.min(wanted, POINTS.mostInCell), degree + 2));
  const points = rule.flatMap((alongY) =>
    rule.map((alongX) => ({
      x: (alongX.at * spacing(grid, 'x')) / 2,
      y: (alongY.at * spacing(grid, 'y')) / 2,
      weights: modesAt(degree, alongX.at, alongY.at).map((mode) => alongX.weight * alongY.weight * mode),
    })),
  );
  const cells = grid.nx * grid.ny;
  const sums = system.conserved.map(() => modesOf(degree).map(() => new Float64Array(cells)));
  for (let cell = 0; cell < cells; cell++) {
    const centre = centreOfCell(grid, cell);
    for (const { x, y, weights } of points) {
      const place = { x: centre.x + x, y: centre.y + y };
      initialAt(cell, place).forEach((value, slot) => {
        if (!Number.isFinite(value))
          throw new InputError(
            `initial: ${system.primitive[slot].name} is ${value} at x = ${place.x}, y = ${place.y}, inside a cell`,
          );
        for (let mode = 0; mode < weights.length; mode++) sums[slot][mode][cell] += weights[mode] * value;
      });
    }
  }
  return Object.fromEntries(
    system.conserved.flatMap(({ name }, slot) =>
      sums[slot].map((field, mode) => [coefficientName(name, mode), field]),
    ),
  );
}
