// A convergence study: errors and observed orders on a sequence of grids.

import type { BackendInfo } from '../../backends/backend.ts';
import { InputError } from '../../common/errors.ts';
import { cellCountsOf, describeCells, type Grid, spacing } from '../../common/grid.ts';
import { VERSION } from '../../common/version.ts';
import type { Problem } from '../../problem/problem.ts';
import { accuracyOf } from '../../schemes/settings.ts';
import { errorNorms, type Norms } from '../../simulation/diagnostics.ts';
import type { Engine } from '../../simulation/engine.ts';
import { distanceBetween, type Errors, measuredVariable, NORMS } from '../distance.ts';
import { type Cells, orderGrids, refineCase, refinement, type TimeStepRule } from '../grids.ts';
import { runTrial, type Trial, type TrialOptions, warningsOf } from '../trial.ts';
import type { CaseReader } from '../variation.ts';
import { correctedOrder, observedOrder, roundingFloor } from './orders.ts';

export const YARDSTICKS = ['exact', 'finest'] as const;

export interface ConvergenceOptions {
  /** By default a quarter of the case's own grid, half of it, and itself. */
  readonly grids?: readonly Cells[];
  /** By default the exact solution, if the case has one. */
  readonly against?: (typeof YARDSTICKS)[number];
  readonly timeStep?: TimeStepRule;
  readonly field?: string;
}

export interface ConvergencePlan extends Required<Omit<ConvergenceOptions, 'grids'>> {
  /** From coarse to fine. */
  readonly problems: readonly Problem[];
}

type Orders = Readonly<Record<string, Partial<Norms>>>;

interface GridResult {
  readonly cells: string;
  readonly dx: number;
  readonly cfl: number;
  readonly steps?: number;
  readonly failure?: string;
  readonly errors?: Errors;
  /** From the last coarser grid that has errors. */
  readonly orders?: Orders;
  /** Against the finest grid only: the orders with that grid's own error allowed for. */
  readonly correctedOrders?: Orders;
}

export interface Convergence extends Omit<ConvergencePlan, 'problems'>, BackendInfo {
  readonly name: string;
  readonly time: number;
  /** The scheme's order in space, on a smooth flow. */
  readonly designOrder: number;
  readonly grids: readonly GridResult[];
  readonly warnings: readonly string[];
  /** On the coarsest grid. */
  readonly case: Problem['resolved'];
  readonly version: string;
}

/** Within this factor of the floor, rounding moves an observed order visibly. */
const FLOOR_MARGIN = 5;

function defaultGrids(grid: Grid): Cells[] {
  const quarter = cellCountsOf(grid).map((count) => Math.ceil(count / 4));
  return [1, 2, 4].map((factor) => quarter.map((count) => factor * count));
}

/** Reads and checks every grid's case, so that bad input costs no run. */
export function planConvergence(read: CaseReader, options: ConvergenceOptions = {}): ConvergencePlan {
  const own = read({});
  const { against = own.exact ? 'exact' : 'finest', timeStep = 'scaled' } = options;
  if (against === 'exact' && !own.exact)
    throw new InputError(`${own.name} has no exact solution; measure against the finest grid`);
  const grids = orderGrids(options.grids ?? defaultGrids(own.grid), own.grid);
  if (against === 'exact' && grids.length < 2)
    throw new InputError('an order takes two grids or more, as in --cells 40,80,160');
  if (against === 'finest' && grids.length < 3)
    throw new InputError(
      'an order against the finest grid takes three grids or more, as in --cells 40,80,160',
    );
  const problems = refineCase(read, grids, timeStep);
  if (problems.some(({ time }) => time.end !== problems[0].time.end))
    throw new InputError('the end time of this case depends on the grid, so its runs cannot be compared');
  return {
    problems,
    against,
    timeStep,
    field: measuredVariable(problems[0], against === 'exact', options.field),
  };
}

function ordersBetween(
  coarse: Errors,
  fine: Errors,
  orderOf: (coarse: number, fine: number) => number | undefined,
): Orders {
  return Object.fromEntries(
    Object.keys(fine).map((name) => [
      name,
      Object.fromEntries(NORMS.map((norm) => [norm, orderOf(coarse[name][norm], fine[name][norm])])),
    ]),
  );
}

function resultsOf(trials: readonly Trial[], against: ConvergencePlan['against']): GridResult[] {
  const finest = against === 'finest' ? trials.findLast(({ solution }) => solution)?.solution : undefined;
  let last: { grid: Grid; errors: Errors } | undefined;
  return trials.map(({ problem, solution, failure }) => {
    const { grid, scheme } = problem;
    const about = { cells: describeCells(grid), dx: spacing(grid, 'x'), cfl: scheme.cfl };
    if (!solution) return { ...about, failure };
    const { steps } = solution.status;
    if (solution === finest) return { ...about, steps };
    const errors = finest ? distanceBetween(solution, finest) : errorNorms(problem, solution.frame)!;
    const coarser = last;
    last = { grid, errors };
    if (!coarser) return { ...about, steps, errors };
    const ratio = refinement(coarser.grid, grid);
    const orders = ordersBetween(coarser.errors, errors, (coarse, fine) =>
      observedOrder(coarse, fine, ratio),
    );
    const correctedOrders =
      finest &&
      ordersBetween(coarser.errors, errors, (coarse, fine) =>
        correctedOrder(coarse, fine, ratio, refinement(grid, finest.problem.grid)),
      );
    return { ...about, steps, errors, orders, correctedOrders };
  });
}

function floorWarnings(
  trials: readonly Trial[],
  grids: readonly GridResult[],
  field: string,
  { precision }: BackendInfo,
): string[] {
  const reached = grids.filter(
    ({ errors }, index) =>
      errors && errors[field].l1 <= FLOOR_MARGIN * roundingFloor(trials[index].solution!, field, precision),
  );
  if (reached.length === 0) return [];
  const where = reached.map(({ cells }) => cells).join(', ');
  const advice = precision === 'f32' ? ' Use --precision f64.' : '';
  return [
    `On ${where} cells the error in ${field} is near the floor that ${precision} rounding sets, so the orders there are not the scheme's.${advice}`,
  ];
}

export async function converge(
  { problems, ...plan }: ConvergencePlan,
  engine: Engine,
  { onProgress }: Pick<TrialOptions, 'onProgress'> = {},
): Promise<Convergence> {
  const trials: Trial[] = [];
  for (const problem of problems) trials.push(await runTrial(problem, engine, { onProgress }));
  const grids = resultsOf(trials, plan.against);
  const [{ name, time, resolved }] = problems;
  return {
    name,
    time: time.end,
    ...plan,
    designOrder: accuracyOf(problems[0]).spaceOrder,
    ...engine.info,
    grids,
    warnings: [...warningsOf(trials), ...floorWarnings(trials, grids, plan.field, engine.info)],
    case: resolved,
    version: VERSION,
  };
}
