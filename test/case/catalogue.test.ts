import { describe, expect, it } from 'vitest';
import { builtInCase, builtInCases, readBuiltInCase } from '../../src/case/catalogue.ts';
import { readCase } from '../../src/case/read.ts';
import { cellCountsOf, centre, spacing } from '../../src/common/grid.ts';
import { solveRiemann } from '../../src/systems/euler/riemann.ts';
import { contentOf } from './support.ts';

describe('the catalogue', () => {
  it.each(builtInCases())('$name is described, and its resolved form gives the same problem', (entry) => {
    const problem = readBuiltInCase(entry.name);
    expect(cellCountsOf(problem.grid)).toEqual(entry.cells);
    expect(problem.warnings).toEqual([]);
    expect(entry.title && entry.description && entry.source).toBeTruthy();
    expect(contentOf(readCase(JSON.stringify(problem.resolved)))).toEqual(contentOf(problem));
  });

  it('suggests the nearest name, and forgives capitals', () => {
    expect(() => readBuiltInCase('double-match')).toThrow('did you mean "double-mach"?');
    expect(() => builtInCase('kelvin')).toThrow('did you mean "kelvin-helmholtz"?');
    expect(() => builtInCase('sdo')).toThrow('did you mean "sod"?');
    expect(readBuiltInCase('Sod').name).toBe('sod');
  });

  it('gives a published grid with its domain, where that differs', () => {
    expect(builtInCase('beta-drift')).toMatchObject({
      paperCells: [1500, 1500],
      paperDomain: { x: [-20, 20] },
    });
  });

  it('takes the published grid, where there is one', () => {
    expect(readBuiltInCase('double-mach', { paper: true }).grid).toMatchObject({ nx: 1920, ny: 480 });
    expect(readBuiltInCase('double-mach', { paper: true, overrides: { cells: [8, 2] } }).grid.nx).toBe(8);
    expect(readBuiltInCase('double-mach', { paper: true, overrides: { 'cells.0': 8 } }).grid).toMatchObject({
      nx: 8,
      ny: 480,
    });
    expect(() => readBuiltInCase('sod', { paper: true })).toThrow('no published grid');
  });
});

describe('the set-ups', () => {
  it.each(Array.from({ length: 19 }, (_, index) => index + 1))(
    'riemann-2d-%i has a single wave between each two quadrants',
    (number) => {
      const { initial } = readBuiltInCase(`riemann-2d-${number}`, { overrides: { cells: [10, 10] } });
      for (const [from, to, normal, tangent] of [
        [0, 9, 'u', 'v'],
        [90, 99, 'u', 'v'],
        [0, 90, 'v', 'u'],
        [9, 99, 'v', 'u'],
      ]) {
        const [left, right] = [from, to].map((cell) => ({
          rho: initial.rho[cell],
          u: initial[normal][cell],
          p: initial.p[cell],
        }));
        if (left.p === right.p) {
          expect(left.u).toBe(right.u);
          continue;
        }
        // One state lies behind the wave that runs into the other, to the digits that are published.
        const { starPressure, starVelocity, sample } = solveRiemann(left, right, 1.4);
        const behind = Math.abs(starPressure - left.p) < Math.abs(starPressure - right.p) ? left : right;
        const across = sample(starVelocity + (behind === left ? 1e-9 : -1e-9));
        for (const name of ['rho', 'u', 'p'])
          expect(Math.abs(across[name] - behind[name])).toBeLessThan(5e-4);
        expect(initial[tangent][from]).toBe(initial[tangent][to]);
      }
    },
  );

  it.each(['density-wave', 'isentropic-vortex'])(
    'the exact solution of %s solves the Euler equations',
    (name) => {
      const { exact, grid, system, parameters } = readBuiltInCase(name, {
        overrides: name === 'density-wave' ? { cells: 400 } : { cells: [400, 5], 'domain.y': [4.875, 5] },
      });
      const [t, dt] = [0.5, 1e-4];
      const [before, now, after] = [t - dt, t, t + dt].map((time) => exact(time));
      const primitive = ({ rho, u, v, p }, cell) => [rho[cell], u[cell], v?.[cell] ?? 0, p[cell]];
      const conserved = (fields, cell) => system.toConserved(primitive(fields, cell), parameters);
      const flux = (cell, normal, slot) => {
        const state = primitive(now, cell);
        const pressure = slot === normal ? state[3] : slot === 3 ? state[3] * state[normal] : 0;
        return conserved(now, cell)[slot] * state[normal] + pressure;
      };
      const slope = (cell, axis, slot) => {
        const [normal, stride] = axis === 'x' ? [1, 1] : [2, grid.nx];
        const across = (reach) =>
          flux(cell + reach * stride, normal, slot) - flux(cell - reach * stride, normal, slot);
        return (8 * across(1) - across(2)) / (12 * spacing(grid, axis));
      };
      for (let i = 150; i < 300; i += 10) {
        const cell = grid.dimensions === 1 ? i : 2 * grid.nx + i;
        for (const slot of [0, 1, 2, 3]) {
          const rate = (conserved(after, cell)[slot] - conserved(before, cell)[slot]) / (2 * dt);
          const divergence = slope(cell, 'x', slot) + (grid.dimensions === 2 ? slope(cell, 'y', slot) : 0);
          expect(Math.abs(rate + divergence)).toBeLessThan(1e-5);
        }
      }
    },
  );

  it('the smooth cases shrink their Courant number with the grid', () => {
    const cfl = (name, cells) => readBuiltInCase(name, { overrides: { cells } }).scheme.cfl;
    expect(cfl('density-wave', 160)).toBeCloseTo(0.45 * (20 / 160) ** (2 / 3), 14);
    expect(cfl('isentropic-vortex', [40, 40])).toBeCloseTo(0.25 ** (2 / 3), 14);
  });

  it('sedov holds the same energy on any grid', () => {
    for (const cells of [
      [37, 19],
      [64, 64],
    ]) {
      const { initial, grid } = readBuiltInCase('sedov', { overrides: { cells } });
      const pressure = initial.p.reduce((sum, value) => sum + value);
      expect((pressure / 0.4) * spacing(grid, 'x') * spacing(grid, 'y')).toBeCloseTo(0.244816, 10);
    }
  });

  it("the cylinder's probe is in the last fluid cell before the nose", () => {
    const { output, grid, solid } = readBuiltInCase('cylinder-mach-3');
    const row = (grid.ny / 2) * grid.nx;
    expect(output.probes[0].x).toBeCloseTo(centre(grid, 'x', solid.indexOf(1, row) - row - 1), 12);
  });
});
