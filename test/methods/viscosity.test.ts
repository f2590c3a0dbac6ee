import { describe, expect, it } from 'vitest';
import { totalsOf } from '../../src/simulation/diagnostics.ts';
import { problemOf, solveOn } from '../support/engines.ts';

const BOX = {
  parameters: { viscosity: 0.02, conductivity: 0.1 },
  domain: { x: [0, 1], y: [0, 1] },
  cells: [10, 10],
  // The diagonal is a mirror.
  initial: { rho: '1 + x*y', u: 'sin(pi*x)*y/2', v: 'sin(pi*y)*x/2', p: '1 + x^2*y^2' },
  boundary: 'no-slip',
  time: { end: 10 },
};

const LINE = { ...BOX, domain: { x: [0, 1] }, cells: 20, initial: { rho: 1, u: 0, p: 1 } };

const after = (steps, source, overrides?) => solveOn('cpu-f64', problemOf(source, overrides), steps);
const largestGap = (values, others) => Math.max(...values.map((value, at) => Math.abs(value - others[at])));

describe('no-slip walls', () => {
  it('keep mass, energy and a symmetry', async () => {
    const { problem, frame } = await after(30, BOX, { symmetry: { mirror: 'diagonal' } });
    const start = totalsOf(problem, { ...frame, fields: problem.initial });
    for (const name of ['mass', 'energy'])
      expect(totalsOf(problem, frame)[name]).toBeCloseTo(start[name], 13);
    const { u, v } = frame.fields;
    expect(u).toEqual(v.map((_, cell) => v[10 * (cell % 10) + Math.floor(cell / 10)]));
  });

  it('act on the gas as solids do', async () => {
    const walled = await after(10, BOX);
    const solid = await after(10, BOX, {
      domain: { x: [-0.1, 1.1], y: [-0.1, 1.1] },
      cells: [12, 12],
      boundary: 'outflow',
      solids: 'max(abs(x - 0.5), abs(y - 0.5)) > 0.5',
    });
    for (const [name, values] of Object.entries(walled.frame.fields))
      expect(largestGap(values, solid.frame.fields[name].filter(Number.isFinite))).toBeLessThan(1e-12);
  });

  it('take their temperature on the wall itself', async () => {
    const boundary = { all: { kind: 'no-slip', temperature: '1 + x/2' } };
    const { frame } = await after(Infinity, LINE, {
      boundary,
      'parameters.conductivity': 1,
      'parameters.viscosity': 0.3,
    });
    const { rho, p } = frame.fields;
    expect(
      largestGap(
        p.map((value, cell) => value / rho[cell]),
        rho.map((_, cell) => 1 + (cell + 0.5) / 40),
      ),
    ).toBeLessThan(1e-3);
  });
});

it('shortens the step where diffusion is the faster', async () => {
  const initial = { rho: 1, u: 'noise()/10', p: '1 + noise(1)/10' };
  const { frame, status } = await after(200, LINE, { initial, 'parameters.viscosity': 10, 'scheme.cfl': 1 });
  expect(status.counts.redoneSteps).toBe(0);
  expect(Math.max(...frame.fields.u.map(Math.abs))).toBeLessThan(0.02);
});

it('keeps cold gas positive beside gas that is 100,000 times hotter', async () => {
  const initial = [
    { rho: 1, u: 0, p: 0.01 },
    { where: 'x < 0.5', p: 1000 },
  ];
  const { status } = await after(100, LINE, { initial, 'parameters.conductivity': 10 });
  expect(status).toMatchObject({ steps: 100, counts: { redoneSteps: 0 } });
});

it.each([
  [{ 'parameters.viscosity': -1 }, 'must not be negative'],
  [{ 'parameters.viscosity': 0 }, 'no-slip needs a gas with a viscosity'],
  [{ 'parameters.sutherland': 0.4 }, 'needs a referenceTemperature'],
  [{ 'parameters.referenceTemperature': 1 }, 'no effect without sutherland'],
  [{ boundary: { all: { kind: 'no-slip', u: 1 } } }, 'left side takes only v and temperature'],
  [{ boundary: { all: { kind: 'no-slip', temperature: 'x' } } }, 'must be positive, but is 0'],
  [
    { boundary: { all: { kind: 'no-slip', temperature: 1 } }, 'parameters.conductivity': 0 },
    'conductivity is zero',
  ],
  [{ boundary: { all: 'no-slip', top: 'wall' }, symmetry: { mirror: 'diagonal' } }, 'not symmetric'],
  [
    { boundary: { all: { kind: 'no-slip', temperature: '1 + x' } }, symmetry: { mirror: 'diagonal' } },
    'not symmetric',
  ],
  [{ scheme: { method: 'finite-volume', stepRule: 'spread' } }, 'spread knows of no viscosity'],
  [{ ...LINE, scheme: { method: 'fully-discrete' } }, 'takes no viscosity'],
  [{ ...LINE, exact: 'riemann' }, 'viscosity or heat conduction'],
])('refuses %j', (overrides, reason) => {
  expect(() => problemOf(BOX, overrides)).toThrow(reason);
});

it('is refused by the reference', async () => {
  await expect(solveOn('reference', problemOf(BOX))).rejects.toThrow('does not have viscosity');
});
