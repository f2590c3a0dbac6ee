// The laws that are not convex. Their solutions are in `machstem verify nonconvex`.

import { range } from 'd3-array';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shader } from '../../src/schemes/assembly/shaders.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((n) => low + ((high - low) * n) / 1e6);
const small = (name, overrides) => problemOf(name, { cells: name === 'kpp' ? [4, 4] : 8, ...overrides });
const SPEEDS_BETWEEN = 'State(speeds_between(a, b), 0.0, 0.0)';
const SPEEDS = 'State(wave_speeds(a), 0.0, 0.0)';

it.each([
  ['nonconvex-rise', '', [between(-1, 2)], 1e-12],
  ['kpp', '', [between(-8, 8)], 1e-12],
  ['kpp', 'turn_site();', [between(-8, 8)], 1e-12],
  ['polymer-flood', '', [between(0, 1), between(0, 1)], 0.01],
])('%s %s has speeds that cover the states between two', async (name, before, ranges, slack) => {
  const problem = small(name);
  const state = fc.tuple(...ranges);
  const pairs = fc.sample(fc.tuple(state, state), { seed: 5, numRuns: 40 });
  const conserved = (primitive) => problem.system.toConserved(primitive, {});
  const samples = pairs.flatMap(([left, right]) =>
    range(101).map((k) =>
      [left, right, left.map((value, at) => value + (k / 100) * (right[at] - value))].map(conserved),
    ),
  );
  const results = await pointwise(problem, samples, [SPEEDS_BETWEEN, 'State(wave_speeds(c), 0.0, 0.0)'], {
    before,
  });
  for (const pair of range(pairs.length)) {
    const own = results.slice(101 * pair, 101 * (pair + 1));
    const [[[slowest, fastest]]] = own;
    expect(Math.min(...own.map(([, [speed]]) => speed))).toBeGreaterThan(slowest - slack);
    const excess = fastest - Math.max(...own.map(([, [, speed]]) => speed));
    expect(excess).toBeGreaterThan(-slack);
    if (ranges.length === 1) expect(excess).toBeLessThan(0.01);
  }
});

it.each([
  ['nonconvex-collision', [between(0.3, 2.5), between(-2, 2), between(0.1, 3)]],
  ['polymer-flood', [between(0.01, 0.99), between(0, 1)]],
])('%s has the speeds of its flux, and the same variables on the host', async (name, ranges) => {
  const problem = small(name);
  const states = fc.sample(fc.tuple(...ranges), { seed: 6, numRuns: 200 });
  const samples = states.map((primitive) => [problem.system.toConserved(primitive, {}), primitive]);
  const columns = ranges.map((_, k) => {
    const step = `State(${range(4).map((at) => (at === k ? '1e-6' : '0.0'))})`;
    return `(physical_flux(a + ${step}) - physical_flux(a - ${step})) / 2e-6`;
  });
  const results = await pointwise(problem, samples, [
    'to_primitive(a) - b',
    'from_primitive(b) - a',
    SPEEDS,
    ...columns,
  ]);
  for (const [there, back, speeds, ...jacobian] of results) {
    expect(Math.hypot(...there, ...back)).toBeLessThan(1e-11);
    for (const speed of speeds.slice(0, 2)) {
      const [[a, b, c], [d, e, f], [g, h, i] = [0, 0, 1]] = jacobian.map((column, k) =>
        column.with(k, column[k] - speed),
      );
      expect(a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)).toBeCloseTo(0, 5);
    }
  }
});

it('the gas loses its convexity between two densities, and nowhere else', async () => {
  const densities = range(0.5, 2.2, 1e-3);
  const states = densities.map((rho) => [rho, 0, rho]);
  const results = await pointwise(
    small('nonconvex-collision'),
    states.slice(1).map((state, k) => [states[k], state]),
    ['State(steepening(gas_of(a)), steepening(gas_of(b)), f32(changes_convexity(a, b)), 0.0)'],
  );
  const where = (test) =>
    densities.filter((_, k) => results[k] && test(results[k][0])).map((rho) => rho.toFixed(3));
  expect(where(([before, after]) => before * after < 0)).toEqual(['0.862', '1.210']);
  expect(where(([, , marked]) => marked)).toEqual(['0.862', '1.210']);
});

it('the gas is ideal far from its bump, also at a density whose powers overflow float32', async () => {
  const [[[steepening]]] = await pointwise(
    small('nonconvex-collision'),
    [[[1e9, 0, 1e9]]],
    ['State(steepening(gas_of(a)) * a.x)'],
    { on: 'cpu-f32' },
  );
  expect(steepening).toBeCloseTo(1.2 * Math.sqrt(0.56), 5);
});

it('finds the peak of a Hermite cubic, of a parabola, and of level data', async () => {
  const cubics = [[[0, 0, 1, -2]], [[1, 1, 2, -2]], [[3, 3, 0, 0]], [[0, 1, 1, 1]]];
  const results = await pointwise(small('nonconvex-collision'), cubics, ['State(hermite_peak(a.xy, a.zw))']);
  [2 / Math.sqrt(27), 1.5, 3, 1].forEach((peak, k) => expect(results[k][0][0]).toBeCloseTo(peak, 12));
});

it('reconstructs a quartic exactly at the face and the Gauss points, with the linear weights', async () => {
  const level =
    'fn weno_factors(beta: array<vec4f, 3>) -> array<vec4f, 3> { return array(vec4f(1), vec4f(1), vec4f(1)); }';
  const sources = [
    shader('reconstruction/weno'),
    shader('reconstruction/weno-averages'),
    { name: 'level', text: level },
  ];
  const powers = [1, 2, 3, 4];
  const means = range(-2, 3).map((x) =>
    powers.map((n) => ((x + 0.5) ** (n + 1) - (x - 0.5) ** (n + 1)) / (n + 1)),
  );
  const [values] = await pointwise(
    small('kpp'),
    [means],
    ['weno_end(means)', 'gauss[0]', 'gauss[1]', 'gauss[2]'],
    {
      sources,
      before: 'let means = array(a, b, c, d, e); let gauss = weno_at_gauss_points(means);',
    },
  );
  [0.5, -Math.sqrt(0.15), 0, Math.sqrt(0.15)].forEach((x, k) =>
    powers.forEach((n, at) => expect(values[k][at]).toBeCloseTo(x ** n, 13)),
  );
});

it.each([0, 3])(
  'marks the two cells at a crossing and %i more each way, also round a period',
  async (margin) => {
    const problem = problemOf('nonconvex-rise', {
      cells: 40,
      boundary: 'periodic',
      exact: null,
      'scheme.margin': margin,
    });
    const { frame } = await solveOn('cpu-f64', problem, 0);
    const isNear = (cell) => [0, 10, 40].some((face) => Math.abs(cell + 0.5 - face) < margin + 1);
    expect([...frame.fields.minmod]).toEqual(range(40).map((cell) => Number(isNear(cell))));
  },
);

it('marks a disc in 2-D, and no state that only lies on a level', async () => {
  const initial = [{ u: '3.5*pi + 1e-6*noise()' }, { where: 'x^2 + (y + 0.5)^2 < 0.01', u: 8 }];
  const { frame } = await solveOn(
    'cpu-f32',
    problemOf('kpp', { cells: [11, 11], initial, 'scheme.sampling': 'centres' }),
    0,
  );
  const isNear = (cell) => Math.abs((cell % 11) - 5) + Math.abs(Math.floor(cell / 11) - 5) <= 3;
  expect([...frame.fields.minmod]).toEqual(range(121).map((cell) => Number(isNear(cell))));
});

it('has a wall for the gas, which is the collision cut in half', async () => {
  const whole = await solveOn('cpu-f64', problemOf('nonconvex-collision', { cells: 60 }));
  const half = { cells: 30, 'domain.x': [-1.5, 0], 'boundary.right': 'wall' };
  const { frame } = await solveOn('cpu-f64', problemOf('nonconvex-collision', half));
  frame.fields.rho.forEach((rho, cell) => expect(rho).toBeCloseTo(whole.frame.fields.rho[cell], 12));
});

it.each([
  ['kpp', { boundary: 'wall' }, 'so it has no walls'],
  [
    'nonconvex-rise',
    { initial: { u: 1 }, symmetry: { mirror: 'x' } },
    'is no solution of the nonconvex-scalar system',
  ],
  ['polymer-flood', { 'initial.0.s': 1.2 }, 's must be at most 1, but is 1.2'],
  ['kpp', { scheme: { reconstruction: 'mm1', margin: 1 } }, 'applies only to the adaptive reconstruction'],
  ['kpp', { scheme: { reconstruction: 'superbee', weights: 'z' } }, 'applies only to the adaptive and weno5'],
])('refuses %s with %j', (name, overrides, message) => expect(() => small(name, overrides)).toThrow(message));
