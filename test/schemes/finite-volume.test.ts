// The two methods with cell averages, in combination with the other parts.

import { describe, expect, it } from 'vitest';
import { ONE_DIMENSIONAL_FLUXES, semiDiscrete } from '../../src/schemes/methods/finite-volume/schemes.ts';
import { errorNorms, totalsOf } from '../../src/simulation/diagnostics.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { problemOf, solveOn } from '../support/engines.ts';

const SEMI = { method: 'finite-volume' };
const FULLY = { method: 'fully-discrete' };
const FLUXES = semiDiscrete.fluxes;
const EVERY_1D = [...FLUXES.map((flux) => ({ ...SEMI, flux })), FULLY];

const frameOf = async (source, overrides, steps) =>
  (await solveOn('cpu-f64', problemOf(source, overrides), steps)).frame;

describe('the order of accuracy', () => {
  async function orders(setup, dimensions, cells) {
    const errorsWith = async (count) => {
      const problem = problemOf({ ...setup, cells: Array(dimensions).fill(count), exact: setup.initial });
      return errorNorms(problem, (await solveOn('cpu-f64', problem)).frame);
    };
    const [coarse, fine] = [await errorsWith(cells), await errorsWith(2 * cells)];
    return ['rho', 'dye'].map((name) => Math.log2(coarse[name].l1 / fine[name].l1));
  }
  const WAVE = { tracers: ['dye'], boundary: 'periodic', time: { end: 0.5 } };
  const LINE = { ...WAVE, domain: { x: [0, 2] } };
  const waveAt = (u) => ({ rho: `1 + 0.2*sin(pi*(x - ${u}*t))`, u, p: 1, dye: `cos(pi*(x - ${u}*t))` });

  it.each([
    SEMI,
    { ...SEMI, stepper: 'ssp-10-4', stepRule: 'spread' },
    { ...SEMI, movingFrame: 'x', stepRule: 'spread' },
    FULLY,
  ])('is two for a wave and its tracer with %j', async (scheme) => {
    for (const order of await orders({ ...LINE, initial: waveAt(4), scheme }, 1, 200))
      expect(order).toBeGreaterThan(1.8);
  });

  it('in subsonic gas is two for sharp-contact, and one for fully-discrete, which steepens the wave', async () => {
    const orderOf = async (scheme) => (await orders({ ...LINE, initial: waveAt(0.5), scheme }, 1, 200))[0];
    expect(await orderOf({ ...SEMI, flux: 'sharp-contact' })).toBeGreaterThan(1.8);
    expect(await orderOf(FULLY)).toBeCloseTo(1, 0);
  });

  it('is two in 2-D, in free fall and with a source of the tracer', async () => {
    const initial = {
      rho: '1 + 0.2*sin(pi*(x - t + Y))',
      u: 1,
      v: '-0.5 - t',
      p: 1,
      dye: 'exp(-t)*cos(pi*(x - t - Y))',
    };
    const parameters = { gravityY: -1, Y: 'y + t/2 + t^2/2' };
    const plane = { ...WAVE, domain: { x: [0, 2], y: [0, 2] }, source: { dye: '-rho*dye' }, scheme: SEMI };
    for (const order of await orders({ ...plane, parameters, initial }, 2, 48))
      expect(order).toBeGreaterThan(1.75);
  });
});

describe.each(EVERY_1D)('%j', (scheme) => {
  it("solves Sod's tube, and keeps a tracer in its range", async () => {
    const dyed = { tracers: ['dye', 'even'], 'initial.0.dye': 0, 'initial.0.even': 0.3, 'initial.1.dye': 1 };
    const problem = problemOf('sod', { cells: [200], scheme, ...dyed });
    const { frame } = await solveOn('cpu-f64', problem);
    expect(errorNorms(problem, frame).rho.l1).toBeLessThan(5e-3);
    for (const amount of frame.fields.even) expect(amount).toBeCloseTo(0.3, 12);
    for (const amount of frame.fields.dye) expect(Math.abs(amount - 0.5)).toBeLessThan(0.5 + 1e-12);
  });

  it('meets a solid as it does a wall, and keeps a mirror image to the bit', async () => {
    const initial = [
      { rho: 1, u: 0, p: 0.1 },
      { where: 'abs(x) < 4', rho: 3, p: 10 },
    ];
    const tube = {
      domain: { x: [-16, 16] },
      cells: [32],
      initial,
      boundary: 'wall',
      scheme,
      time: { end: 20 },
    };
    const walled = (await frameOf(tube)).fields;
    const padded = await frameOf(tube, { domain: { x: [-20, 20] }, cells: [40], solids: ['abs(x) > 16'] });
    expect(padded.fields.rho.slice(4, -4)).toEqual(walled.rho);
    expect(walled.rho.toReversed()).toEqual(walled.rho);
    expect(walled.rho[0]).not.toBe(1);
  });
});

describe.each(FLUXES.filter((flux) => !ONE_DIMENSIONAL_FLUXES.includes(flux)))('%s in 2-D', (flux) => {
  it('keeps totals and the diagonal symmetry around a solid', async () => {
    const scheme = { ...SEMI, flux, stepRule: 'spread' };
    const solids = ['(x - 0.15)^2 + (y - 0.15)^2 < 0.002'];
    const problem = problemOf('implosion', { cells: [21, 21], scheme, solids, symmetry: null });
    const { frame } = await solveOn('cpu-f64', problem, 150);
    const [before, after] = [problem.initial, frame.fields].map((fields) =>
      totalsOf(problem, { ...frame, fields }),
    );
    for (const total of ['mass', 'energy']) expect(after[total] / before[total]).toBeCloseTo(1, 12);
    const { u, v } = frame.fields;
    expect(u.map((_, cell) => v[(cell % 21) * 21 + Math.floor(cell / 21)])).toEqual(u);
    expect(u.some((speed) => Math.abs(speed) > 0.01)).toBe(true);
  });
});

describe('the time step', () => {
  // Sound travels at 1, and a cell is 1 wide and 2 tall.
  const STREAM = { domain: { x: [0, 4], y: [0, 8] }, cells: [4, 4], boundary: 'periodic', time: { end: 9 } };

  it.each([
    [{}, 0, 0.475],
    [{ stepRule: 'spread' }, 0, 0.5 / (2 + 2 / 2)],
    [{ stepRule: 'spread' }, 3, 0.5 / (4 + 2 / 2)],
    [{ stepRule: 'spread', flux: 'lax-friedrichs' }, 3, 0.5 / (8 + 2 / 2)],
    [{ stepRule: 'spread', movingFrame: 'x' }, 3, 0.5 / (2 + 2 / 2)],
  ])('with %j in a stream at %d', async (settings, u, timeStep) => {
    const problem = problemOf({
      ...STREAM,
      initial: { rho: 1.4, u, v: 0, p: 1 },
      scheme: { ...SEMI, ...settings },
    });
    expect((await solveOn('cpu-f64', problem, 1)).status.timeStep).toBeCloseTo(timeStep, 12);
  });
});

it.each([{ ...SEMI, stepRule: 'spread' }, FULLY])(
  '%j gives the same near-vacuum in any units',
  async (scheme) => {
    const [density, speed] = [3e-17, 7e4];
    const plain = await frameOf('bounded-double-rarefaction', { scheme });
    const scaled = await frameOf('bounded-double-rarefaction', {
      scheme,
      'initial.0': { rho: density, u: 2 * speed, p: 0.15 * density * speed ** 2 },
      'initial.1.u': -2 * speed,
      'time.end': 0.15 / speed,
    });
    const units = { rho: density, u: speed, p: density * speed ** 2 };
    for (const [name, unit] of Object.entries(units))
      scaled.fields[name] = scaled.fields[name].map((value) => value / unit);
    expect(relativeGap(scaled, plain)).toBeLessThan(1e-6);
  },
);

it.each([
  ['implosion', FULLY, 'in 2-D choose aweno or finite-volume'],
  ['implosion', { ...SEMI, flux: 'sharp-contact' }, 'in 2-D the finite-volume method takes central-upwind'],
  ['implosion', { ...SEMI, flux: 'half-diffusion' }, 'is for 1-D cases'],
  ['sod', { ...FULLY, flux: 'hll' }, 'takes sharp-contact, not hll'],
  ['sod', { ...FULLY, stepper: 'ssp-rk2' }, 'takes one-stage'],
  ['sod', { ...FULLY, cfl: 0.5 }, 'must be under 0.5'],
  ['sod', { ...FULLY, stepRule: 'spread' }, 'only to the finite-volume method'],
  ['sod', { ...SEMI, stepper: 'one-stage' }, 'takes ssp-rk2, ssp-rk3, ssp-10-4'],
  ['sod', { ...SEMI, weights: 'js' }, 'only to the aweno'],
  ['sod', { ...SEMI, theta: 2.5 }, 'scheme.theta'],
  ['sod', { theta: 1 }, 'only to the finite-volume, fully-discrete'],
  ['sod', { flux: 'hll' }, 'the aweno method takes'],
])('refuses %s with %j', (name, scheme, reason) => expect(() => problemOf(name, { scheme })).toThrow(reason));

it.each([{ 'parameters.gravityX': 1 }, { 'source.energy': 1 }])('refuses fully-discrete with %j', (force) =>
  expect(() => problemOf('sharp-blast-wave', force)).toThrow('takes no gravity or source terms'),
);
