// Wang, Wang, Xiao, Shi and Chen (2010), section 4.1.

import { range, sum } from 'd3-array';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, INDEPENDENT } from '../check.ts';
import { highest, samplesOf } from '../measures.ts';

const VISCOSITY = 0.01 / Math.PI;
const END = 0.5;

/** (65), by the trapezoid rule. */
function exactVelocity(x: number): number {
  const shifts = range(-1.5, 1.5, 0.002);
  const weight = (shift: number): number =>
    Math.exp(
      -Math.cos(Math.PI * (x - shift)) / (2 * Math.PI * VISCOSITY) - shift ** 2 / (4 * VISCOSITY * END),
    );
  return -sum(shifts, (shift) => Math.sin(Math.PI * (x - shift)) * weight(shift)) / sum(shifts, weight);
}

function largestError({ frame }: Solution): number {
  return highest(samplesOf(frame, 'u').map(({ x, value }) => Math.abs(value - exactVelocity(x))));
}

const coarse: Check = {
  name: "Burgers' equation on 30 points",
  float64: true,
  small: true,
  async run(solve) {
    const compact = (hyperviscosity: number): Promise<Solution> =>
      solve('viscous-burgers', { scheme: { wenoRegion: 'nowhere', hyperviscosity } });
    const hybrid = await solve('viscous-burgers');
    const { u, weno } = hybrid.frame.fields;
    return [
      INDEPENDENT.within('the exact u at x = 1/15', exactVelocity(1 / 15), -0.973467, 1e-6),
      INDEPENDENT.within('largest error, compact', largestError(await compact(0)), 0.45, 0.01),
      INDEPENDENT.within(
        'largest error, with a hyperviscosity of 1',
        largestError(await compact(1)),
        0.34,
        0.01,
      ),
      INDEPENDENT.within('largest error, hybrid', largestError(hybrid), 0.05, 0.01),
      INDEPENDENT.within('largest u, hybrid', highest(u), 0.94, 0.01),
      INDEPENDENT.exactly('points in the shock region', sum(weno), 7),
      EXACT.within('sum of u', sum(u), 0, 1e-13),
    ];
  },
};

const resolved: Check = {
  name: "Burgers' equation with the shock resolved",
  async run(solve) {
    const errorOf = async (scheme: object): Promise<number> =>
      largestError(await solve('viscous-burgers', { cells: 1000, scheme }));
    return [
      EXACT.below('largest error, hybrid', await errorOf({}), 1e-3),
      EXACT.below('largest error, WENO', await errorOf({ method: 'weno' }), 1e-3),
    ];
  },
};

export const BURGERS = [coarse, resolved];
