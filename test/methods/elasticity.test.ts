import { describe, expect, it } from 'vitest';
import { recordOf } from '../../src/schemes/assembly/records.ts';
import { discretise } from '../../src/schemes/registry.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const ROD = {
  system: 'elasticity',
  domain: { x: [0, 8] },
  cells: 400,
  initial: { sigma: 0, u: 0, rho: 1, K: 1 },
  boundary: 'outflow',
  time: { end: 1 },
};

it.each([
  ['continuous', 0.25],
  ['conserved', 0.1958],
])('with %s slopes, the velocity at the layer face of section 2.3 is %d', async (slopes, expected) => {
  const problem = problemOf(ROD, { scheme: { slopes } });
  const { sources } = discretise(problem, 1).program.schedules.step.find(
    ({ entry }) => entry === 'compute_x_face',
  );
  const cells = [
    [0, 1.5, 0, 3, 3],
    [0, 0.9, 0, 3, 3],
    [0, 0.25, 0, 1, 1],
  ];
  const [[[velocity]]] = await pointwise(problem, [cells], ['filled(side_toward(a, b, c).velocity)'], {
    sources: sources.filter(({ name }) => /slopes|elasticity\/faces/.test(name)),
    records: { limiter: recordOf({ f32: { theta: 2 } }) },
  });
  expect(velocity).toBeCloseTo(expected, 4);
});

describe.each(['elasticity', 'exponential-elasticity'])('%s', (system) => {
  const problem = problemOf(ROD, { system, 'parameters.beta': 0.3 });
  const stresses = [1e-12, -1e-6, 1e-3, 0.1, -0.6, 0.66, 0.84, 5, 300];

  it.each([
    ['cpu-f32', 1e-6],
    ['cpu-f64', 1e-14],
  ])('keeps the digits of any stress on %s', async (on, tolerance) => {
    const states = stresses.map((sigma) => [[sigma, 0, 0, 2, 3]]);
    const results = await pointwise(
      problem,
      states,
      ['from_primitive(a)', 'to_primitive(from_primitive(a))'],
      { on },
    );
    results.forEach(([[strain], [sigma]], index) => {
      const [expected] = problem.system.toConserved(states[index][0], problem.parameters);
      expect(Math.abs(strain / expected - 1)).toBeLessThan(tolerance);
      expect(Math.abs(sigma / stresses[index] - 1)).toBeLessThan(tolerance);
    });
  });
});

it('a pulse is reflected and transmitted as the impedances say, in any units', async () => {
  const [rho, K] = [2700, 7e10];
  const speed = Math.sqrt(K / rho);
  const { frame } = await solveOn(
    'cpu-f32',
    problemOf(ROD, {
      initial: [
        { sigma: '1e3*exp(-4*(x - 2)^2)', u: `-sigma/${rho * speed}`, rho, K },
        { where: 'x > 4', rho: 3 * rho, K: 3 * K },
      ],
      'time.end': 4 / speed,
    }),
  );
  expect(Math.max(...frame.fields.sigma.subarray(0, 200)) / 500).toBeCloseTo(1, 1);
  expect(Math.max(...frame.fields.sigma.subarray(200)) / 1500).toBeCloseTo(1, 1);
});

it('a solid reflects as a wall does', async () => {
  const pulse = { 'initial.sigma': 'exp(-4*(x - 2)^2)', boundary: 'wall', 'time.end': 3 };
  const walled = await solveOn('cpu-f64', problemOf(ROD, { ...pulse, 'domain.x': [0, 4], cells: [200] }));
  const blocked = await solveOn('cpu-f64', problemOf(ROD, { ...pulse, solids: ['x > 4'] }));
  expect(blocked.frame.fields.sigma.subarray(0, 200)).toEqual(walled.frame.fields.sigma);
});

it('a pulse leaves by one side and comes in by the other once they are periodic', async () => {
  const side = ['outflow', { where: 't > 1', kind: 'periodic' }];
  const initial = { ...ROD.initial, sigma: 'exp(-4*(x - 5)^2)', u: '-sigma' };
  const { frame } = await solveOn(
    'cpu-f32',
    problemOf(ROD, { initial, boundary: { all: side }, 'time.end': 5.01 }),
  );
  expect(frame.fields.sigma[100]).toBeCloseTo(1, 1);
});

it('stops when a side is pulled beyond what the exponential law can bear', async () => {
  const boundary = { left: { sigma: '-2*(t > 0.1)', u: 0 }, right: 'outflow' };
  const problem = problemOf(ROD, { system: 'exponential-elasticity', cells: [40], boundary });
  await expect(solveOn('cpu-f64', problem)).rejects.toThrow('beyond the range in which the material carries');
});

const late = (time) => ['outflow', { where: `t > ${time}`, kind: 'periodic' }];

it.each([
  ['elastic-layers', { cells: [1000] }, /cells: the material jumps inside the cell at x = 1.05/],
  ['elastic-shock', { 'initial.sigma': -1 }, /beyond the range in which the material carries waves at x/],
  ['elastic-shock', { tracers: ['dye'], boundary: 'wall' }, /takes no tracers/],
  ['elastic-shock', { 'scheme.positivity': false }, /unknown key "positivity"/],
  ['elastic-shock', { boundary: { left: late(1), right: late(2) } }, /must be too, at the same times/],
  ['sod', { boundary: { all: late(1) }, exact: null }, /takes no sides that become periodic/],
])('refuses %s with %j', (name, overrides, reason) =>
  expect(() => problemOf(name, overrides)).toThrow(reason),
);
