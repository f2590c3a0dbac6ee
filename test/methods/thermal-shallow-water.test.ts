import { expect, it } from 'vitest';
import { upperGamma } from '../../src/case/formula/gamma.ts';
import { shader } from '../../src/schemes/assembly/shaders.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const BASIN = {
  system: 'thermal-shallow-water',
  domain: { x: [0, 1], y: [0, 1] },
  cells: [10, 10],
  initial: { h: 1, u: 0, v: 0, b: 1 },
  boundary: 'wall',
  time: { end: 0.5 },
};

const fieldsOf = async (overrides) => (await solveOn('cpu-f64', problemOf(BASIN, overrides))).frame.fields;

it('finds the thickness from the flux of momentum on either branch, and keeps the guess where there is none', async () => {
  const [h, b] = [0.7, 1.3];
  const samples = [0, 0.01, 0.3, 0.9, 0.99, 1.01, 1.5, 30].map((froude) => {
    const q = h * froude * Math.sqrt(b * h);
    return [[(q * q) / h + 0.5 * b * h * h, q, b, 1.002 * h]];
  });
  const results = await pointwise(
    problemOf(BASIN),
    [...samples, [[0.1, 1, b, h]], [[-1, 0, b, h]]],
    ['filled(thickness_for(a[0].x, a[0].y, a[0].z, a[0].w))'],
    { sources: [shader('methods/thermal-shallow-water/thickness')] },
  );
  for (const [[thickness]] of results) expect(thickness).toBeCloseTo(h, 10);
});

it('meets a solid as it meets a wall, and is the same after a quarter turn', async () => {
  const layer = (x, y) => ({
    bed: `0.2*${x}*${y}`,
    h: `1 + 0.3*(${x} + 2*${y} < 1) - bed`,
    b: `1 + ${x}^2`,
    f: `4 + 3*${y}`,
  });
  const initial = { ...layer('x', 'y'), u: 0.1, v: 0 };
  const rimmed = {
    domain: { x: [-0.1, 1.1], y: [-0.1, 1.1] },
    cells: [12, 12],
    solids: ['abs(x - 0.5) > 0.5 or abs(y - 0.5) > 0.5'],
  };
  const walled = await fieldsOf({ initial });
  const solid = await fieldsOf({ ...rimmed, initial });
  const turned = await fieldsOf({ ...rimmed, initial: { ...layer('y', '(1 - x)'), u: 0, v: 0.1 } });
  walled.h.forEach((h, cell) => {
    const [i, j] = [(cell % 10) + 1, Math.floor(cell / 10) + 1];
    // Not to rounding, since the cut-off function measures slopes against the length of the domain.
    expect(solid.h[12 * j + i]).toBeCloseTo(h, 3);
    expect(turned.h[12 * i + 11 - j]).toBeCloseTo(solid.h[12 * j + i], 10);
    expect(turned.v[12 * i + 11 - j]).toBeCloseTo(solid.u[12 * j + i], 10);
  });
});

it('relaxes at any rate with the semi-implicit stepper', async () => {
  const { b } = await fieldsOf({ parameters: { relaxation: 1e9, b0: 2 }, scheme: { stepper: 'si-rk3' } });
  expect(b[0]).toBeCloseTo(2, 12);
});

it('shortens the step for a relaxation that it takes explicitly', async () => {
  const { b } = await fieldsOf({ parameters: { relaxation: 200, b0: 1.1 } });
  expect(b[0]).toBeCloseTo(1.1, 12);
});

it('lets no inertial oscillation grow on cells far wider than the radius of deformation', async () => {
  const { u, v } = await fieldsOf({ boundary: 'periodic', 'initial.u': 0.1, 'initial.f': 200 });
  expect(Math.hypot(u[0], v[0])).toBeLessThanOrEqual(0.1);
});

it('refuses a mirror symmetry that rotation breaks', () => {
  expect(() => problemOf(BASIN, { symmetry: { mirror: 'x' }, 'initial.f': 1 })).toThrow('needs f = 0');
});

it('has the incomplete gamma function for its vortices, but not in a kernel', () => {
  for (const x of [0, 0.3, 2, 4, 30])
    expect((upperGamma(3, x) * Math.exp(x)) / (x * x + 2 * x + 2)).toBeCloseTo(1, 13);
  expect(upperGamma(0.5, 0)).toBeCloseTo(Math.sqrt(Math.PI), 13);
  expect(upperGamma(0.5, 4) / Math.sqrt(Math.PI)).toBeCloseTo(0.004677734981047266, 15);
  expect(() => problemOf(BASIN, { source: { mass: 'uppergamma(1, x)' } })).toThrow(
    'works only in initial data',
  );
});
