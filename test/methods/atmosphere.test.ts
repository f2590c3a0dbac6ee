import { describe, expect, test } from 'vitest';
import { errorNorms, totalsOf, withDerivedFields } from '../../src/simulation/diagnostics.ts';
import { problemOf, solveOn } from '../support/engines.ts';

/** Weightless air on a mesh that is wavy both ways. */
const WAVY = {
  system: 'atmosphere',
  parameters: { g: 0 },
  domain: { x: [0, 1], y: [0, 1] },
  cells: [16, 16],
  mesh: { x: 'x + 0.06*sin(2*pi*y)', y: 'y + 0.06*sin(2*pi*x)' },
  initial: { drho: 0, u: 0.3, v: 0.2, dtheta: 0, rho0: 1, p0: 1 },
  boundary: 'periodic',
  time: { end: 0.3 },
};

const largest = (values, level = 0) => Math.max(...values.map((value) => Math.abs(value - level)));

describe('on a wavy mesh', () => {
  test('a steady wind stays as it is', async () => {
    const { drho, u, v } = (await solveOn('cpu-f64', problemOf(WAVY))).frame.fields;
    expect(Math.max(largest(drho), largest(u, 0.3), largest(v, 0.2))).toBeLessThan(1e-14);
  });

  test('a warm wave drifts through the seams at second order, and nothing is lost there', async () => {
    const wave = { drho: '0.2*sin(2*pi*(x + y - 0.5*t))', dtheta: '1/(1 + drho) - 1' };
    const errorOn = async (cells) => {
      const problem = problemOf({
        ...WAVY,
        cells: [cells, cells],
        scheme: { theta: 2 },
        initial: { ...WAVY.initial, ...wave },
        exact: { drho: wave.drho },
      });
      const { frame } = await solveOn('cpu-f64', problem);
      const before = totalsOf(problem, { fields: problem.initial });
      for (const [name, total] of Object.entries(totalsOf(problem, frame)))
        expect(total).toBeCloseTo(before[name], 14);
      return errorNorms(problem, frame).drho.l1;
    };
    expect(Math.log2((await errorOn(24)) / (await errorOn(48)))).toBeGreaterThan(1.7);
  });
});

test('a wind slips along slanted walls, between an inlet and an outlet that are given at true places', async () => {
  const problem = problemOf(WAVY, {
    mesh: { y: 'y + 2 + 2*x/3' },
    boundary: {
      all: 'wall',
      right: 'outflow',
      left: { drho: 0, u: 'if(y > 1.9, 0.3, 0)', v: 0.2, dtheta: 0 },
    },
  });
  const { u, v } = (await solveOn('cpu-f64', problem)).frame.fields;
  expect(Math.max(largest(u, 0.3), largest(v, 0.2))).toBeLessThan(1e-13);
});

test('a source acts at the true centres', async () => {
  const problem = problemOf(WAVY, { source: { mass: 'y' }, mesh: { y: 'y + 5' } });
  expect(totalsOf(problem, (await solveOn('cpu-f64', problem)).frame).mass).toBeCloseTo(5.5 * 0.3, 9);
});

test.each([null, { momentumY: 1 }])(
  'the sponge draws toward the initial wind at 11/6 of its rate, with the damping %j',
  async (damping) => {
    const changes = {
      mesh: null,
      cells: [4, 4],
      'initial.sponge': 2,
      source: { momentumX: 0.1 },
      damping,
      'scheme.cfl': 0.02,
      'time.end': 4,
    };
    const { u } = (await solveOn('cpu-f64', problemOf(WAVY, changes))).frame.fields;
    expect(0.1 / (u[0] - 0.3) / 2).toBeCloseTo(11 / 6, 1.5);
  },
);

test('a faint disturbance keeps its digits in float32, in any units', async () => {
  const air = (length, density, pressure) => ({
    system: 'atmosphere',
    parameters: { g: pressure / (density * length) },
    domain: { x: [0, length], y: [0, length] },
    cells: [12, 12],
    mesh: { ground: 'x/5' },
    initial: {
      u: 0,
      v: 0,
      dtheta: 0,
      drho: `1e-9*rho0*sin(6*x/${length})`,
      rho0: `${density}*exp(-y/${length})`,
      p0: `${pressure}*exp(-y/${length})`,
    },
    boundary: 'wall',
    time: { end: 0.2 * length * Math.sqrt(density / pressure) },
  });
  const excessPressure = async (on, problem) =>
    withDerivedFields(problem, (await solveOn(on, problem)).frame, ['dp']).fields.dp;
  const trusted = await excessPressure('cpu-f64', problemOf(air(1, 1, 1)));
  const inPascals = await excessPressure('cpu-f32', problemOf(air(8400, 1.2, 1e5)));
  expect(
    largest(inPascals.map((value, cell) => value / 1e5 - trusted[cell])) / largest(trusted),
  ).toBeLessThan(1e-5);
});

test.each([
  [{ 'initial.p0': 'stratified^1.1' }, 'the background is not at rest'],
  [{ 'initial.p0': 'stratified*(1 + x/9)' }, 'the background is not at rest'],
  [{ 'initial.drho': -0.5 }, 'rho0 + drho is not positive'],
  [{ 'initial.sponge': -1 }, 'must not be negative'],
  [{ mesh: null, boundary: 'periodic' }, 'the bottom and the top cannot be periodic'],
])('refuses %j', (changes, reason) =>
  expect(() => problemOf('atmosphere-slope', { cells: [10, 40], ...changes })).toThrow(reason),
);
