// How far one solution is from another, whatever their grids and schemes.

import { requireName } from '../case/text/names.ts';
import { RunError } from '../common/errors.ts';
import type { Frame } from '../common/frame.ts';
import type { Problem } from '../problem/problem.ts';
import { type Norms, normsOfDifference } from '../simulation/diagnostics.ts';
import { conservedFields, primitiveFields } from '../simulation/variables.ts';
import type { Solution } from './solve.ts';
import { maskOfGaps, samplingOf, transferFrame } from './transfer/transfer.ts';

export type Errors = Readonly<Record<string, Norms>>;
export const NORMS = ['l1', 'l2', 'max'] as const;

/** The primitive variables and tracers. A frame may also hold fields of its scheme's own. */
export function variablesOf(problem: Problem): string[] {
  return Object.keys(problem.initial);
}

/** The variable whose errors a study shows: the one asked for, or the one in the case's picture, or the first. */
export function measuredVariable(problem: Problem, isExact: boolean, asked?: string): string {
  const names = isExact ? Object.keys(problem.exact!(0)) : variablesOf(problem);
  if (asked !== undefined)
    return requireName(isExact ? 'variable of the exact solution' : 'variable', asked, names);
  return names.find((name) => name === problem.output.picture.field) ?? names[0];
}

/** The variables of `other` in the cells of `solution`, as the kind of values that its scheme has. */
export function seenFrom(solution: Solution, other: Solution): Frame {
  const from = samplingOf(other.problem);
  const { values } = samplingOf(solution.problem);
  const { grid } = solution.frame;
  const variables = Object.fromEntries(
    variablesOf(other.problem).map((name) => [name, other.frame.fields[name]]),
  );
  if (from.values === 'points' && values === 'points')
    return transferFrame({ ...other.frame, fields: variables }, from, grid, values);
  // It is the conserved variables that are averages: a mean of velocities is not the velocity of the mean.
  const conserved = { ...other.frame, fields: conservedFields(other.problem, variables) };
  const moved = transferFrame(conserved, from, grid, values);
  return { ...moved, fields: primitiveFields({ ...other.problem, grid, solid: moved.solid }, moved.fields) };
}

/** For each variable of both, over the cells of `solution` where both have fluid. */
export function distanceBetween(solution: Solution, other: Solution): Errors {
  const own = solution.frame.fields;
  const shared = Object.entries(seenFrom(solution, other).fields).filter(([name]) => name in own);
  const [[firstName, first]] = shared;
  const gaps = maskOfGaps(first.map((value, cell) => value - own[firstName][cell]));
  if (gaps?.every(Boolean))
    throw new RunError('two runs have no fluid cell in common, so they cannot be compared');
  return Object.fromEntries(
    shared.map(([name, field]) => [
      name,
      normsOfDifference(own[name], field, gaps, solution.frame.grid.mesh?.areas),
    ]),
  );
}
