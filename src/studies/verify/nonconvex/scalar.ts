// Section 3.1: two jumps across the inflection of a scalar flux.

import { spacing } from '../../../common/grid.ts';
import type { Reconstruction } from '../../../schemes/methods/nonconvex/options.ts';
import { normsOfDifference } from '../../../simulation/diagnostics.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, INDEPENDENT, type Solve } from '../check.ts';
import { samplesOf, valueAt } from '../measures.ts';
import { PAPER, solveWith } from './shared.ts';

interface Jump {
  readonly name: string;
  readonly shock: number;
  /** A value that the solution passes through in the shock alone. */
  readonly level: number;
  /** A place in the fan, close to the shock, and the exact value there. */
  readonly inFan: readonly [x: number, u: number];
}

const RISE: Jump = { name: 'nonconvex-rise', shock: (Math.sqrt(6) - 1) / 4, level: 0.3, inFan: [0.39, 0.64] };
const FALL: Jump = {
  name: 'nonconvex-fall',
  shock: (2 * Math.sqrt(3) - 1) / 4,
  level: 0.57,
  inFan: [0.65, 0.1],
};
const GRIDS = [400, 1600];

/** The mean distance from the exact point values. */
function pointError({ problem, frame: { time, grid, fields } }: Solution): number {
  return normsOfDifference(fields.u, problem.exact!(time, grid, 'points').u).l1;
}

function shockIn({ level }: Jump, { frame }: Solution): number {
  const samples = samplesOf(frame, 'u');
  const beyond = samples.find(({ value }) => value > level !== samples[0].value > level)!;
  return beyond.x - spacing(frame.grid, 'x') / 2;
}

interface Outcome {
  /** Against the errors that another program has on the two grids, if it was run. */
  readonly comparisons: Finding[];
  /** The error on the fine grid over that on the coarse one. */
  readonly shrinkage: number;
  /** On the fine grid. */
  readonly shock: number;
  readonly inFan: number;
}

async function outcomeOf(
  solve: Solve,
  jump: Jump,
  reconstruction: Reconstruction,
  errors: number[],
): Promise<Outcome> {
  const runs: Solution[] = [];
  for (const cells of GRIDS) runs.push(await solveWith(solve, jump.name, reconstruction, cells));
  const own = runs.map(pointError);
  return {
    comparisons: errors.map((error, k) =>
      INDEPENDENT.withinShare(`L1 error, ${GRIDS[k]} cells`, own[k], error, 0.1),
    ),
    shrinkage: own[1] / own[0],
    shock: shockIn(jump, runs[1]),
    inFan: valueAt(runs[1].frame, 'u', jump.inFan[0]),
  };
}

function converges(jump: Jump, reconstruction: Reconstruction, errors: number[] = []): Check {
  return {
    name: `${jump.name}, ${reconstruction}: the entropy solution`,
    small: jump === FALL && reconstruction === 'adaptive',
    async run(solve) {
      const { comparisons, shrinkage, shock, inFan } = await outcomeOf(solve, jump, reconstruction, errors);
      return [
        ...comparisons,
        PAPER.below('error on 1600 cells over that on 400', shrinkage, 0.5),
        PAPER.within('place of the shock', shock, jump.shock, 2 / 1600),
        EXACT.within('u in the fan', inFan, jump.inFan[1], 0.005),
      ];
    },
  };
}

function goesAstray(jump: Jump, reconstruction: Reconstruction, errors: number[] = []): Check {
  return {
    name: `${jump.name}, ${reconstruction}: a wrong solution`,
    small: jump === FALL && reconstruction === 'superbee',
    async run(solve) {
      const { comparisons, shrinkage, shock, inFan } = await outcomeOf(solve, jump, reconstruction, errors);
      return [
        ...comparisons,
        PAPER.above('error on 1600 cells over that on 400', shrinkage, 0.5),
        PAPER.above('how far the shock is ahead', shock - jump.shock, 2 / 1600),
        PAPER.above('error in the fan', Math.abs(inFan - jump.inFan[1]), 0.005),
      ];
    },
  };
}

export const SCALAR_CHECKS: readonly Check[] = [
  converges(RISE, 'mm1', [1.8e-3, 5.3e-4]),
  converges(RISE, 'adaptive'),
  converges(RISE, 'weno5'),
  goesAstray(RISE, 'mm2', [7.4e-3, 6.5e-3]),
  goesAstray(RISE, 'superbee'),
  converges(FALL, 'mm1', [2.3e-3, 9.2e-4]),
  converges(FALL, 'adaptive'),
  converges(FALL, 'weno5'),
  goesAstray(FALL, 'mm2', [1.6e-2, 1.5e-2]),
  goesAstray(FALL, 'superbee', [1.6e-2, 1.5e-2]),
];
