// A comparison: one case under several settings, with the differences, errors and cost of each.

import type { BackendInfo } from '../../backends/backend.ts';
import type { Overrides } from '../../case/overrides.ts';
import { describeCells } from '../../common/grid.ts';
import { VERSION } from '../../common/version.ts';
import type { Problem } from '../../problem/problem.ts';
import { errorNorms } from '../../simulation/diagnostics.ts';
import type { Engine } from '../../simulation/engine.ts';
import { distanceBetween, type Errors } from '../distance.ts';
import type { Solution } from '../solve.ts';
import { runTrial, type Trial, type TrialOptions, warningsOf } from '../trial.ts';
import { commonError, type CostPoint, type TimeToError, timeToError } from './cost.ts';
import type { ComparisonPlan } from './plan.ts';

export interface RunResult extends Pick<Trial, 'failure' | 'seconds' | 'cellStages'> {
  readonly cells: string;
  readonly cfl: number;
  readonly steps?: number;
  readonly errors?: Errors;
  /** From the first variant, on the same grid. */
  readonly differences?: Errors;
}

export interface VariantResult {
  readonly label: string;
  readonly settings: Overrides;
  readonly runs: readonly RunResult[];
  readonly timeToError?: TimeToError;
  /** On the coarsest grid. */
  readonly case: Problem['resolved'];
}

export interface Comparison extends Pick<ComparisonPlan, 'against' | 'timeStep' | 'field'>, BackendInfo {
  readonly name: string;
  /** Of the run that errors are measured against, if it is one. */
  readonly referenceCells?: string;
  readonly referenceFailure?: string;
  readonly targetError?: number;
  readonly variants: readonly VariantResult[];
  readonly warnings: readonly string[];
  readonly version: string;
}

export interface ComparisonOutcome {
  readonly study: Comparison;
  readonly pictured: string;
  /** Each variant on the finest grid, unless it broke down there. */
  readonly finest: readonly (Solution | undefined)[];
}

export function costCurve(runs: readonly RunResult[], field: string): CostPoint[] {
  return runs.flatMap(({ errors, seconds }) =>
    errors ? [{ error: errors[field].l1, seconds: seconds! }] : [],
  );
}

function resultOf(
  trial: Trial,
  first: Trial,
  errorsOf: (solution: Solution) => Errors | undefined,
): RunResult {
  const { problem, solution, failure, seconds, cellStages } = trial;
  const about = { cells: describeCells(problem.grid), cfl: problem.scheme.cfl };
  if (!solution) return { ...about, failure };
  const differences =
    trial !== first && first.solution ? distanceBetween(solution, first.solution) : undefined;
  return {
    ...about,
    steps: solution.status.steps,
    seconds,
    cellStages,
    errors: errorsOf(solution),
    differences,
  };
}

export async function compare(
  plan: ComparisonPlan,
  engine: Engine,
  { onProgress }: Pick<TrialOptions, 'onProgress'> = {},
): Promise<ComparisonOutcome> {
  const { variants, against, timeStep, field, pictured } = plan;
  const trials = variants.map((): Trial[] => []);
  // Grid by grid, so that a drift in the machine's speed falls on all variants alike.
  for (const level of variants[0].problems.keys()) {
    for (const [index, { problems }] of variants.entries())
      trials[index].push(await runTrial(problems[level], engine, { timed: true, onProgress }));
  }
  const extra = plan.reference && (await runTrial(plan.reference, engine, { onProgress }));
  const reference = against === 'finest' ? trials[0].at(-1) : extra;

  const runs = trials.map((own) =>
    own.map((trial, level) =>
      resultOf(trial, trials[0][level], (solution) => {
        if (against === 'exact') return errorNorms(solution.problem, solution.frame);
        // On the reference's own grid, a distance from it is a difference and not an error.
        const isCoarser = against === 'reference' || level < own.length - 1;
        return isCoarser && reference?.solution ? distanceBetween(solution, reference.solution) : undefined;
      }),
    ),
  );
  const curves = runs.map((own) => costCurve(own, field));
  const lines = curves.filter((curve) => curve.length > 1);
  const targetError = lines.length > 0 ? (plan.error ?? commonError(lines)) : undefined;
  const study: Comparison = {
    name: variants[0].problems[0].name,
    field,
    against,
    referenceCells: reference && describeCells(reference.problem.grid),
    referenceFailure: extra?.failure,
    timeStep,
    targetError,
    ...engine.info,
    variants: variants.map(({ label, settings, problems }, index) => ({
      label,
      settings,
      runs: runs[index],
      timeToError: targetError === undefined ? undefined : timeToError(curves[index], targetError),
      case: problems[0].resolved,
    })),
    warnings: warningsOf(trials.flat()),
    version: VERSION,
  };
  return { study, pictured, finest: trials.map((own) => own.at(-1)!.solution) };
}
