// Kliakhandler and Kurganov, "Quasi-Lagrangian acceleration of Eulerian methods".

import { sum } from 'd3-array';
import { spacing } from '../../../common/grid.ts';
import { totalsOf } from '../../../simulation/diagnostics.ts';
import { solveRiemann } from '../../../systems/euler/riemann.ts';
import { relativeGap } from '../../agreement.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, INDEPENDENT, type Solve, Source } from '../check.ts';
import { samplesOf, valueAt } from '../measures.ts';

const TABLE = new Source('Kliakhandler et al., Table 1');
const PAPER = new Source('Kliakhandler et al., section 4');

/** A grid at rest, long enough to hold the waves' whole path, with so many cells to the unit of length. */
function fixedGrid(lengths: readonly number[], density: number): Record<string, unknown> {
  return {
    'scheme.movingFrame': 'none',
    domain: { x: [0, lengths[0]], ...(lengths.length > 1 && { y: [0, lengths[1]] }) },
    cells: lengths.map((length) => Math.round(length * density)),
  };
}

/** The table's norm: the integral of the distance from the exact point values. */
function densityError({ frame }: Solution): number {
  const exact = solveRiemann({ rho: 1, u: 10, p: 1 }, { rho: 0.125, u: 10, p: 0.1 }, 1.4);
  const gaps = samplesOf(frame, 'rho').map(({ x, value }) =>
    Math.abs(value - exact.sample((x - 0.5) / frame.time).rho),
  );
  return spacing(frame.grid, 'x') * sum(gaps);
}

function tableRow(cells: number, moving: number, fixed: number): Check {
  return {
    name: `moving-sod, dx = 1/${cells}`,
    float64: true,
    async run(solve) {
      return [
        // The moving grid's error depends on where the grid happens to stop.
        TABLE.withinShare(
          'error, moving grid',
          densityError(await solve('moving-sod', { cells: [cells] })),
          moving,
          0.1,
        ),
        TABLE.withinShare(
          'error, fixed grid',
          densityError(await solve('moving-sod', fixedGrid([4], cells))),
          fixed,
          0.02,
        ),
      ];
    },
  };
}

/** The ratio of the mean time steps, with a hundred cells to the unit of length. */
async function acceleration(solve: Solve, name: string, length: number): Promise<number> {
  const moving = await solve(name);
  const fixed = await solve(name, fixedGrid([length], 100));
  return fixed.status.steps / moving.status.steps;
}

function accelerates(name: string, length: number, factor: number): Check {
  return {
    name: `acceleration of ${name}`,
    run: async (solve) => [
      PAPER.withinShare('ratio of mean time steps', await acceleration(solve, name, length), factor, 0.05),
    ],
  };
}

/** The paper's factor is that of the initial data. The waves grow faster as the flow develops, more so on finer grids. */
const slipLines: Check = {
  name: 'acceleration of moving-riemann-2d',
  async run(solve) {
    const both = (overrides: object): Promise<Solution[]> =>
      Promise.all(
        [{ cells: [100, 100] }, fixedGrid([2.2, 2], 100)].map((grid) =>
          solve('moving-riemann-2d', { ...grid, ...overrides }),
        ),
      );
    const [first, firstFixed] = await both({ 'time.end': 1e-6 });
    const [moving, fixed] = await both({});
    return [
      PAPER.withinShare(
        'ratio of the first time steps',
        first.status.timeStep / firstFixed.status.timeStep,
        5.28,
        0.05,
      ),
      PAPER.notReproduced(
        'ratio of mean time steps, dx = 1/100',
        fixed.status.steps / moving.status.steps,
        5.28,
      ),
    ];
  },
};

const collision: Check = {
  name: 'moving-collision',
  async run(solve) {
    const { frame } = await solve('moving-collision', { cells: [400] });
    const ratio = await acceleration(solve, 'moving-collision', 3.5);
    const stateAt = (field: string, speed: number): number => valueAt(frame, field, 0.5 + speed * frame.time);
    return [
      PAPER.notReproduced('ratio of mean time steps', ratio, 3.44),
      EXACT.withinShare("that, from the exact solution's waves", ratio, 4.05, 0.01),
      EXACT.withinShare('pressure between the shocks', stateAt('p', 55), 1692.46, 0.01),
      EXACT.withinShare('velocity there', stateAt('u', 55), 58.6851, 0.001),
      EXACT.withinShare('density left of the contact', stateAt('rho', 55), 14.2863, 0.01),
      EXACT.withinShare('density right of it', stateAt('rho', 60.7), 31.08, 0.01),
    ];
  },
};

const travel: Check = {
  name: 'moving-sod',
  async run(solve) {
    const { frame } = await solve('moving-sod');
    const behindShock = 0.5 + (10 + 1.3) * frame.time;
    return [
      INDEPENDENT.withinShare('distance that the grid moves', frame.grid.x[0], 2.63, 0.005),
      EXACT.withinShare('pressure behind the shock', valueAt(frame, 'p', behindShock), 0.30313, 0.01),
      EXACT.withinShare('velocity there', valueAt(frame, 'u', behindShock), 10.927453, 0.001),
    ];
  },
};

const atRest: Check = {
  name: 'a frame with no velocity',
  float64: true,
  async run(solve) {
    // The two streams are mirror images, so the extreme waves cancel.
    const streams = { cells: [100], 'scheme.method': 'finite-volume' };
    const moving = await solve('double-rarefaction', { ...streams, 'scheme.movingFrame': 'x' });
    const fixed = await solve('double-rarefaction', streams);
    return [EXACT.exactly('gap to the scheme on a fixed grid', relativeGap(moving.frame, fixed.frame), 0)];
  },
};

const conservation: Check = {
  name: 'periodic moving-riemann-2d',
  float64: true,
  async run(solve) {
    const { problem, frame } = await solve('moving-riemann-2d', { cells: [50, 50], boundary: 'periodic' });
    const before = totalsOf(problem, { ...frame, fields: problem.initial });
    return Object.entries(totalsOf(problem, frame)).map(([name, total]) =>
      EXACT.below(`relative change in ${name}`, Math.abs(total / before[name] - 1), 1e-12),
    );
  },
};

const CHECKS: readonly Check[] = [
  tableRow(100, 6.54e-3, 1.54e-2),
  tableRow(200, 3.28e-3, 9.94e-3),
  tableRow(400, 1.75e-3, 5.24e-3),
  tableRow(800, 9.94e-4, 2.8e-3),
  tableRow(1600, 5.37e-4, 1.41e-3),
  accelerates('moving-sod', 4, 7),
  accelerates('moving-heavy-sod', 6, 7.01),
  accelerates('moving-sod-bump', 6, 6.22),
  slipLines,
  collision,
  travel,
  atRest,
  conservation,
];

export default CHECKS;
