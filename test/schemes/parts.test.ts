// The parts that the reference lacks, against exact solutions.

import { describe, expect, it } from 'vitest';
import { errorNorms, totalsOf } from '../../src/simulation/diagnostics.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';

const solve = (source, overrides) => solveOn('cpu-f64', problemOf(source, overrides));
const errorOf = ({ problem, frame }, field = 'rho') => errorNorms(problem, frame)[field].l1;
const variation = (values) =>
  values.slice(1).reduce((sum, value, cell) => sum + Math.abs(value - values[cell]), 0);

const PARTS = [
  { flux: 'lcd' },
  { flux: 'hllc' },
  { weights: 'js' },
  { interpolation: 'components' },
  { stepper: 'ssp-10-4' },
  { adaptive: true },
  { movingFrame: 'x' },
];

describe.each(PARTS)('%j', (part) => {
  it("solves Sod's tube about as well as the core scheme, and differently", async () => {
    const [core, other] = [
      await solve('sod', { cells: [200] }),
      await solve('sod', { cells: [200], scheme: part }),
    ];
    expect(errorOf(other)).toBeLessThan(1.5 * errorOf(core));
    expect(relativeGap(other.frame, core.frame)).toBeGreaterThan(1e-5);
  });

  it('is refused by the reference', async () => {
    await expect(solveOn('reference', problemOf('sod', { scheme: part }))).rejects.toThrow(
      /reference does not have/,
    );
  });
});

it('rings less wave by wave than component by component', async () => {
  // The exact density falls monotonically from 1 to 1/8.
  const ringing = async (interpolation) =>
    variation((await solve('sod', { cells: [200], scheme: { interpolation } })).frame.fields.rho) - 0.875;
  expect(await ringing('characteristic')).toBeLessThan((await ringing('components')) / 5);
});

// A frame that moved with the wave would leave it nothing to do, and the implosion has walls.
const FIXED_PARTS = PARTS.filter(({ movingFrame }) => !movingFrame);

it.each(FIXED_PARTS)('%j is of fifth order on the density wave', async (part) => {
  const errorWith = async (cells) => {
    const scheme = { ...part, cfl: 0.45 * (20 / cells) ** (2 / 3) };
    return errorOf(await solve('density-wave', { cells: [cells], scheme }));
  };
  expect(Math.log2((await errorWith(40)) / (await errorWith(80)))).toBeGreaterThan(4.7);
});

it.each(FIXED_PARTS)('%j keeps the implosion symmetric to the bit', async (part) => {
  const { frame } = await solve('implosion', { cells: [24, 24], 'time.end': 0.3, scheme: part });
  const { rho } = frame.fields;
  expect(rho.map((_, cell) => rho[(cell % 24) * 24 + Math.floor(cell / 24)])).toEqual(rho);
});

it.each([
  ['ssp-rk3', 3],
  ['ssp-10-4', 4],
])('%s is of order %i in time, with each stage at its own time', async (stepper, order) => {
  // Uniform gas, so there is no error in space. The pressure obeys p' = 2tp.
  const errorWith = async (step) => {
    const heated = {
      domain: { x: [0, 8] },
      cells: [2],
      initial: { rho: 1e4, u: 0, p: 1 },
      boundary: 'periodic',
      source: { energy: '2*t*p/0.4' },
      exact: { p: 'exp(t^2)' },
      scheme: { stepper },
      time: { end: 1 },
    };
    const problem = problemOf(heated);
    const simulation = await Simulation.create(problem, await engineFor('cpu-f64'));
    for (let count = 1; count <= 1 / step; count++) await simulation.advance({ until: count * step });
    return errorOf({ problem, frame: await simulation.frame() }, 'p');
  };
  expect(Math.log2((await errorWith(1 / 32)) / (await errorWith(1 / 64)))).toBeCloseTo(order, 0);
});

describe('the moving frame', () => {
  const fastSod = { cells: [100], 'initial.0.u': 10, 'initial.1.u': 10, 'scheme.movingFrame': 'x' };

  it('follows a fast tube in as few steps as a tube at rest takes', async () => {
    const [resting, moving] = [await solve('sod', { cells: [100] }), await solve('sod', fastSod)];
    expect(moving.status.steps).toBeLessThan(resting.status.steps);
    expect(errorOf(moving)).toBeLessThan(1.5 * errorOf(resting));
    // The extreme waves of Sod's solution run at −1.183 and 2.192.
    expect(moving.frame.grid.x[0]).toBeCloseTo(0.2 * (10 + (2.192 - 1.183) / 2), 1);
  });

  it('carries a vortex and its tracer backward along both axes, and keeps the totals', async () => {
    const swirl = 'exp((1 - (x + 3*t)^2 - (y + 2*t)^2)/2)';
    const T = `(1 - ${swirl}^2/28)`;
    const [u, v] = [`-3 - ${swirl}*(y + 2*t)/2`, `-2 + ${swirl}*(x + 3*t)/2`];
    const vortex = { rho: `${T}^2.5`, u, v, p: `${T}^3.5`, dye: swirl };
    const solution = await solve({
      domain: { x: [-7, 7], y: [-7, 7] },
      cells: [56, 56],
      tracers: ['dye'],
      initial: vortex,
      exact: vortex,
      boundary: 'periodic',
      scheme: { movingFrame: 'xy' },
      time: { end: 3 },
    });
    const { problem, frame } = solution;
    expect([frame.grid.x[0], frame.grid.y[0]]).toEqual([
      expect.closeTo(-7 - 9, 3),
      expect.closeTo(-7 - 6, 3),
    ]);
    expect(errorOf(solution)).toBeLessThan(1e-4);
    expect(errorOf(solution, 'dye')).toBeLessThan(1e-3);
    const before = totalsOf(problem, { ...frame, fields: problem.initial });
    for (const [name, total] of Object.entries(totalsOf(problem, frame)))
      expect(total / before[name]).toBeCloseTo(1, 12);
  });

  it.each([
    ['blast-wave', 'x', {}, /left side is neither outflow nor periodic/],
    ['sod', 'y', {}, /1-D/],
    ['cylinder-mach-3', 'y', {}, /has solids/],
    ['sod', 'x', { exact: null, source: { energy: 'x' } }, /source of energy depends on x/],
    ['double-mach', 'x', { 'boundary.left': 'outflow' }, /bottom side depends on x/],
  ])('is refused for %s along %s', (name, movingFrame, overrides, message) => {
    expect(() => problemOf(name, { ...overrides, 'scheme.movingFrame': movingFrame })).toThrow(message);
  });
});

it.each([
  [{ stepper: 'ssp-rk2' }, /takes ssp-rk3, ssp-10-4, si-rk3, not ssp-rk2/],
  [{ adaptive: true, stepper: 'ssp-10-4' }, /adaptive needs ssp-rk3/],
  [{ adaptiveThreshold: 2 }, /only with adaptive/],
  [{ cfl: 1.1 }, /at most 1/],
  [{ flux: 'hllc', acousticFloor: false }, /only to the curh flux/],
])('refuses the scheme %j', (scheme, message) => {
  expect(() => problemOf('sod', { scheme })).toThrow(message);
});
