// A scheme that accepts a case's damping must apply it.

import { expect, it } from 'vitest';
import { CaseError } from '../../src/case/errors.ts';
import { schemeOf } from '../../src/schemes/registry.ts';
import { totalsOf } from '../../src/simulation/diagnostics.ts';
import { OTHER_CASES, smallOverrides, smallProblem } from '../support/cases.ts';
import { problemOf, solveOn } from '../support/engines.ts';

function dampedProblem(entry, variable, rate) {
  return problemOf(entry.name, { ...smallOverrides(entry), exact: null, damping: { [variable]: rate } });
}

function acceptsDamping({ entry, first }) {
  try {
    return Boolean(dampedProblem(entry, first, 1));
  } catch (error) {
    if (error instanceof CaseError) return false;
    throw error;
  }
}

const RUNS = OTHER_CASES.map((entry) => {
  const problem = smallProblem(entry);
  // A total that is zero, as a departure from the background may be, cannot show what share it loses.
  const [first] =
    Object.entries(totalsOf(problem, { fields: problem.initial })).find(
      ([, total]) => Math.abs(total) > 1e-9,
    ) ?? [];
  return { entry, name: entry.name, problem, first };
});

const ONE_FOR_EACH_SCHEME = [...new Set(RUNS.map(({ problem }) => schemeOf(problem)))].flatMap(
  (scheme) => RUNS.find((run) => schemeOf(run.problem) === scheme && run.first && acceptsDamping(run)) ?? [],
);

it('is taken by the schemes for water', () => {
  const systems = ONE_FOR_EACH_SCHEME.map(({ problem }) => problem.system.name);
  expect(systems).toEqual(expect.arrayContaining(['shallow-water', 'thermal-shallow-water']));
});

it.each(ONE_FOR_EACH_SCHEME)('$name loses a thousandth in a step', async ({ entry, problem, first }) => {
  const plain = await solveOn('cpu-f64', problem, 1);
  const damped = dampedProblem(entry, first, 1e-3 / plain.frame.time);
  const { frame } = await solveOn('cpu-f64', damped, 1);
  const kept = totalsOf(damped, frame)[first] / totalsOf(problem, plain.frame)[first];
  expect(kept).toBeCloseTo(Math.exp(-1e-3), 4);
});
