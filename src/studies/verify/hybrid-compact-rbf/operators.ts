// The parts of the hybrid, each by itself.

import { range, sum } from 'd3-array';
import { slopeWeights } from '../../../schemes/methods/hybrid-compact-rbf/multiquadric.ts';
import { relativeGap } from '../../agreement.ts';
import { type Check, EXACT, INDEPENDENT } from '../check.ts';
import { highest, samplesOf } from '../measures.ts';

const NO_WENO = { method: 'compact-rbf', wenoRegion: 'nowhere' };

/** A wave in density lags by the derivative's relative error. The filter changes only its height. */
function derivative(cells: number, error: number): Check {
  return {
    name: `compact derivative, ${cells} points a wave`,
    float64: true,
    small: cells === 20,
    async run(solve) {
      const { frame } = await solve(
        'density-wave',
        { cells: [cells], scheme: { ...NO_WENO, cfl: 0.02 } },
        200,
      );
      const part = (wave: (angle: number) => number): number =>
        sum(samplesOf(frame, 'rho'), ({ x, value }) => (value - 1) * wave(Math.PI * (x - frame.time)));
      const lag = Math.atan2(part(Math.cos), part(Math.sin)) / (Math.PI * frame.time);
      return [EXACT.withinShare('relative error', lag, error, 0.01)];
    },
  };
}

const filter: Check = {
  name: 'filter',
  float64: true,
  small: true,
  async run(solve) {
    const keptOf = async (wavelength: number): Promise<number> => {
      const initial = { rho: `1 + 0.2*cos(2*pi*(x - 0.5)/${wavelength})`, u: 0, p: 1 };
      const setup = { 'domain.x': [0, 24], cells: [24], initial, exact: null, scheme: NO_WENO };
      const { frame } = await solve('density-wave', setup, 1);
      return (frame.fields.rho[0] - 1) / 0.2;
    };
    return [
      EXACT.within('share left of a wave of two cells', await keptOf(2), 0, 1e-14),
      EXACT.within('share left of a wave of six cells', await keptOf(6), 63 / 64, 1e-14),
    ];
  },
};

const unitStep: Check = {
  name: 'multiquadric slope',
  small: true,
  run() {
    const weights = slopeWeights(100);
    const slopes = range(100).map((cell) => weights[52 * 100 + cell]);
    return Promise.resolve([
      INDEPENDENT.within('steepest, beside a unit step', highest(slopes), 0.688, 5e-4),
    ]);
  },
};

function allFlagged(name: string, cells: number[], steps: number): Check {
  return {
    name: `every point flagged, ${name}`,
    float64: true,
    small: cells.length === 1,
    async run(solve) {
      const hybrid = await solve(
        name,
        { cells, scheme: { method: 'compact-rbf', wenoRegion: 'everywhere' } },
        steps,
      );
      const weno = await solve(name, { cells, scheme: { method: 'weno' } }, steps);
      return [EXACT.exactly('gap to pure WENO', relativeGap(hybrid.frame, weno.frame), 0)];
    },
  };
}

export const OPERATORS: readonly Check[] = [
  derivative(20, 4.63e-7),
  derivative(40, 7.17e-9),
  derivative(80, 1.12e-10),
  filter,
  unitStep,
  allFlagged('compact-blast-wave', [200], 300),
  allFlagged('compact-double-mach', [80, 20], 60),
];
