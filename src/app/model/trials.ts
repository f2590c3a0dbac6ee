// Checks and timings on the user's own device. Each yields the rows of a table as they come.

import { measureSpeed } from '../../../bench/measure.ts';
import type { Backend } from '../../backends/backend.ts';
import { openBrowserEngine } from '../../browser/engine.ts';
import { builtInCases, readBuiltInCase } from '../../case/catalogue.ts';
import { CaseError } from '../../case/errors.ts';
import { rounded } from '../../common/describe.ts';
import { InputError } from '../../common/errors.ts';
import { describeCells } from '../../common/grid.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Engine } from '../../simulation/engine.ts';
import { measureAgreement } from '../../studies/agreement.ts';
import { formatFigure } from '../../studies/verify/check.ts';
import { METHODS, runCheck } from '../../studies/verify/verify.ts';
import { cellCount, cellsOf, scaledCells } from './grids.ts';
import { builtInSetup, readSetup, type Setup, withOverrides } from './setup.ts';
import type { Run } from './workbench.ts';

export interface TrialRow {
  readonly name: string;
  readonly measured: string;
  /** What was expected and why, or under which conditions it was measured. */
  readonly note: string;
  /** Absent for a timing, which cannot fail. */
  readonly passed?: boolean;
}

export interface Trial {
  readonly label: string;
  readonly rows: (run: Run, signal: AbortSignal) => AsyncGenerator<TrialRow>;
}

/** Rounding differences grow with the steps, fastest in unstable flows, so the comparison is made early. */
const AGREEMENT = { steps: 20, bound: 1e-3, cells: 64 * 64 };
const BENCHMARK = { case: 'kelvin-helmholtz', sides: [128, 256, 512, 1024, 2048], longestStepSeconds: 0.25 };

async function* onFloat64<T>(work: (engine: Engine) => AsyncGenerator<T>): AsyncGenerator<T> {
  const engine = await openBrowserEngine({ backend: 'cpu', precision: 'f64' });
  try {
    yield* work(engine);
  } finally {
    engine.dispose();
  }
}

/** On a small grid, unless the case needs its own, as one with a thin solid does. */
function smallProblem(setup: Setup, cells: readonly number[]): Problem {
  const factor = Math.min(1, (AGREEMENT.cells / cellCount(cells)) ** (1 / cells.length));
  try {
    return readSetup(withOverrides(setup, { cells: scaledCells(cells, factor) }));
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
    return readSetup(setup);
  }
}

function agreement(
  backend: Backend,
  cases: [Setup, readonly number[]][],
  signal: AbortSignal,
): AsyncGenerator<TrialRow> {
  if (backend.info.precision === 'f64') {
    throw new InputError('The run is on the CPU in float64, which is what the others are held against.');
  }
  return onFloat64(async function* (trusted) {
    for (const [setup, cells] of cases) {
      signal.throwIfAborted();
      const problem = smallProblem(setup, cells);
      const gap = await measureAgreement(problem, backend, trusted, AGREEMENT.steps);
      yield {
        name: `${problem.name}, ${describeCells(problem.grid)}`,
        measured: formatFigure(gap),
        note: `relative L¹ gap to the CPU in float64 after ${AGREEMENT.steps} steps, under ${formatFigure(AGREEMENT.bound)}`,
        passed: gap < AGREEMENT.bound,
      };
    }
  });
}

function checks(method: string, backend: Backend, signal: AbortSignal): AsyncGenerator<TrialRow> {
  return onFloat64(async function* (float64) {
    for (const check of METHODS[method].filter(({ full }) => !full)) {
      const findings = await runCheck(check, check.float64 ? float64 : backend, { signal });
      for (const { name, measured, expected, source, passed, noted } of findings) {
        const note = `${expected}; ${source}${check.float64 ? '; on the CPU in float64' : ''}`;
        yield {
          name: `${check.name}: ${name}`,
          measured: formatFigure(measured),
          note,
          passed: noted ? undefined : passed,
        };
      }
    }
  });
}

/** Doubles the grid for as long as a step stays quick. */
async function* timings({ session: { backend } }: Run, signal: AbortSignal): AsyncGenerator<TrialRow> {
  for (const side of BENCHMARK.sides) {
    const problem = readBuiltInCase(BENCHMARK.case, { overrides: { cells: [side, side] } });
    const speed = await measureSpeed(problem, backend, { repeats: 3, seconds: 0.5, signal });
    yield {
      name: `${speed.case}, ${speed.cells}`,
      measured: `${rounded(speed.cellStagesPerSecond / 1e6, 3)} M/s`,
      note: `cell-stages a second, median of ${speed.samples.length} runs of ${speed.steps} steps`,
    };
    if ((4 * 3 * speed.cellCount) / speed.cellStagesPerSecond > BENCHMARK.longestStepSeconds) return;
  }
}

export const VERIFICATIONS: readonly Trial[] = [
  {
    label: 'This case',
    rows: ({ setup, session }, signal) =>
      agreement(session.backend, [[setup, cellsOf(session.simulations[0])]], signal),
  },
  {
    label: 'Every built-in case',
    rows: ({ session }, signal) =>
      agreement(
        session.backend,
        builtInCases().map(({ name, cells }) => [builtInSetup(name), cells]),
        signal,
      ),
  },
  ...Object.keys(METHODS).map((method): Trial => ({
    label: `Method ${method}`,
    rows: ({ session }, signal) => checks(method, session.backend, signal),
  })),
];

export const BENCHMARKS: readonly Trial[] = [{ label: 'Speed on growing grids', rows: timings }];
