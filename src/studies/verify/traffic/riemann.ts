// The Riemann problems of Chu, Kurganov, Mohammadian and Zheng (2023), against the states and speeds of their waves.

import { mean } from 'd3-array';
import { spacing } from '../../../common/grid.ts';
import { normsOfDifference, totalsOf } from '../../../simulation/diagnostics.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, Source } from '../check.ts';
import { highest, lowest, samplesOf, valueAt } from '../measures.ts';

const PAPER = new Source('Chu et al. (2023), section 5');
const JUMP_CONDITIONS = new Source('jump conditions on straight paths');

const RHO_MAX = 0.18;

/** At the end, on the ray x / t = `speed` from the middle of the road. */
function onRay({ frame }: Solution, field: string, speed: number): number {
  return valueAt(frame, field, frame.grid.x[1] / 2 + speed * frame.time);
}

/** No wave has reached an end, so the vehicles have changed by the two steady flows there. */
function vehicleBalance({ problem, frame }: Solution): Finding {
  const { rho, u } = problem.initial;
  const arrived = frame.time * (rho[0] * u[0] - rho.at(-1)! * u.at(-1)!);
  const atStart = totalsOf(problem, { ...frame, fields: problem.initial }).vehicles;
  return EXACT.withinShare('vehicles', totalsOf(problem, frame).vehicles, atStart + arrived, 1e-5);
}

/** From the exact means over the cells, whatever the method: a point value is no yardstick where a shock lies on it. */
function densityError({ problem, frame: { time, grid, fields } }: Solution): number {
  return normsOfDifference(fields.rho, problem.exact!(time, grid, 'averages').rho).l1;
}

const jam: Check = {
  name: 'traffic-arz-1',
  async run(solve) {
    const solution = await solve(this.name);
    const shock = samplesOf(solution.frame, 'rho').find(({ value }) => value > 0.1)!.x;
    return [
      EXACT.withinShare('density behind the shock', onRay(solution, 'rho', -1.5), 0.1908, 0.002),
      EXACT.within('place of the shock', shock, 9400, spacing(solution.frame.grid, 'x')),
      vehicleBalance(solution),
    ];
  },
};

const release: Check = {
  name: 'traffic-arz-2',
  async run(solve) {
    const solution = await solve(this.name);
    return [
      EXACT.withinShare('least density', onRay(solution, 'rho', 28.2), 0.0072, 0.05),
      vehicleBalance(solution),
    ];
  },
};

interface Middle {
  readonly name: string;
  /** The density between the two waves as a share of the jam's, and the speed there. */
  readonly state: readonly [number, number];
  /** Of the edges of the two waves that bound it. */
  readonly between: readonly [number, number];
  readonly cells?: number;
}

const MIDDLES: readonly Middle[] = [
  { name: 'traffic-arz-3', state: [7 / 15, 21], between: [12, 21] },
  { name: 'traffic-arz-4', state: [13 / 15, 9], between: [-12, 9] },
  { name: 'traffic-arz-5', state: [13 / 15, 9], between: [-3, 9] },
  { name: 'traffic-arz-6', state: [2 / 15, 21], between: [17, 21], cells: 1600 },
  { name: 'traffic-arz-7', state: [8 / 15, 9], between: [-7, 9] },
  { name: 'traffic-arz-8', state: [7 / 30, 18], between: [11, 18], cells: 800 },
  { name: 'traffic-zhang-1998-1', state: [1 / 60, 29.5], between: [29, 30], cells: 4000 },
  { name: 'traffic-zhang-1998-2', state: [11 / 60, 24.5], between: [19, 27.5], cells: 800 },
  { name: 'traffic-zhang-1998-3', state: [47 / 60, 6.5], between: [-2.5, 27.5] },
  { name: 'traffic-zhang-1998-4', state: [49 / 60, 5.5], between: [-9.5, 30] },
];

function middleState({ name, state: [share, speed], between: [slow, fast], cells }: Middle): Check {
  return {
    name,
    small: ['traffic-arz-5', 'traffic-zhang-1998-3'].includes(name),
    async run(solve) {
      const findings: Finding[] = [];
      const system = name.replace(/-\d$/, '');
      for (const form of ['', '-conservative']) {
        const fifth = await solve(name, { system: system + form });
        const second = await solve(name, {
          system: system + form,
          scheme: { method: 'finite-volume', theta: 1 },
        });
        // A narrow state needs more cells than the paper's before any of them has its value.
        const resolved = cells ? await solve(name, { system: system + form, cells }) : fifth;
        const [fine, coarse] = [fifth, second].map(densityError);
        const own = [
          EXACT.withinShare(
            'middle density',
            onRay(resolved, 'rho', (slow + fast) / 2),
            share * RHO_MAX,
            0.01,
          ),
          EXACT.withinShare('middle speed', onRay(resolved, 'u', (slow + fast) / 2), speed, 0.01),
          // As much as one jump from an empty road to a jam that is out by a cell.
          EXACT.below('mean error in density', fine, RHO_MAX / fifth.frame.grid.nx),
          PAPER.below('over that of second order', fine / coarse, 1),
          vehicleBalance(fifth),
        ];
        findings.push(...own.map((found) => ({ ...found, name: found.name + form.replace('-', ', ') })));
      }
      return findings;
    },
  };
}

/** Two shocks, whose speeds follow from the balance of vehicles across them. */
function twoShocks(test: number, beta: number, share: number, speed: number): Check {
  const name = `traffic-zhang-2003-${test}`;
  return {
    name: `${name}, β = ${beta}`,
    small: test === 1 && beta > 0,
    async run(solve) {
      const overrides = { cells: 400, 'parameters.beta': beta };
      const viscous = await solve(name, overrides);
      const { rho, u } = viscous.problem.initial;
      const density = share * RHO_MAX;
      const [slow, fast] = [0, rho.length - 1].map(
        (cell) => (density * speed - rho[cell] * u[cell]) / (density - rho[cell]),
      );
      // The middle state, clear of both shocks.
      const rays = Array.from({ length: 40 }, (_, index) => slow + (0.2 + index / 65) * (fast - slow));
      const along = (solution: Solution, field: string): number[] =>
        rays.map((ray) => onRay(solution, field, ray));
      const ripple = (solution: Solution): number =>
        highest(along(solution, 'rho')) - lowest(along(solution, 'rho'));
      const findings = [
        JUMP_CONDITIONS.withinShare('middle density', mean(along(viscous, 'rho'))!, density, 0.01),
        JUMP_CONDITIONS.withinShare('middle speed', mean(along(viscous, 'u'))!, speed, 0.01),
        vehicleBalance(viscous),
      ];
      // Without memory, the paper's viscosity takes little from the ripple.
      if (beta === 0) return findings;
      const plain = await solve(name, { ...overrides, 'scheme.artificialViscosity': 0 });
      return [
        ...findings,
        PAPER.below('ripple, over that without viscosity', ripple(viscous) / ripple(plain), 1),
      ];
    },
  };
}

const relaxation: Check = {
  name: 'traffic-relaxation-3, β = 1',
  async run(solve) {
    const { frame } = await solve('traffic-relaxation-3', { 'parameters.beta': 1 });
    return [
      PAPER.withinShare('greatest density: that of the jam', highest(frame.fields.rho), 0.9 * RHO_MAX, 0.01),
    ];
  },
};

export const RIEMANN_PROBLEMS: readonly Check[] = [
  jam,
  release,
  ...MIDDLES.map(middleState),
  twoShocks(1, 0, 0.5555, 6.112),
  twoShocks(1, 0.2, 0.4971, 4.453),
  twoShocks(2, 0, 0.643, 4.632),
  twoShocks(2, 0.2, 0.5398, 3.341),
  relaxation,
];
