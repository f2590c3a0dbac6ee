// How fast a gas each precision can hold, with the default settings.

import { mean } from 'd3-array';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding } from '../check.ts';
import { errorOf, highest, positivity } from '../measures.ts';

const DEFAULTS = { scheme: {}, time: { end: 0.4 } };

function speedAt(lorentz: number): number {
  return Math.sqrt(1 - 1 / lorentz ** 2);
}

function isPhysical(solution: Solution): Finding[] {
  const { u, v } = solution.frame.fields;
  const fastest = highest(u.map((speed, cell) => Math.hypot(speed, v?.[cell] ?? 0)));
  return [...positivity(solution), EXACT.above('least shortfall from the speed of light', 1 - fastest, 0)];
}

function relativeError(solution: Solution): number {
  return errorOf(solution, 'rho').l1 / mean(solution.frame.fields.rho)!;
}

function collision(lorentz: number, float64: boolean): Check {
  return {
    name: `streams collide at a Lorentz factor of ${lorentz}`,
    float64,
    small: !float64,
    async run(solve) {
      const u = speedAt(lorentz);
      const initial = [
        { rho: 1, u: -u, p: 1 },
        { where: 'x < 0.5', u },
      ];
      const solution = await solve('relativistic-shock-tube', { ...DEFAULTS, cells: [200], initial });
      // Two shocks, each spread over a cell or two, bound a slab of about a hundred.
      return [
        ...isPhysical(solution),
        EXACT.below('relative error in density', relativeError(solution), 0.03),
      ];
    },
  };
}

function wave(lorentz: number, float64: boolean): Check {
  return {
    name: `a wave is carried at a Lorentz factor of ${lorentz}`,
    float64,
    async run(solve) {
      const u = speedAt(lorentz);
      const state = { rho: `2 + sin(2*pi*(x - ${u}*t))`, u, p: 1 };
      const solution = await solve('relativistic-density-wave', {
        ...DEFAULTS,
        initial: state,
        exact: state,
      });
      return [
        ...isPhysical(solution),
        EXACT.below('relative error in density', relativeError(solution), 0.01),
      ];
    },
  };
}

function jet(lorentz: number, float64: boolean): Check {
  const setup = { ...DEFAULTS, time: { end: 0.8 }, cells: [50, 50], 'boundary.bottom.1.v': speedAt(lorentz) };
  return {
    name: `a jet enters at a Lorentz factor of ${lorentz}`,
    float64,
    run: async (solve) => isPhysical(await solve('relativistic-jet', setup)),
  };
}

export const LORENTZ_FACTORS: readonly Check[] = [
  wave(100, false),
  collision(1000, false),
  jet(1000, false),
  wave(1e6, true),
  collision(1e6, true),
  jet(1e5, true),
];
