// The examples of Chu, Kurganov, Na, Wang and Xin. The paper has no tables, so the figures are derived from its data.

import { spacing } from '../../../common/grid.ts';
import { totalsOf } from '../../../simulation/diagnostics.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, Source } from '../check.ts';
import { frontAlongRow, highest, lowest, valueAt } from '../measures.ts';

const PAPER = new Source('Chu, Kurganov, Na, Wang and Xin, section 4');
const STEADY_ODE = new Source('the equation of steady flow');

function nozzleInlet(name: string, mass: number): Check {
  return {
    name: `${name}, the steady state`,
    async run(solve) {
      const { area, rho } = (await solve(name, {}, 0)).problem.initial;
      return [EXACT.within('area times density in the first cell', area[0] * rho[0], mass, 1e-5)];
    },
  };
}

const twoLayerStep: Check = {
  name: 'two-layer-ripple, the steady state',
  async run(solve) {
    const { h1, u1, h2, u2, bed } = (await solve('two-layer-ripple', {}, 0)).problem.initial;
    const last = bed.length - 1;
    const miss = (energy: number, u: Float64Array, share: number): number =>
      highest([0, last].map((j) => Math.abs(u[j] ** 2 / 2 + 10 * (share * h1[j] + h2[j] + bed[j]) - energy)));
    return [
      PAPER.within('upper depth on the step', h1[last], 1.44970064153589, 1e-12),
      PAPER.within('lower depth on the step', h2[last], 1.12439026921484, 1e-12),
      EXACT.below('upper energy, from 50', miss(50, u1, 1), 1e-12),
      EXACT.below('lower energy, from 55', miss(55, u2, 0.98), 1e-12),
    ];
  },
};

const settles: Check = {
  name: 'friction-sill',
  float64: true,
  async run(solve) {
    const { frame } = await solve(this.name);
    const { h, u } = frame.fields;
    // It has one discharge and one energy by construction.
    const steady = (await solve('friction-sill-ripple', { 'parameters.bump': 0 }, 0)).problem.initial;
    const extrapolated = (x: number): number =>
      1.5 * valueAt(frame, 'h', x + 0.125) - 0.5 * valueAt(frame, 'h', x + 0.375);
    return [
      PAPER.below(
        'discharge, from 4.42',
        highest(h.map((depth, cell) => Math.abs(depth * u[cell] - 4.42))),
        1e-10,
      ),
      PAPER.below(
        'depth, from that of constant energy',
        highest(h.map((depth, cell) => Math.abs(depth - steady.h[cell]))),
        1e-10,
      ),
      // The outlet's depth holds half a cell upstream of it, where the true one is 0.36% more.
      STEADY_ODE.withinShare('depth at the inlet', extrapolated(0), 2.7427, 0.0036),
      STEADY_ODE.withinShare('depth just after the sill', extrapolated(12), 2.4688, 0.0036),
    ];
  },
};

const closedTube: Check = {
  name: 'gravity-sod',
  float64: true,
  small: true,
  async run(solve) {
    const { problem, frame } = await solve(this.name, { cells: 50 });
    const { mass, energy } = totalsOf(problem, frame);
    return [
      EXACT.within('mass', mass, 0.5625, 1e-13),
      EXACT.within('energy, with the potential', energy, 1.1 / 2 / 0.4 + 0.125 + 0.125 * 0.375, 1e-13),
      EXACT.above('least pressure', lowest(frame.fields.p), 0),
    ];
  },
};

function variation({ problem, frame }: Solution, field: string): number {
  const values = frame.fields[field] ?? problem.system.derived[field].compute(frame, problem.parameters);
  return values.slice(1).reduce((sum, value, cell) => sum + Math.abs(value - values[cell]), 0);
}

function ringsLess(name: string, field: string, overrides = {}): Check {
  return {
    name: `${name}, with and without the eigenvectors`,
    float64: true,
    async run(solve) {
      const first = await solve(name, overrides);
      const second = await solve(name, { ...overrides, 'scheme.interpolation': 'components' });
      return [
        PAPER.below(
          `ratio of total variations in ${field}`,
          variation(first, field) / variation(second, field),
          1,
        ),
      ];
    },
  };
}

/** With ∫ M dE alone, momentum is not conserved and this bore falls behind. */
const strongBore: Check = {
  name: 'a dam break on a level bed',
  float64: true,
  async run(solve) {
    const { problem, frame } = await solve({
      system: 'shallow-water',
      domain: { x: [-10, 10] },
      cells: 400,
      boundary: 'outflow',
      initial: { h: 'if(x < 0, 1, 0.02)', u: 0 },
      scheme: { method: 'aweno' },
      time: { end: 1.5 },
      exact: 'riemann',
    });
    const exact = { ...frame, fields: problem.exact!(frame.time) };
    const [ours, truth] = [frame, exact].map((each) => frontAlongRow(each, 'h', 0, 0.1));
    return [
      EXACT.within('place of the bore', ours, truth, spacing(frame.grid, 'x')),
      EXACT.withinShare(
        'momentum',
        totalsOf(problem, frame).momentumX,
        (1.5 * 9.81 * (1 - 0.02 ** 2)) / 2,
        1e-12,
      ),
    ];
  },
};

export const EXAMPLES: readonly Check[] = [
  nozzleInlet('nozzle-divergent', 1.48427),
  nozzleInlet('nozzle-convergent', 0.75716),
  twoLayerStep,
  settles,
  closedTube,
  ringsLess('nozzle-divergent', 'rhoChange'),
  ringsLess('nozzle-convergent', 'rhoChange'),
  ringsLess('friction-step', 'h'),
  ringsLess('two-layer-ripple', 'h1Change'),
  ringsLess('two-layer-riemann', 'h1'),
  ringsLess('gravity-sod', 'rho', { cells: 50 }),
  strongBore,
];
