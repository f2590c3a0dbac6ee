// Problems 4.4 and 4.5.

import { mean, sum } from 'd3-array';
import { normsOfDifference } from '../../../simulation/diagnostics.ts';
import { conservedFields } from '../../../simulation/variables.ts';
import { seenFrom } from '../../distance.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, type Solve, Source } from '../check.ts';
import { asymmetryOf, highest, positivity } from '../measures.ts';
import { type Published, table, WENO } from './paper.ts';

const JETS_WENO = { ...WENO, 'time.maxStep': '0.5*dx' };
const ORDERING = new Source('Garrido et al., Tables 4.7 to 4.10');

/** (4.7), taken over the conserved variables. */
function errorAgainst(solution: Solution, fine: Solution): number {
  const [own, other] = [solution.frame, seenFrom(solution, fine)].map(({ fields }) =>
    conservedFields(solution.problem, fields),
  );
  return sum(Object.keys(own), (name) => normsOfDifference(own[name], other[name]).l2) / 2;
}

/** The mean gap between the density and its mirror image, over the mean density. */
function lopsidedness({ frame }: Solution): number {
  return asymmetryOf(frame, 'rho', 'x').l1 / mean(frame.fields.rho)!;
}

function soundness(solution: Solution): Finding[] {
  const { u, v } = solution.frame.fields;
  return [
    ...positivity(solution),
    EXACT.below('greatest speed', highest(u.map((speed, cell) => Math.hypot(speed, v[cell]))), 1),
    EXACT.guide('gap to the mirror image', lopsidedness(solution), 0),
  ];
}

/** Elimination runs one way along a line, and the weight magnifies its rounding about fourfold in each early step. */
const symmetry: Check = {
  name: 'symmetry of the jet',
  float64: true,
  async run(solve) {
    const cells = [50, 50];
    const hybrid = await solve('relativistic-jet', { cells }, 3);
    const weno = await solve('relativistic-jet', { cells, ...WENO });
    return [
      EXACT.below("the hybrid's gap to its mirror image, after three steps", lopsidedness(hybrid), 1e-14),
      EXACT.exactly("WENO's, at the end", lopsidedness(weno), 0),
    ];
  },
};

async function compared(
  solve: Solve,
  name: string,
  side: number,
  fine: Solution,
): Promise<{ findings: Finding[]; errors: number[] }> {
  const hybrid = await solve(name, { cells: [side, side] });
  const weno = await solve(name, { cells: [side, side], ...JETS_WENO });
  const errors = [errorAgainst(hybrid, fine), errorAgainst(weno, fine)];
  const ordering = ORDERING.below(`error of the hybrid over WENO's, ${side}²`, errors[0] / errors[1], 1);
  return { findings: [...soundness(hybrid), ordering], errors };
}

function coarse(name: string): Check {
  return {
    name: `${name}, 50² against 150²`,
    run: async (solve) =>
      (await compared(solve, name, 50, await solve(name, { cells: [150, 150], ...JETS_WENO }))).findings,
  };
}

/** The paper says neither which variables nor which matrix norm (4.7) takes, so its figures are only a guide. */
function published(name: string, tables: readonly Published[]): Check {
  return {
    name: `${name}, against 1000²`,
    full: true,
    async run(solve) {
      const fine = await solve(name, { cells: [1000, 1000], ...JETS_WENO });
      const all: Finding[] = [];
      for (const [number, side, hybrid, weno] of tables) {
        const { findings, errors } = await compared(solve, name, side, fine);
        all.push(
          ...findings,
          table(number).guide('error of the hybrid', errors[0], hybrid),
          table(number).guide('error of WENO', errors[1], weno),
        );
      }
      return all;
    },
  };
}

export const JETS: readonly Check[] = [
  symmetry,
  coarse('relativistic-jet'),
  coarse('relativistic-fast-jet'),
  published('relativistic-jet', [
    ['4.7', 125, 10.28, 12.66],
    ['4.8', 250, 5.78, 8.17],
  ]),
  published('relativistic-fast-jet', [
    ['4.9', 125, 91.2, 102.4],
    ['4.10', 250, 52.2, 62.5],
  ]),
];
