// The hybrid on the Navier-Stokes equations. The paper's statistics are of 3-D turbulence, and none is checked here.

import { mean, sum } from 'd3-array';
import { energySpectrum } from '../../../systems/spectrum.ts';
import { relativeGap } from '../../agreement.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, Source } from '../check.ts';
import { highest, positivity } from '../measures.ts';
import { taylorGreenFindings } from './viscous-flows.ts';

const PAPER = new Source('Wang et al. (2010)');
const PURE_WENO = { 'scheme.method': 'weno', 'scheme.wenoOrder': 7 };

const everyPointFlagged: Check = {
  name: 'every point flagged',
  float64: true,
  async run(solve) {
    const after = (overrides: object): Promise<Solution> =>
      solve('decaying-turbulence', { cells: [24, 20], ...overrides }, 20);
    const [{ frame: hybrid }, { frame: pure }] = [
      await after({ 'scheme.wenoRegion': 'everywhere' }),
      await after(PURE_WENO),
    ];
    const gaps = Object.keys(pure.fields).map((name) => relativeGap(hybrid, pure, name));
    return [EXACT.exactly('gap to pure WENO, with hyperviscosity on', highest(gaps), 0)];
  },
};

const taylorGreen: Check = {
  name: 'Taylor-Green decay, hybrid',
  async run(solve) {
    const solution = await solve('taylor-green', { cells: [16, 16], 'scheme.method': 'compact-weno' });
    return [
      ...taylorGreenFindings(solution),
      EXACT.exactly('points in the shock region', sum(solution.frame.fields.weno), 0),
    ];
  },
};

const forcing: Check = {
  name: 'one step of forcing',
  float64: true,
  async run(solve) {
    const setup = { cells: [20, 16], 'initial.u': 'sin(x + y)/3 + cos(2*x)/5' };
    const [forced, free] = [
      await solve('forced-turbulence', setup, 1),
      await solve('forced-turbulence', { ...setup, 'scheme.forcing': 'none' }, 1),
    ].map(({ frame }) => energySpectrum(frame));
    const change = highest(
      forced.compressive.map((energy, shell) => Math.abs(energy - free.compressive[shell])),
    );
    return [
      PAPER.within('energy of the first shell', forced.energy[1], 1.242477, 1e-12),
      PAPER.within('energy of the second', forced.energy[2], 0.391356, 1e-12),
      EXACT.below('change in the compressive part', change, 1e-14),
    ];
  },
};

const forcedRun: Check = {
  name: 'forced turbulence with shocks',
  async run(solve) {
    const solution = await solve('forced-turbulence', { cells: [48, 48] });
    const { frame, problem } = solution;
    return [
      EXACT.withinShare(
        'mean pressure, which cooling holds',
        mean(frame.fields.p)!,
        mean(problem.initial.p)!,
        1e-5,
      ),
      EXACT.withinShare('mean density', mean(frame.fields.rho)!, 1, 1e-5),
      PAPER.withinShare('energy of the first shell', energySpectrum(frame).energy[1], 1.242477, 1e-5),
      ...positivity(solution),
    ];
  },
};

/** As in the paper's Figure 7, the compact scheme alone is the benchmark. */
const shortWaves: Check = {
  name: 'short waves of decaying turbulence',
  async run(solve) {
    const energyOf = async (overrides: object): Promise<number> => {
      const { frame } = await solve('decaying-turbulence', { cells: [48, 48], 'time.end': 1, ...overrides });
      return sum(energySpectrum(frame).energy.subarray(12, 17));
    };
    const compact = await energyOf({ scheme: { method: 'compact-weno', wenoRegion: 'nowhere' } });
    const [hybrid, pure] = [(await energyOf({})) / compact, (await energyOf(PURE_WENO)) / compact];
    return [
      PAPER.below("WENO's share of the compact scheme's energy in shells 12 to 16", pure, 1),
      PAPER.below("the hybrid's shortfall over WENO's", Math.abs(1 - hybrid) / (1 - pure), 1),
    ];
  },
};

export const TURBULENCE = [everyPointFlagged, taylorGreen, forcing, forcedRun, shortWaves];
