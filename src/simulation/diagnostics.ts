// Numbers and fields worked out from a frame, on the host and in float64.

import { InputError } from '../common/errors.ts';
import type { Frame } from '../common/frame.ts';
import { axesOf, type Fields, spacing } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import { evolvingVariables } from '../problem/system.ts';
import { conservedFields } from './variables.ts';

/** Over the fluid cells: the mean absolute error and the root mean square, both by area, and the largest. */
export interface Norms {
  readonly l1: number;
  readonly l2: number;
  readonly max: number;
}

/** Neumaier's sum, over all but the NaN of solid cells. d3's `fsum` loses the total of values that span many decades. */
function compensatedSum(values: Float64Array): number {
  let [sum, lost] = [0, 0];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

/** The integral over the fluid of each conserved variable, and of density times each tracer. */
export function totalsOf(problem: Problem, { fields }: Frame): Record<string, number> {
  return totalsOfConserved(problem, conservedFields(problem, fields));
}

/** The same from the arrays of a snapshot. */
export function totalsOfConserved(problem: Problem, conserved: Fields): Record<string, number> {
  const { grid } = problem;
  const volume = axesOf(grid).reduce((product, axis) => product * spacing(grid, axis), 1);
  const { areas } = grid.mesh ?? {};
  const integral = (field: Float64Array): number =>
    areas ? compensatedSum(field.map((value, cell) => value * areas[cell])) : volume * compensatedSum(field);
  const visible = evolvingVariables(problem.system, grid.dimensions).map(({ name }) => name);
  return Object.fromEntries(
    [...visible, ...problem.tracers].map((name) => [name, integral(conserved[name])]),
  );
}

/** `areas` are those of a mesh's cells. */
export function normsOfDifference(
  values: Float64Array,
  others: Float64Array,
  solid?: Uint8Array,
  areas?: Float64Array,
): Norms {
  let [area, sum, squares, max] = [0, 0, 0, 0];
  for (let cell = 0; cell < values.length; cell++) {
    if (solid?.[cell]) continue;
    const gap = Math.abs(values[cell] - others[cell]);
    const weight = areas?.[cell] ?? 1;
    area += weight;
    sum += gap * weight;
    squares += gap * gap * weight;
    max = Math.max(max, gap);
  }
  return { l1: sum / area, l2: Math.sqrt(squares / area), max };
}

/** Errors against the case's exact solution, for each variable that has one; nothing if the case has none. */
export function errorNorms(
  problem: Problem,
  { time, grid, fields, solid }: Frame,
): Record<string, Norms> | undefined {
  if (!problem.exact) return undefined;
  return Object.fromEntries(
    Object.entries(problem.exact(time, grid)).map(([name, exact]) => [
      name,
      normsOfDifference(fields[name], exact, solid, grid.mesh?.areas),
    ]),
  );
}

/** The frame with the named fields added, where it does not have them already. */
export function withDerivedFields(
  { system, parameters }: Problem,
  frame: Frame,
  names: readonly string[],
): Frame {
  const fields = { ...frame.fields };
  const available = Object.keys(system.derived).filter((name) =>
    system.derived[name].dimensions.includes(frame.grid.dimensions),
  );
  for (const name of names) {
    if (Object.hasOwn(fields, name)) continue;
    if (!available.includes(name)) {
      const choices = [...Object.keys(frame.fields), ...available].join(', ');
      throw new InputError(`There is no field "${name}" in this case. Choose from ${choices}.`);
    }
    fields[name] = system.derived[name].compute(frame, parameters);
  }
  return { ...frame, fields };
}
