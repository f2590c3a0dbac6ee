// Fields that are a polynomial in each cell of an even 2-D grid.

import type { Fields } from './grid.ts';
import { legendre, midpoints } from './legendre.ts';

export interface Polynomials {
  /** The total degree. */
  readonly degree: number;
  /** For each field, one array over the cells for each of `modesOf(degree)`. The first holds the cells' means. */
  readonly coefficients: Readonly<Record<string, readonly Float64Array[]>>;
}

/** Each mode is a product of two Legendre polynomials, of these degrees in x and in y. */
export function modesOf(degree: number): [inX: number, inY: number][] {
  const modes: [number, number][] = [];
  for (let total = 0; total <= degree; total++)
    for (let inY = 0; inY <= total; inY++) modes.push([total - inY, inY]);
  return modes;
}

/** Every mode at a place in a cell, which runs from −1 to 1 along each axis. */
export function modesAt(degree: number, x: number, y: number): number[] {
  const [alongX, alongY] = [x, y].map((at) => legendre(degree, at).values);
  return modesOf(degree).map(([inX, inY]) => alongX[inX] * alongY[inY]);
}

function valueIn(coefficients: readonly Float64Array[], cell: number, modes: readonly number[]): number {
  let sum = 0;
  for (let mode = 0; mode < modes.length; mode++) sum += coefficients[mode][cell] * modes[mode];
  return sum;
}

/** The values at the centres of a grid that is `factor` times finer than the polynomials' own, of `nx` columns. */
export function sampled({ degree, coefficients }: Polynomials, nx: number, factor: number): Fields {
  const places = midpoints(factor);
  const sample = (field: readonly Float64Array[]): Float64Array => {
    const values = new Float64Array(field[0].length * factor ** 2);
    places.forEach((y, row) =>
      places.forEach((x, column) => {
        const modes = modesAt(degree, x, y);
        for (let cell = 0; cell < field[0].length; cell++) {
          const [i, j] = [(cell % nx) * factor + column, Math.floor(cell / nx) * factor + row];
          values[j * nx * factor + i] = valueIn(field, cell, modes);
        }
      }),
    );
    return values;
  };
  return Object.fromEntries(Object.entries(coefficients).map(([name, field]) => [name, sample(field)]));
}
