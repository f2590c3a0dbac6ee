// Sections 5.1 and 5.2: the gas and the polymer. The paper draws them, and the exact states are from their wave curves.

import type { Frame } from '../../../common/frame.ts';
import { spacing } from '../../../common/grid.ts';
import type { Reconstruction } from '../../../schemes/methods/nonconvex/options.ts';
import { distanceBetween } from '../../distance.ts';
import { type Check, EXACT, type Finding, INDEPENDENT } from '../check.ts';
import { frontAlongRow, highest, samplesOf, valueAt } from '../measures.ts';
import { PAPER, solveWith } from './shared.ts';

const GAS = 'nonconvex-collision';
const POLYMER = 'polymer-flood';
/** Where the polymer's jump starts. At t = 1, a wave is that far ahead of its speed. */
const START = 0.25;

/** How far a shock may be from its place. */
const CELLS_OFF = 3;

/** On the right half, which mirrors the left. */
function gasWaves(frame: Frame, tolerance: number): Finding[] {
  return [
    EXACT.withinShare('density behind both shocks', valueAt(frame, 'rho', 0.4), 1.60046, 0.002),
    EXACT.withinShare('pressure there', valueAt(frame, 'p', 0.4), 1.75111, 0.002),
    EXACT.within('velocity there', valueAt(frame, 'u', 0.4), 0, 0.002),
    EXACT.within('place of the inner shock', frontAlongRow(frame, 'rho', 0, 1.32), 0.70927, tolerance),
    EXACT.within('place of the outer shock', frontAlongRow(frame, 'rho', 0, 0.84), 0.90714, tolerance),
    EXACT.within('density in the fan between', valueAt(frame, 'rho', 0.8), (0.98003 + 1.0353) / 2, 0.0277),
  ];
}

function gasIsRight(reconstruction: Reconstruction, cells = 600): Check {
  return {
    name: `${GAS}, ${reconstruction}, ${cells} cells: the entropy solution`,
    small: reconstruction === 'adaptive' && cells === 600,
    run: async (solve) =>
      gasWaves((await solveWith(solve, GAS, reconstruction, cells)).frame, CELLS_OFF * (3 / cells)),
  };
}

const gasPlateaus: Check = {
  name: `${GAS}: the fan, and false plateaus in its place`,
  async run(solve) {
    const densityOf = async (reconstruction: Reconstruction): Promise<(x: number) => number> => {
      const { frame } = await solveWith(solve, GAS, reconstruction, 600);
      return (x) => valueAt(frame, 'rho', x);
    };
    const [mm1, mm2, superbee] = [
      await densityOf('mm1'),
      await densityOf('mm2'),
      await densityOf('superbee'),
    ];
    return [
      INDEPENDENT.withinShare('density at x = −0.4, mm1', mm1(-0.4), 1.6002, 0.001),
      INDEPENDENT.withinShare('density at x = −0.8, mm1', mm1(-0.8), 1.013, 0.005),
      INDEPENDENT.withinShare('there with mm2', mm2(-0.8), 0.939, 0.01),
      PAPER.below('there with superbee', superbee(-0.8), 0.98003),
    ];
  },
};

const gasRipples: Check = {
  name: `${GAS}: ripples behind the inner shock`,
  async run(solve) {
    const rippleWith = async (scheme: object): Promise<number> => {
      const { frame } = await solve(GAS, { scheme });
      const behind = samplesOf(frame, 'rho').filter(({ x }) => x > 0.3 && x < 0.71);
      return highest(behind.map(({ value }) => value - 1.60046));
    };
    const [weno, narrow] = [await rippleWith({ reconstruction: 'weno5' }), await rippleWith({ margin: 1 })];
    const wide = await rippleWith({ margin: 2 });
    return [
      PAPER.below('overshoot with K = 1, against weno5', narrow, weno),
      PAPER.below('with K = 2, against K = 1', wide, narrow),
    ];
  },
};

function polymerIsRight(reconstruction: Reconstruction, cells: number): Check {
  return {
    name: `${POLYMER}, ${reconstruction}, ${cells} cells: the entropy solution`,
    async run(solve) {
      const { frame } = await solveWith(solve, POLYMER, reconstruction, cells);
      const at = (field: string, speed: number): number => valueAt(frame, field, START + speed);
      const peak = highest(frame.fields.s);
      const rise = samplesOf(frame, 's').find(({ value }) => value > 0.72)!;
      return [
        ...(reconstruction === 'mm1' ? [INDEPENDENT.within('greatest s', peak, 0.8588, 2e-4)] : []),
        // It is a point between a shock and a fan, and is worn down by the width of a cell.
        EXACT.within('greatest s', peak, 0.85904, 2 * spacing(frame.grid, 'x')),
        EXACT.within('s at the head of the first fan', at('s', 0.88067), 0.45, 0.005),
        EXACT.within('place of the shock in s alone', rise.x, START + 1.00987, 0.003),
        EXACT.within('c there', at('c', 1.00987), 0.3552, 0.02),
        // The two speeds meet there, so the fan ends with an infinite slope, which any grid rounds off.
        EXACT.guide('s where c reaches 1', at('s', 1.07648), 0.78512),
        EXACT.within('s in the last fan', at('s', 1.30612), 0.75, 0.002),
        EXACT.within('c there', at('c', 1.30612), 1, 1e-4),
        EXACT.within('s behind the front', at('s', 1.485), 0.72076, 0.003),
        EXACT.within('place of the front', frontAlongRow(frame, 's', 0, 0.46), START + 1.49057, 0.001),
      ];
    },
  };
}

/** The first fan runs right up to the shock in s, with c rising all the way. A false plateau parts the two. */
const polymerPlateaus: Check = {
  name: `${POLYMER}: the fan, and false plateaus in its place`,
  async run(solve) {
    const findings: Finding[] = [];
    for (const reconstruction of ['mm1', 'adaptive', 'mm2', 'superbee', 'weno5'] as const) {
      const { s, c } = (await solveWith(solve, POLYMER, reconstruction, 2500)).frame.fields;
      const shock = s.findIndex((value) => value > 0.72);
      const slope = (c[shock - 5] - c[shock - 12]) / 0.007;
      const bound = reconstruction === 'mm1' || reconstruction === 'adaptive' ? 'above' : 'below';
      findings.push(PAPER[bound](`slope of c before the shock, ${reconstruction}`, slope, 2));
    }
    return findings;
  },
};

/** The paper's reference has Δx = 1/8000. WENO's plateau is too short to show in this norm. */
function polymerRanks(cells: number, referenceCells: number, full = false): Check {
  return {
    name: `${POLYMER}, ${cells} cells against mm1 on ${referenceCells}`,
    full,
    async run(solve) {
      const reference = await solveWith(solve, POLYMER, 'mm1', referenceCells);
      const gapOf = async (reconstruction: Reconstruction): Promise<number> =>
        distanceBetween(await solveWith(solve, POLYMER, reconstruction, cells), reference).s.l1;
      const adaptive = await gapOf('adaptive');
      const findings: Finding[] = [];
      for (const other of ['mm1', 'mm2', 'superbee'] as const)
        findings.push(PAPER.above(`L1 gap in s, ${other} against adaptive`, await gapOf(other), adaptive));
      return findings;
    },
  };
}

export const SYSTEM_CHECKS: readonly Check[] = [
  gasIsRight('mm1'),
  gasIsRight('adaptive'),
  gasIsRight('weno5'),
  gasIsRight('adaptive', 2400),
  gasPlateaus,
  gasRipples,
  polymerIsRight('mm1', 10000),
  polymerIsRight('adaptive', 2500),
  polymerPlateaus,
  polymerRanks(2500, 20000, true),
];
