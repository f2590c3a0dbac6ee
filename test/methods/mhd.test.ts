import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shader } from '../../src/schemes/assembly/shaders.ts';
import { totalsOf, withDerivedFields } from '../../src/simulation/diagnostics.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const GAMMA = 5 / 3;
const BOX = {
  system: 'mhd',
  domain: { x: [0, 1], y: [0, 1] },
  cells: [12, 12],
  // Flow and field lie along the walls of the unit square, and have its diagonal for a mirror.
  initial: {
    rho: '2 + x*y',
    u: 'sin(pi*x)*y',
    v: 'sin(pi*y)*x',
    w: 'x + y',
    b3: 0.3,
    p: '1 + x^2*y^2',
    b1: '(sin(pi*x)*cos(2*pi*y) - sin(2*pi*x)*cos(pi*y)/2)/2',
    b2: '(sin(pi*y)*cos(2*pi*x) - sin(2*pi*y)*cos(pi*x)/2)/2',
  },
  boundary: 'wall',
  scheme: { sampling: 'centres' },
  time: { end: 1 },
};

const largestGap = (values, others) => Math.max(...values.map((value, at) => Math.abs(value - others[at])));

describe('the eight waves', () => {
  const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
  const decades = between(-2, 2).map((power) => 10 ** power);
  const component = fc.oneof(between(-3, 3), fc.constantFrom(0, 0, 1e-7, -1e-12, 1e-20));
  const anyState = fc.tuple(decades, ...Array(3).fill(between(-3, 3)), ...Array(3).fill(component), decades);
  // The Alfvén speed is the speed of sound, so that with no transverse field three waves meet.
  const nearTriple = anyState.map((state) =>
    state.with(4, Math.sign(state[4] || 1) * Math.sqrt(GAMMA * state[7])),
  );
  const blast = [1, 0, 0, 0, 50 / Math.sqrt(Math.PI), 0, 0, 0.1];
  const states = [blast, ...fc.sample(fc.oneof(anyState, anyState, nearTriple), { seed: 6, numRuns: 400 })];
  const units = Array.from({ length: 8 }, (_, wave) =>
    Array.from({ length: 8 }, (_, slot) => +(slot === wave)),
  );
  const problem = problemOf(BOX);

  /** D of Appendix B, times a jump in the primitive variables. */
  const timesD = ([rho, u, , , b1, b2, b3, p], jump) =>
    [
      rho * jump[1],
      (jump[7] + b2 * jump[5] + b3 * jump[6]) / rho,
      (-b1 * jump[5]) / rho,
      (-b1 * jump[6]) / rho,
      0,
      b2 * jump[1] - b1 * jump[2],
      b3 * jump[1] - b1 * jump[3],
      GAMMA * p * jump[1],
    ].map((term, slot) => term + u * jump[slot]);

  const evaluate = (results, on) =>
    pointwise(
      problem,
      states.flatMap((state) => units.map((unit) => [state, unit])),
      results,
      { sources: [shader('methods/mhd/waves')], before: 'let basis = primitive_basis(a);', on },
    );

  it('are sampled where they are degenerate too', () => {
    const count = (holds) => states.filter(holds).length;
    const hasNoTransverse = (state) => state[5] === 0 && state[6] === 0;
    expect(count((state) => state[4] === 0)).toBeGreaterThan(20);
    expect(count((state) => state[4] < 0)).toBeGreaterThan(20);
    expect(count((state) => hasNoTransverse(state) && state[4] === 0)).toBeGreaterThan(0);
    expect(
      count((state) => hasNoTransverse(state) && state[4] === Math.sqrt(GAMMA * state[7])),
    ).toBeGreaterThan(0);
  });

  it('have T⁻¹T = R⁻¹R = I and D T = T Λ, and R is T in the conserved variables', async () => {
    const { system, parameters } = problem;
    const results = await evaluate([
      'waves_to_primitive(basis, b)',
      'from_characteristic(basis, b)',
      'primitive_to_waves(basis, waves_to_primitive(basis, b))',
      'to_characteristic(basis, from_characteristic(basis, b))',
      'speeds_of_waves(plasma_from(a))',
    ]);
    const worst = { inverse: 0, eigen: 0, conserved: 0 };
    const note = (key, gap) => (worst[key] = Math.max(worst[key], gap));
    results.forEach((result, index) => {
      const [state, wave] = [states[Math.floor(index / 8)], index % 8];
      const [t, r, viaT, viaR, speeds] = result.map((values) => values.slice(0, 8));
      const size = (vector) => Math.hypot(...vector);
      note('inverse', Math.max(largestGap(viaT, units[wave]), largestGap(viaR, units[wave])));
      const stretched = t.map((entry) => speeds[wave] * entry);
      note('eigen', largestGap(timesD(state, t), stretched) / (size(t) * size(speeds)));
      const step = 1e-5 / size(t);
      const [behind, ahead] = [-step, step].map((by) =>
        system.toConserved(
          state.map((value, slot) => value + by * t[slot]),
          parameters,
        ),
      );
      note(
        'conserved',
        largestGap(
          r,
          r.map((_, slot) => (ahead[slot] - behind[slot]) / (2 * step)),
        ) / size(r),
      );
    });
    expect(worst.inverse).toBeLessThan(1e-9);
    expect(worst.eigen).toBeLessThan(1e-12);
    expect(worst.conserved).toBeLessThan(1e-6);
  });

  it('keep T⁻¹T = I in float32', async () => {
    const results = await evaluate(['primitive_to_waves(basis, waves_to_primitive(basis, b))'], 'cpu-f32');
    const gaps = results.map(([waves], index) => largestGap(units[index % 8], waves));
    // The entropy wave's strength is a density, of up to a hundred, less as much again.
    expect(Math.max(...gaps)).toBeLessThan(1e-4);
  });
});

describe('walls', () => {
  it('keep the mass in, and the diagonal symmetry to the bit', async () => {
    const problem = problemOf(BOX, { symmetry: { mirror: 'diagonal' } });
    const [start, end] = [await solveOn('cpu-f64', problem, 0), await solveOn('cpu-f64', problem, 30)];
    expect(totalsOf(problem, end.frame).mass).toBeCloseTo(totalsOf(problem, start.frame).mass, 13);
    const { b1, b2 } = end.frame.fields;
    expect(b1).toEqual(b2.map((_, cell) => b2[(cell % 12) * 12 + Math.floor(cell / 12)]));
  });

  it('are the same as solids', async () => {
    const { frame: walled } = await solveOn('cpu-f64', problemOf(BOX), 30);
    const padded = { domain: { x: [-0.25, 1], y: [0, 1.25] }, cells: [15, 15], solids: ['x < 0 or y > 1'] };
    const { frame } = await solveOn('cpu-f64', problemOf(BOX, padded), 30);
    for (const name of ['rho', 'b1', 'b2']) {
      const fluid = frame.fields[name].filter((_, cell) => !frame.solid[cell]);
      expect(largestGap(fluid, walled.fields[name])).toBeLessThan(1e-10);
    }
  });

  it('refuse a field that crosses them', () => {
    expect(() => problemOf('mhd-blast', { cells: [8, 8], boundary: 'wall' })).toThrow(
      'crosses the left wall',
    );
    expect(() => problemOf('brio-wu', { boundary: { left: 'outflow', right: 'wall' } })).toThrow(
      'right wall',
    );
  });
});

it('refuses a normal field that varies in 1-D, and a setting without effect', () => {
  expect(() => problemOf('brio-wu', { 'initial.1.b1': 1 })).toThrow('b1 must be the same everywhere');
  const left = { rho: 1, u: 0, v: 0, b1: 1, b2: 1, p: 1 };
  expect(() => problemOf('brio-wu', { boundary: { left, right: 'outflow' } })).toThrow(
    'boundary: b1 must be',
  );
  expect(() => problemOf('brio-wu', { 'scheme.divergenceFree': false })).toThrow('only in 2-D');
});

it('a field of any strength gives the same flow in units to match', async () => {
  const [density, speed] = [2 ** -30, 2 ** 12];
  const field = Math.sqrt(density) * speed;
  const { rho, u, v, w, b1, b2, b3, p } = BOX.initial;
  const scaled = (factor, entries) =>
    Object.entries(entries).map(([name, value]) => [name, `${factor}*(${value})`]);
  const initial = Object.fromEntries([
    ...scaled(density, { rho }),
    ...scaled(speed, { u, v, w }),
    ...scaled(field, { b1, b2, b3 }),
    ...scaled(field ** 2, { p }),
  ]);
  const { frame: plain } = await solveOn('cpu-f64', problemOf(BOX), 10);
  const { frame } = await solveOn('cpu-f64', problemOf(BOX, { initial }), 10);
  expect(frame.fields.b2.map((value) => value / field)).toEqual(plain.fields.b2);
});

it('derives the current, the divergence between cells, the magnetic pressure and the Mach number', () => {
  const initial = { rho: 2, u: 1, v: 2, w: 2, b1: '3*x + 5*y', b2: '7*x + y', b3: 1, p: 1.2 };
  const problem = problemOf(BOX, { initial, boundary: 'outflow', cells: [2, 2] });
  const names = ['current', 'centralDivergence', 'magneticPressure', 'mach'];
  const { fields } = withDerivedFields(
    problem,
    { time: 0, grid: problem.grid, fields: problem.initial },
    names,
  );
  expect(names.map((name) => fields[name][0])).toEqual(
    [2, 4, 4.5, 3].map((value) => expect.closeTo(value, 12)),
  );
});
