// The example of Epshteyn and Kurganov (2008), Section 6.

import { max } from 'd3-array';
import type { Frame } from '../../../common/frame.ts';
import { totalsOf } from '../../../simulation/diagnostics.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, INDEPENDENT, type Solve, Source } from '../check.ts';
import { highest } from '../measures.ts';
import { errorsAgainst, surfaceOf } from './norms.ts';

const RADIAL = new Source('independent radial solution');

/** At the origin. */
const PEAKS = [
  { time: 1e-7, rho: 1217.3, c: 599.99 },
  { time: 1.46e-5, rho: 9380, c: 597.95 },
  { time: 2.99e-5, rho: 6.317e4, c: 596.17 },
  { time: 6.03e-5, rho: 1.172e6, c: 596.35 },
];
/** The density there by the same method, of degree 2, at the first three times. */
const SAME_METHOD = { 51: [1217.2, 9225, 5.29e4], 101: [1217.3, 9366, 6.15e4] };

function collapse(solve: Solve, cells: number, time: number, degree = 2): Promise<Solution> {
  return solve('keller-segel', { cells: [cells, cells], 'time.end': time, 'scheme.degree': degree });
}

function atOrigin({ frame }: Solution, field: string): number {
  return surfaceOf(frame, field)(0, 0)[0];
}

function peaks(cells: keyof typeof SAME_METHOD): Check {
  return {
    name: `the peak on ${cells}²`,
    small: cells === 51,
    async run(solve) {
      const findings: Finding[] = [];
      for (const [k, expected] of SAME_METHOD[cells].entries()) {
        const { time, c } = PEAKS[k];
        const solution = await collapse(solve, cells, time);
        findings.push(
          INDEPENDENT.withinShare(
            `density at t = ${time.toExponential()}`,
            atOrigin(solution, 'rho'),
            expected,
            0.002,
          ),
          RADIAL.within('attractant', atOrigin(solution, 'c'), c, 0.05),
        );
      }
      return findings;
    },
  };
}

const BY_DEGREE = [2, 3, 4, 5].map((degree) => ({ cells: 41, degree }));
const BY_CELLS = [51, 101, 201].map((cells) => ({ cells, degree: 2 }));

function approach(
  name: string,
  peak: (typeof PEAKS)[number],
  runs: readonly { cells: number; degree: number }[],
  share?: number,
): Check {
  return {
    name: `the peak nears the radial one at t = ${peak.time.toExponential()}, ${name}`,
    full: runs.some(({ cells }) => cells > 101),
    async run(solve) {
      const findings: Finding[] = [];
      let [gap, value] = [1, NaN];
      for (const { cells, degree } of runs) {
        value = atOrigin(await collapse(solve, cells, peak.time, degree), 'rho');
        const previous = gap;
        gap = Math.abs(value / peak.rho - 1);
        findings.push(RADIAL.below(`relative gap, degree ${degree}, ${cells}²`, gap, previous));
      }
      const label = 'density on the last grid';
      return [
        ...findings,
        share ? RADIAL.withinShare(label, value, peak.rho, share) : RADIAL.guide(label, value, peak.rho),
      ];
    },
  };
}

function asymmetryOf({ grid: { nx }, fields: { rho } }: Frame): number {
  const gapIn = (value: number, cell: number): number => {
    const [i, j] = [cell % nx, Math.floor(cell / nx)];
    return max([j * nx + nx - 1 - i, (nx - 1 - j) * nx + i, i * nx + j], (image) =>
      Math.abs(value - rho[image]),
    )!;
  };
  return highest(rho.map(gapIn)) / highest(rho);
}

const invariants: Check = {
  name: 'mass and symmetry, past the blow-up',
  float64: true,
  async run(solve) {
    const { problem, frame } = await collapse(solve, 51, 1.21e-4);
    const totals = totalsOf(problem, frame);
    return [
      // The square leaves out 3e-14 of the bell.
      EXACT.withinShare('total of the density', totals.rho, 10 * Math.PI, 1e-12),
      EXACT.within('total of the attractant', totals.c, 31.415924, 1e-6),
      EXACT.below('asymmetry, over the peak', asymmetryOf(frame), 1e-10),
    ];
  },
};

type Row = readonly [cells: number, degree: number, l2: number, h1?: number];

/** Against the paper's own reference. Its errors are several times those of its method, so they serve as bounds. */
function table(title: string, time: number, rows: readonly Row[]): Check {
  const source = new Source(`Epshteyn and Kurganov, ${title}`);
  return {
    name: `${title}, t = ${time.toExponential()}`,
    float64: true,
    full: time > PEAKS[0].time,
    async run(solve) {
      const { frame: reference } = await collapse(solve, 128, time, 5);
      const errorsOf = errorsAgainst(surfaceOf(reference, 'rho'), reference.grid, 3);
      const findings: Finding[] = [];
      for (const [cells, degree, l2, h1] of rows) {
        const errors = errorsOf(surfaceOf((await collapse(solve, cells, time, degree)).frame, 'rho'));
        const label = `L² error, degree ${degree}, ${cells}²`;
        if (h1) findings.push(source.below(label, errors.l2, l2), source.below('H¹ error', errors.h1, h1));
        else findings.push(source.guide(label, errors.l2, l2));
      }
      return findings;
    },
  };
}

export const COLLAPSE: readonly Check[] = [
  peaks(51),
  peaks(101),
  approach('by degree', PEAKS[1], BY_DEGREE, 0.005),
  approach('by cells', PEAKS[2], BY_CELLS, 0.005),
  approach('by cells', PEAKS[3], BY_CELLS),
  invariants,
  table('Tables 6.1 and 6.2', 1e-7, [
    [4, 2, 3.0578, 1.5591],
    [8, 2, 1.029, 1.2348],
    [16, 2, 0.0796, 0.5206],
    [32, 2, 0.0075, 0.0937],
    [64, 2, 0.0006, 0.0157],
    [32, 3, 9e-4, 2.2e-2],
    [32, 4, 8e-5, 2.6e-3],
    [32, 5, 6.9e-6, 2.9e-4],
  ]),
  table('Table 6.3', 2.99e-5, [
    [51, 2, 5.5e-2],
    [101, 2, 5.2e-3],
  ]),
  table('Table 6.3', 6.03e-5, [
    [51, 2, 5e-2],
    [101, 2, 1.1e-2],
  ]),
];
