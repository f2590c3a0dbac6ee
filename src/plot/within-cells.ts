// What a picture of a 2-D field shows: one value a cell or, where the frame has polynomials, their shape in each cell.

import type { Frame } from '../common/frame.ts';
import type { Grid } from '../common/grid.ts';
import { sampled } from '../common/polynomials.ts';
import type { Problem } from '../problem/problem.ts';

/** The frame must already hold the field. `across` is about how many values are wanted along the longer side. */
export function withinCells(
  { system, parameters }: Pick<Problem, 'system' | 'parameters'>,
  { time, grid, fields, polynomials }: Frame,
  field: string,
  across: number,
): { grid: Grid; values: Float64Array } {
  if (!polynomials) return { grid, values: fields[field] };
  // Odd, so that the centre of each cell is among the places.
  const factor = 2 * Math.floor(across / Math.max(grid.nx, grid.ny) / 2) + 1;
  const fine = {
    time,
    grid: { ...grid, nx: factor * grid.nx, ny: factor * grid.ny },
    fields: sampled(polynomials, grid.nx, factor),
  };
  return { grid: fine.grid, values: fine.fields[field] ?? system.derived[field].compute(fine, parameters) };
}
