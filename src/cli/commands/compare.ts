import type { Command } from 'commander';
import { parseCells } from '../../case/read.ts';
import { alignColumns } from '../../common/table.ts';
import { compare, type Comparison, type VariantResult } from '../../studies/compare/compare.ts';
import { comparisonFiles } from '../../studies/compare/files.ts';
import { type ComparisonOptions, planComparison } from '../../studies/compare/plan.ts';
import { short } from '../report.ts';
import {
  addStudyOptions,
  addTrialOptions,
  addVariationOptions,
  attendStudy,
  caseReader,
  positiveNumber,
  scientific,
  type StudyOptions,
  variationsOf,
} from '../study.ts';

type Options = StudyOptions & Pick<ComparisonOptions, 'referenceCells' | 'error'>;

function describeSeconds(seconds: number): string {
  return seconds < 999.5 ? seconds.toPrecision(3) : seconds.toFixed(0);
}

function describeTime({ timeToError }: VariantResult): string {
  if (timeToError?.seconds === undefined) return 'unknown: its errors do not lead there';
  return `${describeSeconds(timeToError.seconds)} s${timeToError.extrapolated ? ', extrapolated' : ''}`;
}

function describeComparison({
  name,
  field,
  against,
  referenceCells,
  targetError,
  variants,
}: Comparison): string {
  const first = variants[0].label;
  const rows = variants.flatMap(({ label, runs }) =>
    runs.map(({ cells, cfl, steps, seconds, errors, differences }) => [
      label,
      cells,
      short(cfl, 3),
      `${steps ?? 'failed'}`,
      seconds === undefined ? '' : describeSeconds(seconds),
      ...(against ? [scientific(errors?.[field].l1), scientific(errors?.[field].max)] : []),
      scientific(differences?.[field].l1),
    ]),
  );
  const header = [
    'variant',
    'cells',
    'cfl',
    'steps',
    'seconds',
    ...(against ? ['L1 error', 'max error'] : []),
    'L1 difference',
  ];
  const yardstick = against === 'exact' ? 'the exact solution' : `${first} on ${referenceCells} cells`;
  const parts = [
    `${name}: ${field}, with ${against ? `errors against ${yardstick} and ` : ''}differences from ${first}`,
    alignColumns([header, ...rows]),
  ];
  if (!against)
    parts.push('The case has no exact solution. For errors, give --reference-cells or several grids.');
  if (targetError !== undefined) {
    const times = alignColumns(variants.map((variant) => [`  ${variant.label}`, describeTime(variant)]));
    parts.push(`Time to an L1 error of ${scientific(targetError)}\n${times}`);
  }
  return parts.join('\n\n');
}

function failuresOf({ variants, referenceFailure }: Comparison): string[] {
  const own = variants.flatMap(({ label, runs }) =>
    runs.flatMap(({ cells, failure }) => (failure ? [`${label} on ${cells} cells: ${failure}`] : [])),
  );
  return referenceFailure ? [...own, `the reference: ${referenceFailure}`] : own;
}

async function compareCase(argument: string, options: Options): Promise<void> {
  const variations = variationsOf(options);
  const read = caseReader(argument, options, variations);
  const plan = planComparison(read, { ...options, variations, grids: options.cells });
  await attendStudy('compare', options, async (engine, watch) => {
    const outcome = await compare(plan, engine, watch);
    const results = outcome.study;
    return {
      results,
      text: describeComparison(results),
      files: () => comparisonFiles(outcome),
      failures: failuresOf(results),
    };
  });
}

export function addCompareCommand(program: Command): void {
  const command = addVariationOptions(program.command('compare'))
    .description('run a case under several settings: pictures side by side, differences, error against cost')
    .option(
      '--reference-cells <nx[xny]>',
      'measure errors against the first variant on this finer grid',
      parseCells,
    )
    .option(
      '--error <value>',
      'give the time to this L1 error (default: the smallest that all reach)',
      positiveNumber,
    );
  addTrialOptions(addStudyOptions(command), 'case').action(compareCase);
}
