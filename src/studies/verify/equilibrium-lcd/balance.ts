// Each model keeps its steady states, and resolves a small wave on one where the unbalanced scheme drowns it.

import type { Frame } from '../../../common/frame.ts';
import { normsOfDifference } from '../../../simulation/diagnostics.ts';
import type { Solution } from '../../solve.ts';
import { samplingOf, transferFrame } from '../../transfer/transfer.ts';
import { type Check, EXACT, Source } from '../check.ts';
import { highest } from '../measures.ts';

const FINER = new Source('a grid three times as fine');

const STEPS = 1000;
/** How far a steady state may drift in as many steps, as a share of each variable's size. */
const DRIFT = { float64: 1e-12, float32: 5e-5 };
const BUMP = 1e-4;

interface Equilibrium {
  readonly name: string;
  /** A case with the parameter `bump`, and what makes it coarse and its bump smooth. */
  readonly source: string;
  readonly overrides: Readonly<Record<string, unknown>>;
  readonly cells: readonly number[];
  readonly field: string;
}

const hump = (distance: string, width: number): string => `bump*exp(-(${distance})/${width}^2)`;

const EQUILIBRIA: readonly Equilibrium[] = [
  {
    name: 'nozzle',
    source: 'nozzle-convergent',
    overrides: {
      'initial.0.area': '0.976 - 0.748*tanh(2*(x - 5))',
      'initial.2': { rho: `rho + ${hump('(x - 3)^2', 1)}` },
      'time.end': 0.4,
    },
    cells: [25],
    field: 'rho',
  },
  {
    name: 'river with friction',
    source: 'friction-sill-ripple',
    overrides: { 'initial.2': { h: `h + ${hump('(x - 10)^2', 1.5)}`, u: '4.42/h' } },
    cells: [50],
    field: 'h',
  },
  {
    name: 'two layers',
    source: 'two-layer-ripple',
    overrides: {
      'initial.0.bed': '-1.5 + 0.5*tanh(30*x)',
      'initial.2': { h1: `h1 + ${hump('(x + 0.5)^2', 0.15)}`, u1: '12/h1' },
      'time.end': 0.06,
    },
    cells: [50],
    field: 'h1',
  },
  {
    name: 'atmosphere, 1-D',
    source: 'gravity-blast',
    overrides: {
      'domain.y': null,
      'initial.0': { potential: 'x', p: '(1 - x/6)^6', rho: '(1 - x/6)^5', u: 0 },
      'initial.2': { p: `p + ${hump('(x - 0.5)^2', 0.1)}` },
      boundary: 'wall',
      'time.end': 0.25,
    },
    cells: [40],
    field: 'p',
  },
  {
    name: 'atmosphere, 2-D',
    source: 'gravity-blast',
    overrides: { 'initial.2': { p: `p + ${hump('(x - 0.4)^2 + (y - 0.4)^2', 0.15)}` }, 'time.end': 0.15 },
    cells: [20, 20],
    field: 'p',
  },
];

/** The largest change of any variable: of a velocity over the fastest wave, and of any other over its greatest value. */
function driftOf({ problem: { system, parameters, initial }, frame }: Solution): number {
  const fastest = highest(
    initial[system.primitive[0].name].map(
      (_, cell) =>
        system.magnitudes(
          system.primitive.map(({ name }) => initial[name]?.[cell] ?? 0),
          parameters,
        ).velocity,
    ),
  );
  const evolving = system.primitive.filter(({ name, fixed }) => !fixed && name in initial);
  return highest(
    evolving.map(({ name, along }) => {
      const change = normsOfDifference(frame.fields[name], initial[name]).max;
      return change / (along ? fastest : highest(initial[name]));
    }),
  );
}

function staysPut(name: string, source: string, overrides: object, small = false): Check[] {
  return (['float64', 'float32'] as const).map((precision) => ({
    name: `${name}, steady to the rounding of ${precision}`,
    float64: precision === 'float64',
    small: small && precision === 'float64',
    async run(solve) {
      const solution = await solve(source, { ...overrides, 'parameters.bump': 0, 'time.end': 1000 }, STEPS);
      return [
        EXACT.exactly('steps', solution.status.steps, STEPS),
        EXACT.below('drift', driftOf(solution), DRIFT[precision]),
      ];
    },
  }));
}

/** The departure from the steady state, which each grid has its own of. */
function waveIn({ problem, frame }: Solution, field: string): Frame {
  return {
    ...frame,
    fields: { wave: problem.system.derived[`${field}Change`].compute(frame, problem.parameters) },
  };
}

function resolvesSmallWave({ name, source, overrides, cells, field }: Equilibrium): Check {
  return {
    name: `${name}, a disturbance of ${BUMP} on ${cells.join('×')} cells`,
    float64: true,
    async run(solve) {
      const solveOn = (finer: number, balanced: boolean): Promise<Solution> =>
        solve(source, {
          ...overrides,
          cells: cells.map((count) => finer * count),
          'parameters.bump': BUMP,
          'scheme.balanced': balanced,
        });
      const fine = await solveOn(3, true);
      const errorWith = async (balanced: boolean): Promise<number> => {
        const { grid, fields } = waveIn(await solveOn(1, balanced), field);
        const { wave } = transferFrame(waveIn(fine, field), samplingOf(fine.problem), grid, 'points').fields;
        return normsOfDifference(fields.wave, wave).max / highest(wave.map(Math.abs));
      };
      return [
        FINER.below("error over the wave's height", await errorWith(true), 0.1),
        FINER.above('the same, unbalanced', await errorWith(false), 1),
      ];
    },
  };
}

export const BALANCE: readonly Check[] = [
  ...EQUILIBRIA.flatMap(({ name, source, overrides, cells }) =>
    staysPut(
      name,
      source,
      { ...overrides, cells },
      ['river with friction', 'atmosphere, 1-D'].includes(name),
    ),
  ),
  ...['nozzle-divergent', 'nozzle-convergent', 'two-layer-ripple'].flatMap((name) =>
    staysPut(name, name, {}),
  ),
  ...staysPut('gravity-blast', 'gravity-blast', {}).map((check) => ({ ...check, full: true })),
  ...EQUILIBRIA.map(resolvesSmallWave),
];
