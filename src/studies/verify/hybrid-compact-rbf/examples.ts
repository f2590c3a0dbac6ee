// The paper's examples, each beside pure WENO.

import { greatest, mean, range } from 'd3-array';
import { totalsOf } from '../../../simulation/diagnostics.ts';
import { distanceBetween } from '../../distance.ts';
import { type Check, EXACT, type Finding, INDEPENDENT, type Solve, Source } from '../check.ts';
import { frontAlongRow, highest, positivity, samplesOf } from '../measures.ts';

const WENO = { scheme: { method: 'weno' } };
const SAMPLES_IN_TIME = 6;

/** The paper shows that few points are flagged, and that the large structures are WENO's. The bounds are ours. */
const FIGURES = new Source('Wang et al., Figures 5 and 6');

async function flaggedShare(solve: Solve, name: string, end: number, expected: number): Promise<Finding[]> {
  const shares: number[] = [];
  for (const sample of range(SAMPLES_IN_TIME)) {
    const { frame } = await solve(name, { time: { end: (end * (sample + 0.5)) / SAMPLES_IN_TIME } });
    shares.push(mean(frame.fields.wenoX)!);
  }
  return [
    INDEPENDENT.below('share of faces flagged, over the run', mean(shares)!, 0.15),
    INDEPENDENT.guide("that, beside the other code's share of points", mean(shares)!, expected),
  ];
}

const blastWave: Check = {
  name: 'compact-blast-wave',
  float64: true,
  async run(solve) {
    const { problem, frame } = await solve('compact-blast-wave');
    const weno = await solve('compact-blast-wave', WENO);
    const { mass, energy } = totalsOf(problem, frame);
    const peak = greatest(samplesOf(frame, 'rho'), ({ value }) => value)!;
    return [
      EXACT.within('mass', mass, 1, 1e-12),
      EXACT.within('energy', energy, 275.02, 1e-9),
      INDEPENDENT.withinShare('peak density', peak.value, 6.19, 0.02),
      INDEPENDENT.within('its place', peak.x, 0.782, 0.003),
      INDEPENDENT.withinShare('peak density with pure WENO', highest(weno.frame.fields.rho), 6.18, 0.02),
      ...(await flaggedShare(solve, 'compact-blast-wave', 0.038, 0.047)),
    ];
  },
};

const shockDensity: Check = {
  name: 'compact-shock-density',
  async run(solve) {
    const { frame } = await solve('compact-shock-density');
    const weno = await solve('compact-shock-density', WENO);
    return [
      INDEPENDENT.within('place of the shock', frontAlongRow(frame, 'p', 0, 5), 13.76, 0.025),
      INDEPENDENT.withinShare('peak density', highest(frame.fields.rho), 4.6, 0.02),
      INDEPENDENT.withinShare('peak density with pure WENO', highest(weno.frame.fields.rho), 4.64, 0.02),
      ...(await flaggedShare(solve, 'compact-shock-density', 5, 0.067)),
    ];
  },
};

function besideWeno(name: string, cells: number[], full = false): Check {
  return {
    name: `${name}, ${cells.join('x')}`,
    full,
    async run(solve) {
      const hybrid = await solve(name, { cells });
      const { rho, wenoX, wenoY } = hybrid.frame.fields;
      const distance = distanceBetween(hybrid, await solve(name, { cells, ...WENO })).rho.l1;
      return [
        ...positivity(hybrid),
        FIGURES.below('mean gap to pure WENO, over the mean density', distance / mean(rho)!, 0.02),
        FIGURES.below('share of faces flagged', (mean(wenoX)! + mean(wenoY)!) / 2, full ? 0.15 : 0.35),
      ];
    },
  };
}

const QUADRANTS = [3, 5, 12].map((number) => `compact-riemann-2d-${number}`);

export const EXAMPLES: readonly Check[] = [
  blastWave,
  shockDensity,
  besideWeno('compact-double-mach', [240, 60]),
  ...QUADRANTS.map((name) => besideWeno(name, [100, 100])),
  besideWeno('compact-double-mach', [800, 200], true),
  ...QUADRANTS.map((name) => besideWeno(name, [400, 400], true)),
];
