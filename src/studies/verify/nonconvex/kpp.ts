// Section 5.3: the 2-D scalar law. It has no exact solution, so a fine run with mm1 stands for one.

import type { Reconstruction } from '../../../schemes/methods/nonconvex/options.ts';
import { totalsOf } from '../../../simulation/diagnostics.ts';
import { distanceBetween } from '../../distance.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, Source } from '../check.ts';
import { highest, lowest } from '../measures.ts';
import { PAPER, solveWith } from './shared.ts';

const DESIGN = new Source("the method's order");
const [OUTER, INNER] = [Math.PI / 4, 3.5 * Math.PI];

function keepsBounds(reconstruction: Reconstruction, overshoot: number): Check {
  return {
    name: `kpp, ${reconstruction}: bounds and total`,
    small: reconstruction === 'adaptive',
    async run(solve) {
      const { problem, frame } = await solveWith(solve, 'kpp', reconstruction, [80, 80]);
      return [
        EXACT.below('how far u falls under π/4', OUTER - lowest(frame.fields.u), overshoot),
        EXACT.below('how far it rises over 3.5π', highest(frame.fields.u) - INNER, overshoot),
        EXACT.withinShare('total', totalsOf(problem, frame).u, 16 * OUTER + Math.PI * (INNER - OUTER), 1e-4),
      ];
    },
  };
}

/** The gap of a reconstruction that converges nearly halves with the cells, and that of the others hardly falls. */
function approaches(coarse: number, referenceCells: number, full = false): Check {
  return {
    name: `kpp, ${coarse}² and ${2 * coarse}² against mm1 on ${referenceCells}²`,
    full,
    async run(solve) {
      const reference = await solveWith(solve, 'kpp', 'mm1', [referenceCells, referenceCells]);
      const gapOf = async (reconstruction: Reconstruction, count: number): Promise<number> =>
        distanceBetween(await solveWith(solve, 'kpp', reconstruction, [count, count]), reference).u.l1;
      const [before, adaptive] = [await gapOf('adaptive', coarse), await gapOf('adaptive', 2 * coarse)];
      const findings: Finding[] = [
        PAPER.below('L1 gap, adaptive, against 0.6 of the coarser', adaptive, 0.6 * before),
      ];
      for (const other of ['mm2', 'superbee', 'weno5'] as const)
        findings.push(
          PAPER.above(
            `L1 gap, ${other}, against twice adaptive's`,
            await gapOf(other, 2 * coarse),
            2 * adaptive,
          ),
        );
      return findings;
    },
  };
}

/** Between two inflections, where the adaptive reconstruction is WENO throughout. Gauss points make it of fifth order. */
const fifthOrder: Check = {
  name: 'kpp, smooth data',
  float64: true,
  async run(solve) {
    const smooth = {
      domain: { x: [0, '2*pi'], y: [0, '2*pi'] },
      boundary: 'periodic',
      'time.end': 0.1,
      initial: { u: '0.8 + 0.4*sin(x)*cos(y) + 0.2*sin(x + y)' },
      // The errors of SSP-RK3, and of the classical weights at crests, would hide that of the reconstruction.
      scheme: { stepper: 'ssp-10-4', cfl: 0.5, weights: 'z' },
    };
    const runs: Solution[] = [];
    for (const count of [32, 64, 128]) runs.push(await solve('kpp', { ...smooth, cells: [count, count] }));
    const [coarse, fine] = [0, 1].map((k) => distanceBetween(runs[k], runs[k + 1]).u.l1);
    return [
      DESIGN.above('order in L1', Math.log2(coarse / fine), 4.75),
      EXACT.exactly('marked cells', highest(runs[2].frame.fields.minmod), 0),
    ];
  },
};

export const KPP_CHECKS: readonly Check[] = [
  keepsBounds('mm1', 1e-5),
  keepsBounds('adaptive', 1e-3),
  fifthOrder,
  approaches(100, 400),
  approaches(200, 800, true),
];
