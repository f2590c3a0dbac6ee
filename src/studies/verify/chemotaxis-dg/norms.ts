// Errors of the polynomials themselves, not of their means.

import type { Frame } from '../../../common/frame.ts';
import { centreOfCell, type Grid, spacing } from '../../../common/grid.ts';
import { gaussRule, legendre } from '../../../common/legendre.ts';
import { modesOf } from '../../../common/polynomials.ts';

/** A value, and its slopes along x and y. */
export type Surface = (x: number, y: number) => readonly [number, number, number];

export function surfaceOf({ grid, polynomials }: Frame, field: string): Surface {
  const { degree, coefficients } = polynomials!;
  const modes = modesOf(degree);
  const [dx, dy] = [spacing(grid, 'x'), spacing(grid, 'y')];
  return (x, y) => {
    const [column, row] = [(x - grid.x[0]) / dx, (y - grid.y[0]) / dy];
    const cell = Math.floor(row) * grid.nx + Math.floor(column);
    const [alongX, alongY] = [legendre(degree, 2 * (column % 1) - 1), legendre(degree, 2 * (row % 1) - 1)];
    let [value, slopeX, slopeY] = [0, 0, 0];
    modes.forEach(([inX, inY], mode) => {
      const coefficient = coefficients[field][mode][cell];
      value += coefficient * alongX.values[inX] * alongY.values[inY];
      slopeX += coefficient * alongX.slopes[inX] * alongY.values[inY];
      slopeY += coefficient * alongX.values[inX] * alongY.slopes[inY];
    });
    return [value, (2 * slopeX) / dx, (2 * slopeY) / dy];
  };
}

/** Relative errors in L² and in the broken H¹, by so many Gauss points along each axis of each cell of `grid`. */
export function errorsAgainst(
  truth: Surface,
  grid: Grid,
  points: number,
): (surface: Surface) => { l2: number; h1: number } {
  const rule = gaussRule(points);
  const samples = Array.from({ length: grid.nx * grid.ny }, (_, cell) => centreOfCell(grid, cell)).flatMap(
    (centre) =>
      rule.flatMap((alongY) =>
        rule.map((alongX) => {
          const x = centre.x + (alongX.at * spacing(grid, 'x')) / 2;
          const y = centre.y + (alongY.at * spacing(grid, 'y')) / 2;
          return { x, y, weight: alongX.weight * alongY.weight, expected: truth(x, y) };
        }),
      ),
  );
  return (surface) => {
    const gaps = [0, 0, 0];
    const sizes = [0, 0, 0];
    for (const { x, y, weight, expected } of samples) {
      surface(x, y).forEach((value, k) => {
        gaps[k] += weight * (value - expected[k]) ** 2;
        sizes[k] += weight * expected[k] ** 2;
      });
    }
    return {
      l2: Math.sqrt(gaps[0] / sizes[0]),
      h1: Math.sqrt((gaps[0] + gaps[1] + gaps[2]) / (sizes[0] + sizes[1] + sizes[2])),
    };
  };
}
