// The runs of a comparison, read and checked before any of them starts.

import type { Overrides } from '../../case/overrides.ts';
import { requireName } from '../../case/text/names.ts';
import { InputError } from '../../common/errors.ts';
import { cellCountsOf, describeCells } from '../../common/grid.ts';
import type { Problem } from '../../problem/problem.ts';
import { measuredVariable, variablesOf } from '../distance.ts';
import { type Cells, completeCells, orderGrids, refineCase, type TimeStepRule } from '../grids.ts';
import {
  type CaseReader,
  combinationsOf,
  describeSettings,
  readVariant,
  type Variation,
} from '../variation.ts';

export interface ComparisonOptions {
  readonly variations: readonly Variation[];
  /** The case's own by default. */
  readonly grids?: readonly Cells[];
  /** A finer grid, on which the first variant stands in for the exact solution. */
  readonly referenceCells?: Cells;
  readonly timeStep?: TimeStepRule;
  readonly field?: string;
  /** The L1 error to give each variant's time to; by default the smallest that all of them reach. */
  readonly error?: number;
}

interface Variant {
  readonly label: string;
  readonly settings: Overrides;
  /** From coarse to fine. */
  readonly problems: readonly Problem[];
}

export interface ComparisonPlan {
  readonly variants: readonly Variant[];
  /** What errors are measured against. `finest` is the first variant on the last grid. */
  readonly against?: 'exact' | 'reference' | 'finest';
  readonly reference?: Problem;
  readonly timeStep: TimeStepRule;
  /** The variable in the table, and the field in the pictures, which may be a derived one. */
  readonly field: string;
  readonly pictured: string;
  readonly error?: number;
}

/** More would not fit side by side, nor have a colour each. */
const MOST_VARIANTS = 10;

function chooseFields(problems: readonly Problem[], isExact: boolean, asked?: string): [string, string] {
  const [first] = problems;
  const derived = Object.keys(first.system.derived).filter((name) =>
    first.system.derived[name].dimensions.includes(first.grid.dimensions),
  );
  const choices = [...variablesOf(first), ...derived];
  const { field: usual } = first.output.picture;
  // The case's picture may be of a field that its scheme alone has.
  const chosen = asked ?? (choices.includes(usual) ? undefined : choices[0]);
  const pictured = requireName('field', chosen ?? usual, choices);
  const field = measuredVariable(
    first,
    isExact,
    chosen && !derived.includes(pictured) ? pictured : undefined,
  );
  const isAlike = (other: Problem): boolean =>
    other.grid.dimensions === first.grid.dimensions &&
    field in other.initial &&
    (pictured in other.initial || pictured in other.system.derived);
  if (!problems.every(isAlike))
    throw new InputError(`the variants must have the same dimensions, and all have the field ${pictured}`);
  return [field, pictured];
}

function readReference(read: CaseReader, { settings, problems }: Variant, asked: Cells): Problem {
  const { grid } = problems.at(-1)!;
  const reference = readVariant(read, { ...settings, cells: completeCells(asked, grid) });
  const gains = cellCountsOf(reference.grid).map((count, axis) => count - cellCountsOf(grid)[axis]);
  if (Math.min(...gains) >= 0 && Math.max(...gains) > 0) return reference;
  throw new InputError(`the reference grid must be finer than ${describeCells(grid)}`);
}

export function planComparison(read: CaseReader, options: ComparisonOptions): ComparisonPlan {
  const { timeStep = 'case', referenceCells, error } = options;
  const combinations = combinationsOf(options.variations);
  if (combinations.length < 2) {
    throw new InputError(
      'name two settings or more to compare, as in --flux curh,rusanov or --vary scheme.cfl=0.2,0.4',
    );
  }
  if (combinations.length > MOST_VARIANTS) {
    throw new InputError(
      `that makes ${combinations.length} variants, and a comparison shows ${MOST_VARIANTS} at most; use a sweep`,
    );
  }
  const grids = options.grids && orderGrids(options.grids, readVariant(read, combinations[0]).grid);
  const gridCount = grids?.length ?? 1;
  if (timeStep === 'scaled' && gridCount < 2)
    throw new InputError('a scaled time step needs several grids, as in --cells 40,80,160');
  const variants = combinations.map((settings): Variant => {
    const readChanged: CaseReader = (changes) => readVariant((own) => read({ ...own, ...changes }), settings);
    const problems = grids ? refineCase(readChanged, grids, timeStep) : [readChanged({})];
    return { label: describeSettings(settings), settings, problems };
  });
  const finest = variants.map(({ problems }) => problems.at(-1)!);
  const reference = referenceCells && readReference(read, variants[0], referenceCells);
  const isExact = !reference && finest.every(({ exact }) => exact);
  const against = isExact ? 'exact' : reference ? 'reference' : gridCount > 1 ? 'finest' : undefined;
  if (error !== undefined && gridCount < (against === 'finest' ? 3 : 2))
    throw new InputError('the time to an error takes errors on two grids or more, as in --cells 40,80,160');
  const [field, pictured] = chooseFields(finest, isExact, options.field);
  return { variants, against, reference, timeStep, field, pictured, error };
}
