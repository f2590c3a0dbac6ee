// What the scheme must keep: totals, uniform flow, a shear layer at rest, and symmetry.

import { describe, expect, it } from 'vitest';
import { totalsOf } from '../../src/simulation/diagnostics.ts';
import { ENGINES, isFloat64, problemOf, solveOn } from '../support/engines.ts';

const BOX_WITH_SOLIDS = {
  domain: { x: [0, 1], y: [0, 1] },
  cells: [21, 19],
  tracers: ['dye'],
  initial: [
    { rho: 1, u: 0.3, v: -0.2, p: 1, dye: 0 },
    { where: 'x + y < 0.5', rho: 4, p: 20, dye: 1 },
  ],
  boundary: 'wall',
  solids: ['(x - 0.5)^2 + (y - 0.45)^2 < 0.03', '0.8 < x < 0.85 and y > 0.3', '0.9 < x < 0.95 and y > 0.3'],
  time: { end: 0.2 },
};

/** The number of cells that differ from their mirror image in any bit. */
function asymmetricCells({ grid: { nx, ny }, fields: { rho, u, v, p } }, mirror) {
  return rho.filter((_, cell) => {
    const [i, j] = [cell % nx, Math.floor(cell / nx)];
    const twin = { x: j * nx + nx - 1 - i, y: (ny - 1 - j) * nx + i, diagonal: i * nx + j }[mirror];
    const [twinU, twinV] = { x: [-u[twin], v[twin]], y: [u[twin], -v[twin]], diagonal: [v[twin], u[twin]] }[
      mirror
    ];
    return rho[cell] !== rho[twin] || p[cell] !== p[twin] || u[cell] !== twinU || v[cell] !== twinV;
  }).length;
}

describe.each(ENGINES)('%s', (name) => {
  // The reference is slow, and needs no long run to show a leak at 1e-12.
  const steps = name === 'reference' ? 40 : 300;

  it.each([
    ['a closed tube', 'blast-wave', { cells: [100] }],
    ['a closed box', 'implosion', { cells: [20, 20] }],
    ['a periodic box of several strips', 'kelvin-helmholtz', { cells: [12, 70] }],
    ['a closed box with solids', BOX_WITH_SOLIDS, {}],
  ])('keeps mass and energy in %s', async (_, source, overrides) => {
    const problem = problemOf(source, overrides);
    const { frame } = await solveOn(name, problem, steps);
    const before = totalsOf(problem, { ...frame, fields: problem.initial });
    const after = totalsOf(problem, frame);
    expect(frame.fields.rho).not.toEqual(problem.initial.rho);
    for (const total of ['mass', 'energy', ...problem.tracers]) {
      expect(Math.abs(after[total] / before[total] - 1), total).toBeLessThan(isFloat64(name) ? 1e-12 : 1e-5);
    }
  });

  it.each(['periodic', 'outflow'])(
    'keeps a uniform flow exactly uniform, with %s sides',
    async (boundary) => {
      const initial = { rho: 1.3, u: 0.7, v: -2.1, p: 0.9 };
      const domain = { x: [0, 1], y: [0, 3] };
      const problem = problemOf({ domain, cells: [7, 37], initial, boundary, time: { end: 9 } });
      const start = await solveOn(name, problem, 0);
      const end = await solveOn(name, problem, 10);
      expect(end.status.steps).toBe(10);
      expect(end.frame.fields).toEqual(start.frame.fields);
    },
  );

  it.each([
    ['x', 'v', 'left', 'right'],
    ['y', 'u', 'bottom', 'top'],
  ])('leaves a shear layer across %s alone, which central-upwind smears', async (axis, along, low, high) => {
    const layer = {
      domain: { x: [-1, 1], y: [-1, 1] },
      cells: [10, 10],
      initial: [
        { rho: 1, u: 0, v: 0, p: 1, [along]: -1 },
        { where: `${axis} > 0`, [along]: 1 },
      ],
      boundary: { all: 'periodic', [low]: 'outflow', [high]: 'outflow' },
      time: { end: 9 },
    };
    const speeds = async (flux) => {
      const { frame } = await solveOn(name, problemOf(layer, { 'scheme.flux': flux }), 10);
      return frame.fields[along].map(Math.abs);
    };
    expect(new Set(await speeds('curh'))).toEqual(new Set([1]));
    expect(Math.min(...(await speeds('central-upwind')))).toBeLessThan(0.9);
  });

  // WebGPU promises no order of operations, so there the symmetry has to be enforced.
  it.each([
    ['implosion', [22, 22], 'diagonal'],
    ['rayleigh-taylor', [11, 40], 'x'],
  ])('keeps %s symmetric to the bit', async (source, cells, mirror) => {
    const enforce = name === 'webgpu' ? 'always' : 'start';
    const { frame } = await solveOn(name, problemOf(source, { cells, 'symmetry.enforce': enforce }), steps);
    expect(asymmetricCells(frame, mirror)).toBe(0);
  });

  it.each(['x', 'y', 'diagonal'])('restores a symmetry in %s that is enforced always', async (mirror) => {
    const problem = problemOf({
      domain: { x: [-1, 1], y: [-1, 1] },
      cells: [9, 9],
      initial: { rho: '1 + x^2*y^2', u: '0.1*x', v: '0.1*y', p: 1 },
      boundary: 'wall',
      symmetry: { mirror, enforce: 'always' },
      time: { end: 9 },
    });
    const disturbed = { ...problem, initial: { ...problem.initial, p: problem.initial.p.with(11, 1.5) } };
    const free = await solveOn(name, { ...disturbed, symmetry: undefined }, 1);
    const enforced = await solveOn(name, disturbed, 1);
    expect(asymmetricCells(free.frame, mirror)).toBeGreaterThan(0);
    expect(asymmetricCells(enforced.frame, mirror)).toBe(0);
    const energyOf = ({ frame }) => totalsOf(problem, frame).energy;
    expect(energyOf(enforced)).toBeCloseTo(energyOf(free), 5);
  });
});
