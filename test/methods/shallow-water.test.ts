import { describe, expect, it } from 'vitest';
import { readCase } from '../../src/case/read.ts';
import { encodeNpz } from '../../src/io/npz.ts';
import { totalsOf } from '../../src/simulation/diagnostics.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { solveDamBreak } from '../../src/systems/shallow-water/riemann.ts';
import { problemOf, solveOn } from '../support/engines.ts';

const POND = {
  system: 'shallow-water',
  domain: { x: [0, 10], y: [0, 10] },
  cells: [20, 20],
  initial: { h: 1, u: 0, v: 0 },
  boundary: 'wall',
  time: { end: 1 },
};

const fieldsOf = async (problem, steps) => (await solveOn('cpu-f64', problem, steps)).frame.fields;

describe('the exact dam break', () => {
  const integral = (value) =>
    Array.from({ length: 40000 }, (_, k) => value((k + 0.5) / 1000 - 20)).reduce((a, b) => a + b) / 1000;

  it.each([
    [1, 0, 0.1, 0],
    [0.2, 3, 1, -2],
    [1, -1, 2, 1],
    [1, -8, 0.5, 7],
    [1, 1, 0, 0],
    [0, 0, 2, 1],
  ])('from (%d, %d) and (%d, %d) keeps volume and momentum', (...values) => {
    const [left, right] = [0, 2].map((at) => ({ h: values[at], u: values[at + 1] }));
    const solution = solveDamBreak(left, right, 9.81);
    const laws = [
      [({ h }) => h, ({ h, u }) => h * u],
      [({ h, u }) => h * u, ({ h, u }) => h * u * u + 4.905 * h * h],
    ];
    for (const [amount, flux] of laws) {
      const expected = 20 * (amount(left) + amount(right)) + flux(left) - flux(right);
      expect(integral((speed) => amount(solution(speed)))).toBeCloseTo(expected, 2);
    }
  });
});

describe('the scheme', () => {
  it('takes its bed from a data file as from a formula', async () => {
    const initial = { bed: '0.2*x - 0.1*y', h: 'max(0, 1 + 0.1*(x < 3) - bed)', u: 0, v: 0 };
    const coarse = {
      x: { shape: [2], data: Float64Array.of(0, 10) },
      y: { shape: [2], data: Float64Array.of(0, 10) },
    };
    const files = {
      'survey.npz': encodeNpz({ ...coarse, bed: { shape: [2, 2], data: Float64Array.of(0, 2, -1, 1) } }),
      'survey.csv': Buffer.from('x,y,height\n0,0,0\n10,0,2\n0,10,-1\n10,10,1'),
    };
    const { frame } = await solveOn('cpu-f64', problemOf({ ...POND, initial }));
    for (const bed of [{ file: 'survey.npz' }, { file: 'survey.csv', name: 'height' }]) {
      const problem = readCase(
        { ...POND, initial: { ...initial, bed } },
        { readFile: (path) => files[path] },
      );
      expect(relativeGap((await solveOn('cpu-f64', problem)).frame, frame)).toBeLessThan(1e-9);
    }
  });

  it.each([1.3, 2])('floods rough ground at speeds that its fall can give, with θ = %d', async (theta) => {
    const initial = { bed: '0.5*noise() + sin(x)*cos(y)', h: 'max(0, 2 - bed)*(x < 3)', u: 0, v: 0 };
    const problem = problemOf({ ...POND, initial }, { cells: [40, 40], 'time.end': 8, scheme: { theta } });
    const { frame } = await solveOn('cpu-f64', problem);
    const { h, u, v } = frame.fields;
    expect(Math.min(...h)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...u.map((_, cell) => Math.hypot(u[cell], v[cell])))).toBeLessThan(
      2 * Math.sqrt(9.81 * 3.5),
    );
    expect(totalsOf(problem, frame).mass).toBeCloseTo(
      totalsOf(problem, { fields: problem.initial }).mass,
      11,
    );
  });

  it('meets a solid as it meets a wall, along either axis', async () => {
    const swapped = (text) => text.replace(/\b[xy]\b/g, (axis) => (axis === 'x' ? 'y' : 'x'));
    const [bed, h] = ['0.3*sin(x + 2*y)', 'max(0, 0.1 + (x + y < 8) - bed)'];
    const walled = await fieldsOf(problemOf({ ...POND, initial: { bed, h, u: 1, v: 0 } }));
    const turned = { ...POND, initial: { bed: swapped(bed), h: swapped(h), u: 0, v: 1 } };
    const solid = await fieldsOf(
      problemOf(turned, { 'domain.y': [-1, 11], cells: [20, 24], solids: ['abs(y - 5) > 5'] }),
    );
    walled.h.forEach((depth, cell) =>
      expect(solid.h[((cell % 20) + 2) * 20 + Math.floor(cell / 20)]).toBeCloseTo(depth, 11),
    );
  });

  it('carries all the rain on a dry hillside downhill, at the depth that friction asks', async () => {
    const { h, u } = await fieldsOf(
      problemOf(POND, {
        domain: { x: [0, 100] },
        cells: 50,
        initial: { h: 0, u: 0, bed: '-0.05*x' },
        source: { mass: 1e-5 },
        parameters: { manning: 0.03 },
        boundary: { left: 'wall', right: 'outflow' },
        time: { end: 1500, maxStep: 2 },
      }),
    );
    expect((h[25] * u[25]) / 51e-5).toBeCloseTo(1, 1);
    expect(h[25] / ((51e-5 * 0.03) / Math.sqrt(0.05)) ** 0.6).toBeCloseTo(1, 1);
  });

  it.each([
    ['dry-dam-break', { 'parameters.manning': 0.01 }, /damping or friction/],
    ['dry-dam-break', { 'initial.1.bed': 1 }, /the bed has a step/],
    ['dry-dam-break', { 'initial.0.h': -1 }, /the depth must not be negative/],
    ['dry-dam-break', { 'initial.1.h': 0 }, /needs maxStep/],
    ['dry-dam-break', { 'scheme.periodicBed': false }, /applies only with periodic sides/],
    ['slope-flow', { 'parameters.manning': -1 }, /must not be negative/],
  ])('refuses %s with %j', (name, overrides, reason) =>
    expect(() => problemOf(name, overrides)).toThrow(reason),
  );
});
