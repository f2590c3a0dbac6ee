// Any units, any ratios, and steps that go wrong.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BreakdownError } from '../../src/simulation/breakdown.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { engineFor, ENGINES, isFloat64, problemOf, PROGRAM_BACKENDS, solveOn } from '../support/engines.ts';

function tube(left, right, { end, length = 1, cells = 100, ...rest }) {
  const initial = [left, { where: `x > ${length / 2}`, ...right }];
  return problemOf({
    domain: { x: [0, length] },
    cells: [cells],
    initial,
    boundary: 'outflow',
    time: { end },
    ...rest,
  });
}

function sod({ density = 1, pressure = 1, length = 1 } = {}) {
  const end = 0.2 * length * Math.sqrt(density / pressure);
  return tube(
    { rho: density, u: 0, p: pressure },
    { rho: density / 8, u: 0, p: pressure / 10 },
    { end, length },
  );
}

const variation = (values) =>
  values.slice(1).reduce((sum, value, cell) => sum + Math.abs(value - values[cell]), 0);

describe.each(ENGINES)('%s', (name) => {
  it.each([{ pressure: 1e5 }, { density: 1e-6 }, { density: 1e-24, pressure: 1e-12, length: 3e21 }])(
    'gives the Sod result in other units: %j',
    async (units) => {
      const plain = await solveOn(name, sod());
      const { frame } = await solveOn(name, sod(units));
      const { density = 1, pressure = 1 } = units;
      for (const [field, unit] of Object.entries({
        rho: density,
        p: pressure,
        u: Math.sqrt(pressure / density),
      })) {
        const rescaled = { ...frame, fields: { [field]: frame.fields[field].map((value) => value / unit) } };
        expect(relativeGap(rescaled, plain.frame, field), field).toBeLessThan(1e-4);
      }
    },
  );

  it('does not ring in a tube a million times thinner than other gas in the domain', async () => {
    const problem = problemOf({
      domain: { x: [0, 1.2] },
      cells: [120],
      initial: [
        { rho: 1e-6, u: 0, p: 1e-6 },
        { where: 'x > 0.5', rho: 0.125e-6, p: 0.1e-6 },
        { where: 'x > 1.1', rho: 1 },
      ],
      boundary: 'outflow',
      time: { end: 0.2 },
    });
    const { frame } = await solveOn(name, problem);
    // The exact density falls monotonically from 1 to 1/8.
    expect(variation(frame.fields.rho.subarray(0, 100)) / 1e-6).toBeLessThan(0.875 * 1.02);
  });

  it('redoes a step that breaks at half the size, and counts it', async () => {
    // Over the first step of 0.0380, this sink would take 1.5 times the energy there is; over half of it, 0.76.
    const still = { rho: 1, u: 0, p: 1 };
    const problem = tube(still, still, { end: 1, cells: 10, source: { energy: -100 } });
    const { status, frame } = await solveOn(name, problem, 1);
    const halfStep = (0.45 * 0.1) / Math.sqrt(1.4) / 2;
    expect(status.counts.redoneSteps).toBe(1);
    expect(status.time).toBeCloseTo(halfStep, 7);
    expect(frame.fields.p[3]).toBeCloseTo(1 - 0.4 * 100 * halfStep, 5);
  });

  it('names step, time, cell and cause when it cannot go on, and keeps the last good state', async () => {
    const still = { rho: 1, u: 0, p: 1 };
    const source = { energy: '-1e9*(t > 0.1)*(0.7 < x < 0.8)' };
    const simulation = await Simulation.create(
      tube(still, still, { end: 1, cells: 10, source }),
      await engineFor(name),
    );
    const error = await simulation.advance().catch((error) => error);
    expect(error).toBeInstanceOf(BreakdownError);
    expect(error.message).toMatch(
      /step \d+, at t = 0\.099\d+: the pressure is not positive in cell 7 \(x = 0\.75\)/,
    );
    expect(error.step).toBe(simulation.status.steps + 1);
    const frame = await simulation.frame();
    expect(frame.time).toBe(error.time);
    for (const pressure of frame.fields.p) expect(pressure).toBeCloseTo(1, 6);
    simulation.dispose();
  });

  it.each([
    [{ rho: 1, u: 0, p: '1 - 2*(t > 0.1)' }, /boundary state of ghost cell -\d .*pressure is not positive/],
    [{ where: 't < 0.1', kind: 'wall' }, /no boundary rule holds for ghost cell -\d/],
  ])('blames a boundary that goes bad later: %j', async (left, message) => {
    const still = { rho: 1, u: 0, p: 1 };
    const problem = tube(still, still, { end: 1, cells: 10, boundary: { left, right: 'wall' } });
    await expect(solveOn(name, problem)).rejects.toThrow(message);
  });

  it('needs its limiter for the blast wave, and says so', async () => {
    const limited = await solveOn(name, problemOf('blast-wave', { cells: [100] }), 20);
    expect(limited.status.counts.limitedFaces).toBeGreaterThan(0);
    const unlimited = problemOf('blast-wave', { cells: [100], 'scheme.positivity': false });
    await expect(solveOn(name, unlimited, 200)).rejects.toThrow(/not positive in cell.*limiter is off/);
  });

  it('lets a given boundary state limit the first step', async () => {
    const still = { rho: 1.4, u: 0, p: 1 };
    const boundary = { left: { ...still, u: 9 }, right: 'wall' };
    const { status } = await solveOn(name, tube(still, still, { end: 1, cells: 10, boundary }), 1);
    expect(status.timeStep).toBeCloseTo((0.45 * 0.1) / 10, 8);
  });
});

const uniform = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const side = fc
  .tuple(uniform(-6, 0), uniform(-6, 0), uniform(-20, 20))
  .map(([logDensity, logPressure, mach]) => {
    const [rho, p] = [10 ** logDensity, 10 ** logPressure];
    return { rho, p, u: mach * Math.sqrt((1.4 * p) / rho) };
  });

describe.each(PROGRAM_BACKENDS)('%s', (name) => {
  it('ends random Riemann problems with positive density and pressure', async () => {
    const numRuns = name === 'webgpu' ? 60 : 200;
    for (const [left, right] of fc.sample(fc.tuple(side, side), { seed: 11, numRuns })) {
      const speed = Math.max(
        ...[left, right].map(({ rho, u, p }) => Math.abs(u) + Math.sqrt((1.4 * p) / rho)),
      );
      const { frame } = await solveOn(name, tube(left, right, { end: 0.4 / speed, cells: 64 }));
      expect(Math.min(...frame.fields.rho, ...frame.fields.p), JSON.stringify([left, right])).toBeGreaterThan(
        0,
      );
    }
  });

  it('repairs energies at Mach 2000 in float32 alone, and warns of it', async () => {
    const simulation = await Simulation.create(
      problemOf('mach-2000-jet', { cells: [48, 24] }),
      await engineFor(name),
    );
    const { counts } = await simulation.advance();
    expect(counts.energyRepairs > 0).toBe(!isFloat64(name));
    expect(simulation.warnings).toEqual(
      isFloat64(name) ? [] : [expect.stringMatching(/Mach 2160.*--precision f64/)],
    );
    simulation.dispose();
  });
});
