import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCase } from '../../src/case/read.ts';
import { modelSources } from '../../src/schemes/methods/equilibrium-lcd/passes.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + (n / 1e6) * (max - min));
const draw = (arbitrary) => fc.sample(arbitrary, { seed: 5, numRuns: 200 });
const gap = (values, others) => Math.max(...values.map((value, at) => Math.abs(value - others[at])));

function line(system, initial, more = {}) {
  const setup = { domain: { x: [0, 1] }, cells: 20, boundary: 'outflow', time: { end: 1 } };
  return { system, initial, scheme: { method: 'aweno' }, ...setup, ...more };
}

const [depth, speed, level] = [between(0.2, 3), between(-6, 6), between(-1, 1)];

/** `rate` is M times the vector `r` of equilibrium variables, at the primitive state `w`. */
const MODELS = [
  {
    setup: line('nozzle', { rho: 1, u: 0 }),
    states: fc.tuple(depth, speed, depth),
    degenerate: [
      [1, Math.sqrt(1.4), 1],
      [1e-6, 0, 1e-4],
    ],
    waves: 2,
    rate: 'State(r.x, w.y * r.x + state.x * r.y, 0.0, 0.0)',
  },
  {
    setup: line('shallow-water', { h: 1, u: 0 }),
    states: fc.tuple(depth, speed, fc.constant(0), level),
    degenerate: [
      [1, Math.sqrt(9.81), 0, 0],
      [1e-5, 3, 0, 1],
    ],
    waves: 2,
    rate: 'State(r.x, w.y * r.x + w.x * r.y, 0.0, 0.0)',
  },
  {
    setup: line('two-layer', { h1: 1, u1: 0, h2: 1, u2: 0 }),
    states: fc
      .tuple(depth, speed, depth, between(-0.2, 0.2), level)
      .map(([h1, u, h2, shear, bed]) => [h1, u, h2, u + shear, bed]),
    // The inner speeds meet, are complex, and are real again; and a layer is all but gone.
    degenerate: [0.628, 0.6281, 2, 8.8, 15]
      .map((shear) => [1, 0, 1, shear, 0])
      .concat([
        [1e-3, 3.1, 1, 0, 0],
        [1, 0, 1e-3, 0, 0],
      ]),
    waves: 4,
    rate: 'widened(vec4f(r.x, w[0].y * r.x + w[0].x * r.y, r.z, w[0].w * r.z + w[0].z * r.w))',
  },
  {
    setup: line('euler-gravity', { rho: 1, u: 0, p: 1 }),
    states: fc.tuple(depth, speed, speed, depth, level),
    // At rest, sonic, and where the eigenvectors of the paper's variables are singular.
    degenerate: [
      [1, 0, 0, 1, 0],
      [1.4, 1, 0, 1, 0],
      [1.4, Math.sqrt(1.4), 1, 1, 0],
      [1e-6, 0, 0, 1e-6, 0],
    ],
    waves: 4,
    rate: 'widened(vec4f(r.xy, r.x * local_equilibrium(point).zw + state[0].y * r.zw))',
  },
];

describe.each(MODELS)('$setup.system', ({ setup, states, degenerate, waves, rate }) => {
  const problem = problemOf(setup);
  const sources = modelSources(problem, 'x');
  const opening =
    'let w = a; let state = from_primitive(w); let point = point_of(state); let modes = modes_at(point);';

  it('has eigenvectors that make C diagonal', async () => {
    const samples = draw(states).flatMap((state) =>
      Array.from({ length: waves }, (_, wave) => [state, [0, 1, 2, 3].map((k) => Number(k === wave))]),
    );
    const before = `${opening}
      let r = from_modes(modes, plane_of(b, 0));
      let rate = ${rate};
      let nudge = 1e-5 / max(largest(absolute(rate)), 1.0);
      let change = local_equilibrium(point_of(state + nudge * rate)) - local_equilibrium(point_of(state - nudge * rate));`;
    const results = ['widened(to_modes(modes, change / (2.0 * nudge)))', 'widened(wave_speeds(state).xyxy)'];
    (await pointwise(problem, samples, results, { before, sources })).forEach(
      ([column, [slowest, fastest]], index) => {
        const own = index % waves;
        expect(Math.max(...column.map((entry, row) => (row === own ? 0 : Math.abs(entry))))).toBeLessThan(
          1e-4,
        );
        expect(column[own]).toBeGreaterThan(slowest - 1e-4);
        expect(column[own]).toBeLessThan(fastest + 1e-4);
      },
    );
  });

  it.each([
    ['cpu-f64', 1e-9],
    ['cpu-f32', 0.02],
  ])('can invert them on %s, at degenerate states too', async (on, tolerance) => {
    const strengths = [0.3, -1, 0.7, 0.5].map((strength, wave) => (wave < waves ? strength : 0));
    const samples = [...degenerate, ...draw(states)].map((state) => [state, strengths]);
    const result = 'widened(to_modes(modes, from_modes(modes, plane_of(b, 0))))';
    for (const [back] of await pointwise(problem, samples, [result], { before: opening, sources, on }))
      expect(gap(strengths, back)).toBeLessThan(tolerance);
  });

  it('recovers a state from its equilibrium variables, on either side of critical flow', async () => {
    const before = `${opening} let sketch = Point(point.flow * vec4f(1.0001, 1.0, 1.0, 1.0), point.ground);`;
    const result = 'widened(recovered(local_equilibrium(point), sketch).flow - point.flow)';
    for (const [miss] of await pointwise(
      problem,
      draw(states).map((state) => [state]),
      [result],
      { before, sources },
    ))
      expect(Math.max(...miss.map(Math.abs))).toBeLessThan(1e-9);
  });
});

describe('a gas in a potential', () => {
  const blast = { potential: 'x*x + y', rho: 1, u: 0, v: 0, p: '1 + 9*(hypot(x - 0.2, y - 0.4) < 0.2)' };
  const box = (initial, cells) =>
    problemOf(line('euler-gravity', initial, { domain: { x: [0, 1], y: [0, 1] }, cells, boundary: 'wall' }));

  it('treats the axes alike, and keeps its mass in a box that is thinner than a stencil', async () => {
    const swapped = JSON.parse(
      JSON.stringify(blast).replace(/\b[xy]\b(?!p)/g, (axis) => (axis === 'x' ? 'y' : 'x')),
    );
    const one = (await solveOn('cpu-f64', box(blast, [9, 3]), 10)).frame.fields;
    const other = (await solveOn('cpu-f64', box(swapped, [3, 9]), 10)).frame.fields;
    const transposed = one.u.map((_, cell) => other.v[(cell % 9) * 3 + Math.floor(cell / 9)]);
    expect(Math.max(...one.u)).toBeGreaterThan(0.1);
    expect(gap(one.u, transposed)).toBeLessThan(1e-12);
    expect(one.rho.reduce((sum, rho) => sum + rho)).toBeCloseTo(27, 12);
  });

  it('survives a jump of 100,000 in pressure, by limiting the correction', async () => {
    const tube = line('euler-gravity', { rho: 1, u: 0, p: 'if(x < 0.5, 1000, 0.01)' });
    expect((await solveOn('cpu-f64', problemOf(tube), 10)).status.counts.limitedFaces).toBeGreaterThan(0);
    await expect(solveOn('cpu-f64', problemOf(tube, { 'scheme.positivity': false }), 10)).rejects.toThrow(
      'not positive',
    );
  });
});

describe('a steady entry', () => {
  const steady = (system, guess, entry, more) => problemOf(line(system, [guess, { steady: entry }], more));

  it('keeps each cell on its own side of critical flow', () => {
    const { h, u } = steady(
      'shallow-water',
      { h: 'if(x < 0.5, 2, 0.1)', u: 0 },
      { discharge: 1, energy: 12 },
    ).initial;
    expect([u[0] ** 2 < 9.81 * h[0], u[19] ** 2 < 9.81 * h[19]]).toEqual([true, false]);
    for (const cell of [0, 19]) expect(u[cell] ** 2 / 2 + 9.81 * h[cell]).toBeCloseTo(12, 13);
  });

  it('follows a long backwater curve up to the normal depth', () => {
    const more = { parameters: { manning: 0.03 }, domain: { x: [0, 20000] }, cells: 100 };
    const { h } = steady('shallow-water', { bed: '-x/1000', h: 4, u: 0.5 }, { from: 'right' }, more).initial;
    expect(h[0]).toBeCloseTo(((0.03 * 2) / Math.sqrt(1e-3)) ** 0.6, 8);
  });

  it('stays close to an analytic atmosphere, twenty scale heights up', () => {
    const { p } = steady(
      'euler-gravity',
      { potential: '20*x', rho: 1, u: 0, p: 1 },
      {},
      { cells: 200 },
    ).initial;
    expect(p[199] / Math.exp(-19.9)).toBeCloseTo(1, 3);
  });

  it('takes its ground from a file', () => {
    const setup = line('shallow-water', [{ bed: { file: 'bed.csv' }, h: 1, u: 0 }, { steady: {} }]);
    const { h, bed } = readCase(setup, { readFile: () => Buffer.from('x,bed\n0,0\n0.5,0.4\n1,0.1') }).initial;
    expect(
      gap(
        h.map((value, cell) => value + bed[cell]),
        h.map(() => 1.02),
      ),
    ).toBeLessThan(1e-14);
  });

  it('warns of a temperature that no pressure can balance', () => {
    const more = { domain: { x: [0, 1], y: [0, 1] }, cells: [8, 8] };
    const { warnings } = steady(
      'euler-gravity',
      { potential: 'y', rho: '1 + x', u: 0, v: 0, p: 1 },
      {},
      more,
    );
    expect(warnings.join()).toContain('no exact balance');
  });

  it.each([
    ['nozzle', { area: '1 - 0.9*x', rho: 1, u: 0.5 }, {}, 'would choke'],
    ['nozzle', { rho: 1, u: 0.5 }, { dischage: 1 }, 'did you mean "discharge"'],
    ['nozzle', { rho: 1 }, {}, 'no entry gives u'],
    ['euler-gravity', { rho: 1, u: 1, p: 1 }, {}, 'needs a gas at rest'],
    ['euler-gravity', { potential: '1e4*x', rho: 1, u: 0, p: 1 }, {}, 'too steeply'],
    ['euler', { rho: 1, u: 0, p: 1 }, {}, 'cannot be worked out for the euler system'],
  ])('is refused for %s with %o and %o', (system, guess, entry, reason) => {
    expect(() => steady(system, guess, entry)).toThrow(reason);
  });
});

it.each([
  [{ h: 'x < 0.5', u: 0 }, {}, 'needs water in every cell'],
  [{ h: 1, u: 0, v: 0 }, { domain: { x: [0, 1], y: [0, 1] }, cells: [4, 4] }, 'is for 1-D shallow water'],
  [{ h: 1, u: 0 }, { scheme: { method: 'aweno', frictionBeyond: true } }, 'only with friction'],
  [
    [
      { h: 1, u: 0 },
      { steady: {}, h: 2 },
    ],
    {},
    'an entry of its own',
  ],
])('shallow water refuses %j with %j', (initial, more, reason) => {
  expect(() => problemOf(line('shallow-water', initial, more))).toThrow(reason);
});
