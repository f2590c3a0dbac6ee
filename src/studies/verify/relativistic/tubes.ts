// Problems 4.2 and 4.3. The paper's errors are against WENO on 10000 points.

import { mean } from 'd3-array';
import { distanceBetween } from '../../distance.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, INDEPENDENT, type Source } from '../check.ts';
import { errorOf, frontAlongRow, valueAt } from '../measures.ts';
import { type Published, table, WENO } from './paper.ts';

const TUBE = 'relativistic-shock-tube';
const INTO_WAVE = 'relativistic-shock-density';

type Pair = readonly [hybrid: number, weno: number];

/** On the paper's own points our errors are a fifth above this table's. On the case's cells they are a tenth below. */
const UNMET_ON_NODES = '4.3';

function errorFindings(source: Source, [hybrid, weno]: Pair, published: Pair, isMet = true): Finding[] {
  const beside = (name: string, error: number, value: number): Finding =>
    isMet ? source.withinShare(name, error, value, 0.15) : source.notReproduced(name, error, value);
  return [
    beside('error of the hybrid', hybrid, published[0]),
    beside('error of WENO', weno, published[1]),
    source.below("the hybrid's over WENO's", hybrid / weno, 1),
  ];
}

function wenoShare({ frame }: Solution): number {
  return mean(frame.fields.compactShareX, (weight: number) => Number(weight < 1))!;
}

const exactSolution: Check = {
  name: 'exact solution of the shock tube',
  async run(solve) {
    const { problem, frame } = await solve(TUBE, { cells: [50000] }, 0);
    const exact = { ...frame, fields: problem.exact!(0.4) };
    return [
      INDEPENDENT.within('pressure at the contact', valueAt(exact, 'p', 0.7), 1.44535, 1e-5),
      INDEPENDENT.within('its speed', valueAt(exact, 'u', 0.7), 0.713716, 1e-6),
      INDEPENDENT.within('density before it', valueAt(exact, 'rho', 0.7), 2.64042, 1e-5),
      INDEPENDENT.within('density after it', valueAt(exact, 'rho', 0.8), 5.0692, 1e-4),
      INDEPENDENT.within('head of the fan', frontAlongRow(exact, 'rho', 0, 10 - 1e-9), 0.21364, 3e-5),
      INDEPENDENT.within(
        'its tail',
        frontAlongRow(exact, 'p', 0, valueAt(exact, 'p', 0.7) + 1e-9),
        0.56684,
        3e-5,
      ),
      INDEPENDENT.within('place of the shock', frontAlongRow(exact, 'rho', 0, 3), 0.83126, 3e-5),
    ];
  },
};

const shockTube: Check = {
  name: TUBE,
  small: true,
  async run(solve) {
    const [hybrid, weno] = [await solve(TUBE), await solve(TUBE, WENO)];
    const errors = [errorOf(hybrid, 'rho').l2, errorOf(weno, 'rho').l2] as const;
    return [
      ...errorFindings(table('4.3'), errors, [0.1003, 0.1156]),
      table('4.3').guide('share of faces with WENO, at the end', wenoShare(hybrid), 0.0552),
      EXACT.within('place of the shock', frontAlongRow(hybrid.frame, 'rho', 0, 3), 0.83126, 1.5 / 625),
    ];
  },
};

const lowThreshold: Check = {
  name: `${TUBE}, threshold 0.15`,
  async run(solve) {
    const { l2 } = errorOf(await solve(TUBE, { 'scheme.smoothThreshold': 0.15 }), 'rho');
    return [table('4.3').withinShare('error of the hybrid', l2, 0.0891, 0.15)];
  },
};

/** Points at j / N. The error is mostly that of one point in the shock, so half a cell's shift can halve it. */
function nodes(count: number): Record<string, unknown> {
  const domain = { x: [-0.5 / count, 1 + 0.5 / count] };
  // A point on the jump belongs to its right, however its place is rounded.
  return { domain, cells: [count + 1], 'initial.1.where': 'x < 0.5 - dx/4' };
}

function againstFine(name: string, tables: readonly Published[], full: boolean): Check {
  return {
    name: `${name}, against 10000 cells`,
    full,
    async run(solve) {
      const fine = await solve(name, { ...nodes(10000), ...WENO });
      const findings: Finding[] = [];
      for (const [number, cells, ...published] of tables) {
        const errorWith = async (overrides = {}): Promise<number> =>
          distanceBetween(await solve(name, { ...nodes(cells), ...overrides }), fine).rho.l2;
        const errors = [await errorWith(), await errorWith(WENO)] as const;
        findings.push(...errorFindings(table(number), errors, published, number !== UNMET_ON_NODES));
      }
      return findings;
    },
  };
}

export const TUBES: readonly Check[] = [
  exactSolution,
  shockTube,
  lowThreshold,
  againstFine(
    INTO_WAVE,
    [
      ['4.5', 625, 0.1219, 0.1465],
      ['4.6', 1250, 0.0727, 0.0876],
    ],
    false,
  ),
  againstFine(
    TUBE,
    [
      ['4.3', 625, 0.1003, 0.1156],
      ['4.4', 1250, 0.0486, 0.0586],
    ],
    true,
  ),
];
