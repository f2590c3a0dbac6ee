// Between the primitive variables that users see and the conserved ones that solvers advance.

import type { Fields } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import { isHidden, type Variable } from '../problem/system.ts';

/** Applies a pointwise change of variables. A missing variable is zero, and solid cells are NaN. */
function convert(
  { grid, solid }: Problem,
  fields: Fields,
  from: readonly Variable[],
  to: readonly Variable[],
  change: (state: readonly number[]) => number[],
): Fields {
  const cells = grid.nx * grid.ny;
  const inputs = from.map(({ name }): Float64Array | undefined => fields[name]);
  const outputs = to.map(() => new Float64Array(cells));
  const state = from.map(() => 0);
  for (let cell = 0; cell < cells; cell++) {
    for (let index = 0; index < inputs.length; index++) state[index] = inputs[index]?.[cell] ?? 0;
    const changed = change(state);
    for (let index = 0; index < outputs.length; index++)
      outputs[index][cell] = solid?.[cell] ? NaN : changed[index];
  }
  return Object.fromEntries(to.map(({ name }, index) => [name, outputs[index]]));
}

/** Every conserved variable, even those that are hidden in 1-D, then density times each tracer. */
export function conservedFields(problem: Problem, primitive: Fields): Fields {
  const { system, parameters } = problem;
  const fields = convert(problem, primitive, system.primitive, system.conserved, (state) =>
    system.toConserved(state, parameters),
  );
  const density = fields[system.conserved[0].name];
  for (const name of problem.tracers)
    fields[name] = primitive[name].map((amount, cell) => amount * density[cell]);
  return fields;
}

/** The visible primitive variables, then the tracers. */
export function primitiveFields(problem: Problem, conserved: Fields): Fields {
  const { system, parameters, grid } = problem;
  const fields = convert(problem, conserved, system.conserved, system.primitive, (state) =>
    system.toPrimitive(state, parameters),
  );
  for (const variable of system.primitive)
    if (isHidden(variable, grid.dimensions)) delete fields[variable.name];
  const density = conserved[system.conserved[0].name];
  for (const name of problem.tracers)
    fields[name] = conserved[name].map((total, cell) => total / density[cell]);
  return fields;
}
