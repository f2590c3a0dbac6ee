// Laws that are typed into a case: how they run. Their accuracy is in `machstem verify law`.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { joinSources } from '../../src/program/module.ts';
import { discretise } from '../../src/schemes/registry.ts';
import { totalsOf, withDerivedFields } from '../../src/simulation/diagnostics.ts';
import { twoGases } from '../../src/studies/verify/law/typed-gas.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const run = (source, overrides, on = 'cpu-f64') => solveOn(on, problemOf(source, overrides));
const gap = (one, other) => Math.max(...one.map((value, cell) => Math.abs(value - other[cell])));

const BURGERS = {
  system: { variables: ['u'], flux: { x: 'u^2/2' }, speeds: { x: 'u' } },
  domain: { x: [0, 1] },
  cells: 40,
  initial: { u: 0 },
  boundary: 'outflow',
  time: { end: 1 },
};

it('gives the same float32 flow in any units', async () => {
  const usual = await run('dam-break', { cells: 50 }, 'cpu-f32');
  for (const [depth, length, time] of [
    [1e-28, 1e9, 1e-6],
    [1e25, 1e-20, 1e-24],
  ]) {
    const { frame } = await run(
      'dam-break',
      {
        cells: 50,
        'domain.x': [-100 * length, 100 * length],
        'time.end': 7 * time,
        'initial.0.h': depth,
        'initial.1.h': 10 * depth,
        'parameters.g': (9.81 * (length / time) ** 2) / depth,
      },
      'cpu-f32',
    );
    const h = frame.fields.h.map((value) => value / depth);
    expect(gap(h, usual.frame.fields.h)).toBeLessThan(1e-3);
  }
});

describe('a law of many variables', () => {
  /** So many copies of the dam break side by side, each deeper than the last under weaker gravity. */
  function copies(count, scheme) {
    const each = (write) => Array.from({ length: count }, (_, k) => write(k)).flat();
    const wave = (k, sign) => ({
      speed: `u${k} ${sign} c${k}`,
      vector: each((other) => (other === k ? [1, `u${k} ${sign} c${k}`] : [0, 0])),
    });
    const extreme = (which, sign) => `${which}(${each((k) => `u${k} ${sign} c${k}`).join(', ')}, u0)`;
    const system = {
      variables: each((k) => [`h${k}`, `q${k}`]),
      flux: { x: each((k) => [`q${k}`, `q${k}*u${k} + c${k}^2*h${k}/2`]) },
      speeds: { x: [extreme('min', '-'), extreme('max', '+')] },
      positive: each((k) => `h${k}`),
      reverses: { x: each((k) => `q${k}`) },
      // In an order that needs pivots.
      ...(scheme.flux === 'lcd' && {
        eigenvectors: { x: each((k) => [wave(k, '+'), wave(k, '-')]).reverse() },
      }),
    };
    const entries = (write) => Object.assign({}, ...each(write));
    return {
      system,
      scheme,
      domain: { x: [0, 1] },
      cells: 24,
      boundary: 'wall',
      time: { end: 0.5 },
      parameters: entries((k) => ({ [`u${k}`]: `q${k}/h${k}`, [`c${k}`]: `sqrt(h${k}/${4 ** k})` })),
      initial: entries((k) => ({ [`h${k}`]: `${4 ** k}*if(x < 0.5, 2, 1)`, [`q${k}`]: 0 })),
    };
  }

  it.each([
    [8, {}],
    [3, { flux: 'lcd' }],
    [5, { method: 'finite-volume' }],
  ])('treats %i pairs as it does one, with %j', async (count, scheme) => {
    const [one, many] = [await run(copies(1, scheme)), await run(copies(count, scheme))];
    const last = many.frame.fields[`h${count - 1}`].map((h) => h / 4 ** (count - 1));
    expect(gap(last, one.frame.fields.h0)).toBeLessThan(1e-12);
    expect(gap(last, one.problem.initial.h0)).toBeGreaterThan(0.3);
  });
});

it('inverts the eigenvectors of a gas, from rest to Mach 100', async () => {
  const setup = { domain: { x: [0, 1], y: [0, 1] }, cells: [2, 2], boundary: 'wall', time: { end: 1 } };
  const problem = problemOf(twoGases(setup, [{ rho: 1, u: 0, v: 0, p: 0.4 }])[1]);
  const jump = [0.3, -1, 2, 0.7];
  const speed = fc.oneof(fc.constant(0), fc.double({ min: -100, max: 100, noNaN: true }));
  const states = fc
    .sample(fc.tuple(speed, speed), { seed: 4, numRuns: 200 })
    .map(([u, v]) => [[1, u, v, 1.8 + (u * u + v * v) / 2], jump]);
  const before = 'let basis = characteristic_basis(a);';
  const results = await pointwise(
    problem,
    states,
    ['from_characteristic(basis, to_characteristic(basis, b))'],
    { before },
  );
  for (const [back] of results) expect(gap(back, jump)).toBeLessThan(1e-7);
});

it.each(['aweno', 'finite-volume'])(
  '%s keeps what is positive so, where it would not by itself',
  async (method) => {
    const setup = {
      domain: { x: [0, 1], y: [0, 1] },
      cells: [40, 1],
      boundary: 'outflow',
      time: { end: 0.03 },
    };
    const [, typed] = twoGases({ ...setup, scheme: { method } }, [
      { rho: 1, u: 10, v: 0, p: 0.01 },
      { where: 'x < 0.5', rho: 1, u: -10, v: 0, p: 0.01 },
    ]);
    const { problem, frame, status } = await run(typed);
    expect(Math.min(...withDerivedFields(problem, frame, ['p']).fields.p)).toBeGreaterThan(0);
    expect(status.counts.limitedFaces + status.counts.replacedStates).toBeGreaterThan(0);
    await expect(run(typed, { 'scheme.positivity': false })).rejects.toThrow('The positivity limiter is off');
  },
);

it('has walls that hold a law which differs along x and y', async () => {
  const { problem, frame } = await run({
    system: {
      variables: ['p', 'u', 'v'],
      flux: { x: ['u', 'p', 0], y: ['4*v', 0, 'p'] },
      speeds: { x: [-1, 1], y: [-2, 2] },
      reverses: { x: ['u'], y: ['v'] },
    },
    domain: { x: [0, 'pi'], y: [0, 'pi'] },
    cells: [16, 20],
    boundary: 'wall',
    time: { end: 1 },
    initial: { p: '1 + cos(x)*cos(y)', u: 0, v: 0 },
    exact: { p: '1 + cos(x)*cos(y)*cos(sqrt(5)*t)' },
  });
  expect(gap(frame.fields.p, problem.exact(1).p)).toBeLessThan(1e-3);
  expect(totalsOf(problem, frame).p).toBeCloseTo(Math.PI ** 2, 11);
});

describe('waves that start at rest', () => {
  it('are followed when a boundary starts them', async () => {
    const { problem, frame } = await run(BURGERS, { 'boundary.left': { u: 'if(t > 0.5, 1, 0)' } });
    expect(totalsOf(problem, frame).u).toBeCloseTo(0.25, 1);
    expect(Math.max(...frame.fields.u)).toBeLessThan(1.01);
  });

  it('are followed when a source does', async () => {
    const { frame, status } = await run(BURGERS, { 'system.source': '1000*cos(3*t)', 'time.end': 0.5 });
    expect(frame.fields.u[7]).toBeCloseTo((1000 * Math.sin(1.5)) / 3, 4);
    expect(status.counts.redoneSteps).toBeGreaterThan(0);
  });
});

it('totals a hill whose tails span thirty decades', () => {
  const problem = problemOf('advection', { cells: [64, 64] });
  expect(totalsOf(problem, { fields: problem.initial }).dye).toBeCloseTo(Math.PI * 0.1 ** 2, 5);
});

it('lets no text of a case reach a shader', () => {
  const problem = problemOf({
    ...BURGERS,
    system: {
      variables: ['zebra'],
      flux: { x: 'zebu*zebra' },
      speeds: { x: '2*zebra' },
      source: 'zebu',
      positive: ['zebra', 'zebu'],
      eigenvectors: { x: [{ speed: '2*zebu', vector: 'zebu' }] },
    },
    parameters: { zebu: 'zebra' },
    initial: { zebra: 1 },
    boundary: { left: { zebra: 'outflow' }, right: { zebra: 1 } },
  });
  const { program, readout } = discretise(problem, 1);
  const passes = [...Object.values(program.schedules).flat(), readout];
  const text = passes.map(({ sources }) => joinSources(sources)).join('') + JSON.stringify(program.buffers);
  expect(text).toContain('fn eigenvectors_at');
  expect(text).not.toContain('zeb');
  expect(Object.values(problem.system.derived).map(({ kernel }) => kernel)).toEqual([undefined]);
});
