// Readings that checks take from a frame.

import { greatest, least } from 'd3-array';
import type { Frame } from '../../common/frame.ts';
import { type Axis, centre, spacing } from '../../common/grid.ts';
import { errorNorms, type Norms, normsOfDifference } from '../../simulation/diagnostics.ts';
import type { Solution } from '../solve.ts';
import { type Finding, Source } from './check.ts';

export interface Sample {
  readonly x: number;
  readonly y: number;
  readonly cell: number;
  readonly value: number;
}

/** A field's fluid cells, with their places. */
export function samplesOf({ grid, fields, solid }: Frame, field: string): Sample[] {
  return Array.from(fields[field], (value, cell) => ({
    x: centre(grid, 'x', cell % grid.nx),
    y: centre(grid, 'y', Math.floor(cell / grid.nx)),
    cell,
    value,
  })).filter(({ cell }) => !solid?.[cell]);
}

/** How far a field is from its own image, with that axis reversed. */
export function asymmetryOf({ grid: { nx, ny }, fields }: Frame, field: string, axis: Axis): Norms {
  const image = fields[field].map((_, cell, values) => {
    const [i, j] = [cell % nx, Math.floor(cell / nx)];
    return values[axis === 'x' ? j * nx + (nx - 1 - i) : (ny - 1 - j) * nx + i];
  });
  return normsOfDifference(fields[field], image);
}

export function highest(values: Iterable<number>): number {
  return greatest(values) ?? NaN;
}

export function lowest(values: Iterable<number>): number {
  return least(values) ?? NaN;
}

const PHYSICS = new Source('physical bound');

export function positivity({ frame }: Solution): Finding[] {
  const leastOf = (field: string): number =>
    lowest(frame.fields[field].filter((_, cell) => !frame.solid?.[cell]));
  return [
    PHYSICS.above('least density', leastOf('rho'), 0),
    PHYSICS.above('least pressure', leastOf('p'), 0),
  ];
}

export function errorOf({ problem, frame }: Solution, field: string): Norms {
  const norms = errorNorms(problem, frame)?.[field];
  if (!norms) throw new Error(`The case ${problem.name} has no exact ${field}.`);
  return norms;
}

/** The last place along a row where a field falls through a level, interpolated between cells. */
export function frontAlongRow({ grid, fields }: Frame, field: string, row: number, level: number): number {
  const values = fields[field].subarray(row * grid.nx, (row + 1) * grid.nx);
  const last = values.findLastIndex((value) => value > level);
  const share = (values[last] - level) / (values[last] - values[last + 1]);
  return centre(grid, 'x', last) + share * spacing(grid, 'x');
}

/** A 1-D field between its cell centres, by linear interpolation. */
export function valueAt({ grid, fields }: Frame, field: string, x: number): number {
  const position = (x - grid.x[0]) / spacing(grid, 'x') - 0.5;
  const before = Math.floor(position);
  return fields[field][before] + (position - before) * (fields[field][before + 1] - fields[field][before]);
}
