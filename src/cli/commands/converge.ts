import type { Command } from 'commander';
import { requireName } from '../../case/text/names.ts';
import { alignColumns } from '../../common/table.ts';
import {
  converge,
  type Convergence,
  type ConvergenceOptions,
  planConvergence,
  YARDSTICKS,
} from '../../studies/converge/converge.ts';
import { convergenceFiles } from '../../studies/converge/files.ts';
import { NORMS } from '../../studies/distance.ts';
import { FLUX_HELP } from '../case-argument.ts';
import { short } from '../report.ts';
import {
  addStudyOptions,
  addTrialOptions,
  attendStudy,
  caseReader,
  scientific,
  type StudyOptions,
} from '../study.ts';

type Options = StudyOptions & Pick<ConvergenceOptions, 'against'>;

function describeConvergence({ name, time, field, against, grids }: Convergence): string {
  const rows = grids.map(({ cells, cfl, steps, failure, errors, orders }) => [
    cells,
    short(cfl, 3),
    `${steps ?? ''}`,
    ...(errors
      ? NORMS.flatMap((norm) => [scientific(errors[field][norm]), orders?.[field][norm]?.toFixed(2) ?? ''])
      : [failure ? 'failed' : 'finest']),
  ]);
  const header = ['cells', 'cfl', 'steps', 'L1 error', 'order', 'L2 error', 'order', 'max error', 'order'];
  const corrected = grids.flatMap(({ correctedOrders }) =>
    correctedOrders ? [correctedOrders[field].l1?.toFixed(2) ?? 'none'] : [],
  );
  return [
    `${name}: ${field} at t = ${short(time)}, against ${against === 'exact' ? 'the exact solution' : 'the finest grid'}\n`,
    alignColumns([header, ...rows]),
    ...(corrected.length > 0
      ? [`\nL1 order, allowing for the finest grid's own error: ${corrected.join(', ')}`]
      : []),
  ].join('\n');
}

async function convergeCase(argument: string, options: Options): Promise<void> {
  const { flux, set = [], cells } = options;
  const read = caseReader(argument, {
    ...options,
    set: flux === undefined ? set : [...set, `scheme.flux=${flux}`],
  });
  const plan = planConvergence(read, { ...options, grids: cells });
  const isFree = options.precision === undefined && options.backend !== 'webgpu';
  if (isFree && options.backend !== 'reference')
    console.error(
      'Using float64, since float32 rounding would hide the order. --precision f32 overrides this.',
    );
  await attendStudy(
    'converge',
    isFree ? { ...options, precision: 'f64' } : options,
    async (engine, watch) => {
      const results = await converge(plan, engine, watch);
      return {
        results,
        text: describeConvergence(results),
        files: () => convergenceFiles(results),
        failures: results.grids.flatMap(({ cells, failure }) =>
          failure ? [`${cells} cells: ${failure}`] : [],
        ),
      };
    },
  );
}

export function addConvergeCommand(program: Command): void {
  const command = program
    .command('converge')
    .description('measure errors and orders of accuracy on a sequence of grids')
    .option('--flux <name>', FLUX_HELP)
    .option('--against <what>', 'exact or finest (default: exact, if the case has a solution)', (name) =>
      requireName('choice', name, YARDSTICKS),
    );
  addTrialOptions(addStudyOptions(command), 'scaled').action(convergeCase);
}
