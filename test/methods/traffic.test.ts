import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shader } from '../../src/schemes/assembly/shaders.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { errorOf } from '../../src/studies/verify/measures.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const MODELS = [
  ['traffic-arz', {}],
  ['traffic-arz-conservative', {}],
  ['traffic-zhang-1998', {}],
  ['traffic-zhang-1998-conservative', {}],
  ['traffic-zhang-2003', { beta: 0 }],
  ['traffic-zhang-2003', { beta: 0.7, shape: 2.5 }],
];

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + (n / 1e6) * (max - min));
const draw = (...parts) => fc.sample(fc.tuple(...parts), { seed: 8, numRuns: 200 });
const sum = (values) => values.reduce((total, value) => total + value);

function road(system, more = {}) {
  const initial = { rho: 0.05, u: 20 };
  const setup = { domain: { x: [0, 4000] }, cells: 40, initial, boundary: 'outflow', time: { end: 50 } };
  return problemOf({ system, ...setup, ...more });
}

describe.each(MODELS)('the eigenvectors of %s with %o', (system, parameters) => {
  const problem = road(system, { parameters });

  it('belong to the matrix of the model, with its wave speeds', async () => {
    const samples = draw(between(0.005, 0.22), between(-5, 35)).map((state) => [state]);
    const waves = ['State(1.0, 0.0, 0.0, 0.0)', 'State(0.0, 1.0, 0.0, 0.0)'];
    const before = `let state = from_primitive(a);
      let basis = characteristic_basis(state);
      ${waves.map((wave, k) => `let r${k} = from_characteristic(basis, ${wave});`).join('')}`;
    const results = [0, 1].flatMap((k) => [
      `(physical_flux(state + 1e-6 * r${k}) - physical_flux(state - 1e-6 * r${k})) / 2e-6 - nonconservative_product(state, r${k})`,
      `wave_speeds(state)[${k}] * r${k}`,
    ]);
    for (const row of await pointwise(problem, samples, results, { before }))
      for (const k of [0, 2]) row[k].forEach((value, at) => expect(value).toBeCloseTo(row[k + 1][at], 4));
  });

  it.each([
    ['cpu-f64', 1e-11],
    ['cpu-f32', 1e-3],
  ])('can be inverted on %s, on an empty road and in a jam too', async (on, tolerance) => {
    const density = fc.oneof(fc.constantFrom(1e-20, 1e-9, 1.8e-4, 0.18, 0.3), between(1e-4, 0.2));
    const samples = draw(density, between(0, 35), between(-1, 1), between(-1, 1)).map(([rho, u, ...jump]) => [
      [rho, u],
      jump,
    ]);
    const before = 'let basis = characteristic_basis(from_primitive(a)); let size = size_of(a);';
    const result = 'from_characteristic(basis, to_characteristic(basis, b * size)) / size';
    (await pointwise(problem, samples, [result], { before, on })).forEach(([back], index) =>
      samples[index][1].forEach((value, at) => expect(Math.abs(back[at] - value)).toBeLessThan(tolerance)),
    );
  });
});

describe("del Castillo's speed law", () => {
  const lawAt = (shares, on, parameters = {}) =>
    pointwise(
      road('traffic-zhang-2003', { parameters }),
      shares.map((share) => [[0.18 * share]]),
      ['State(equilibrium_speed(a.x), sonic_speed(a.x), 0.0, 0.0)'],
      { on },
    );

  it('has the values of its formula', async () => {
    const [[light], [jam]] = await lawAt([0.2, 1], 'cpu-f64');
    [21.4189, -14.4945].forEach((value, at) => expect(light[at]).toBeCloseTo(value, 4));
    [0, -7].forEach((value, at) => expect(jam[at]).toBeCloseTo(value, 12));
  });

  it('has the speed of waves in a jam, however blunt its peak', async () => {
    const [[[, sonic]]] = await lawAt([1], 'cpu-f64', { shape: 1.05 });
    expect(sonic).toBeCloseTo(-7, 12);
  });

  it('keeps the digits of C on a thin road, in float32', async () => {
    const shares = [1e-3, 1e-6];
    (await lawAt(shares, 'cpu-f32')).forEach(([[, sonic]], index) => {
      const q = shares[index];
      const leading = (-7 / q) * (2 / 3) * ((30 / 7) * (q / (1 - q))) ** 3;
      expect(sonic / leading).toBeCloseTo(1, 4);
    });
  });
});

it('the path quadrature is exact for quartics', async () => {
  const at = (power) => [0, 0.25, 0.5, 0.75, 1].map((s) => s ** power);
  const samples = [1, 2, 3, 4].map((power) => at(power).map((value) => [value]));
  const rows = await pointwise(
    road('traffic-arz'),
    samples,
    [0, 1, 2, 3, 4].map((point) => `shares[${point}]`),
    {
      before: 'let shares = shares_of_change(array<State, 5>(a, b, c, d, e));',
      sources: [shader('fluxes/path-quadrature')],
    },
  );
  rows.forEach((shares, index) => {
    for (const power of [0, 1, 2, 3, 4]) {
      const integral = sum(at(power).map((value, point) => value * shares[point][0]));
      expect(integral).toBeCloseTo((index + 1) / (index + 1 + power), 14);
    }
  });
});

describe.each(['aweno', 'finite-volume'])('%s', (method) => {
  it('releases a queue onto an empty road', async () => {
    const overrides = { cells: 100, 'initial.0': { rho: 1e-9, u: 30 }, scheme: { method } };
    const solution = await solveOn('cpu-f32', problemOf('traffic-arz-2', overrides));
    expect(solution.status.counts.redoneSteps).toBe(0);
    expect(errorOf(solution, 'rho').l1).toBeLessThan(0.18 / 100);
  });

  it('lets the road empty behind faster traffic, in the conservative form too', async () => {
    const initial = { rho: 0.1, u: '60*(x > 1000)' };
    const problem = road('traffic-arz-conservative', { cells: 100, initial, scheme: { method } });
    const { frame, status } = await solveOn('cpu-f32', problem);
    // No wave is faster than 60, which makes for 150 steps.
    expect(status.steps).toBeLessThan(300);
    expect(Math.min(...frame.fields.rho)).toBeGreaterThan(1e-30);
    expect(Math.min(...frame.fields.rho)).toBeLessThan(1e-3);
  });

  it('takes a relaxation time far below the time to cross a cell', async () => {
    const problem = road('traffic-zhang-1998', {
      parameters: { tau: 0.05 },
      scheme: { method },
      time: { end: 2 },
    });
    const { frame } = await solveOn('cpu-f32', problem);
    expect(frame.fields.u[7]).toBeCloseTo(30 * (1 - 0.05 / 0.18), 4);
  });
});

describe('the artificial viscosity', () => {
  const ring = (start) =>
    road('traffic-arz', {
      initial: { rho: `0.05 + 0.1*(mod(x - ${start}, 4000) < 1000)`, u: '30*(1 - rho/0.18)' },
      boundary: 'periodic',
      scheme: { artificialViscosity: 1e5 },
    });

  it('sees no seam in a ring, keeps the vehicles, and shortens the step as far as it must', async () => {
    const [here, there] = [await solveOn('cpu-f64', ring(0)), await solveOn('cpu-f64', ring(2000))];
    const { rho } = here.frame.fields;
    expect([...rho.slice(20), ...rho.slice(0, 20)]).toEqual([...there.frame.fields.rho]);
    expect(sum(rho)).toBeCloseTo(3, 13);
    expect(Math.max(...rho)).toBeLessThan(0.151);
  });

  it('is part of a checkpoint', async () => {
    const engine = await engineFor('cpu-f64');
    const [first, second] = [
      await Simulation.create(ring(0), engine),
      await Simulation.create(ring(0), engine),
    ];
    await first.advance({ lastStep: 3 });
    await second.restore(await first.snapshot());
    for (const simulation of [first, second]) await simulation.advance({ lastStep: 6 });
    expect(await second.frame()).toEqual(await first.frame());
    for (const simulation of [first, second]) simulation.dispose();
  });
});

it.each([
  ['traffic-arz', { boundary: 'wall' }, 'does not reflect from a wall'],
  ['traffic-arz', { symmetry: { mirror: 'x' } }, 'no mirror image'],
  [
    'traffic-arz',
    { scheme: { method: 'finite-volume', artificialViscosity: 1 } },
    'applies only to the aweno method',
  ],
  ['traffic-zhang-1998', { parameters: { tau: -1 } }, 'must not be negative'],
  ['traffic-zhang-1998', { parameters: { tau: 40 }, exact: 'riemann' }, 'source term'],
  ['traffic-zhang-2003', { parameters: { shape: 1 } }, 'must be greater than 1'],
])('%s refuses %o', (system, more, reason) => {
  expect(() => road(system, more)).toThrow(reason);
});
