import { describe, expect, it } from 'vitest';
import { readCase } from '../../src/case/read.ts';
import { gaussRule, legendre } from '../../src/common/legendre.ts';
import { profileNames, profileOf } from '../../src/plot/profiles.ts';
import { errorNorms, totalsOf } from '../../src/simulation/diagnostics.ts';
import { problemOf, solveOn } from '../support/engines.ts';

/** Degree 3 compiles in a fraction of the time that 8 takes. */
const small = (name, overrides = {}) => problemOf(name, { cells: 40, 'scheme.degree': 3, ...overrides });

it("Gauss's rule finds the Legendre polynomials orthonormal", () => {
  const nodes = gaussRule(13).map(({ at, weight }) => ({ weight, ...legendre(12, at) }));
  for (let i = 0; i <= 12; i++) {
    for (let k = 0; k <= i; k++) {
      const mean = nodes.reduce((sum, { weight, values }) => sum + weight * values[i] * values[k], 0);
      expect(mean).toBeCloseTo(Number(i === k), 13);
    }
  }
});

describe('the moments', () => {
  it('start as those of the data, for quotients and products too', async () => {
    const initial = { rho: '2 + 0.2*z', u: '3 + 0.5*z', p: '5 - z' };
    const { frame } = await solveOn('cpu-f64', small('stochastic-sod', { initial, exact: null }), 0);
    const expected = { rho: [2, 0.2], u: [3, 0.5], p: [5, 1] };
    for (const [name, [mean, slope]] of Object.entries(expected)) {
      expect(frame.fields[`${name}_mean`][7]).toBeCloseTo(mean, 10);
      expect(frame.fields[`${name}_std`][7]).toBeCloseTo(slope / Math.sqrt(3), 10);
    }
    expect(frame.fields.momentumX_mean[7]).toBeCloseTo(6 + 0.1 / 3, 10);
  });

  it('show no deviation at all where nothing is random', async () => {
    const { frame } = await solveOn('cpu-f64', small('split-sod'));
    expect([...new Set([...frame.fields.rho_std, ...frame.fields.p_std])]).toEqual([0]);
  });

  it('converge at second order on a wave of uncertain speed, between periodic ends', async () => {
    const wave = { rho: '1 + 0.2*sin(2*pi*(x - speed*t))', u: 'speed', p: 1 };
    const errorsOn = async (cells) => {
      const overrides = {
        cells,
        parameters: { speed: '0.5 + 0.1*z' },
        initial: wave,
        exact: wave,
        boundary: 'periodic',
      };
      const { problem, frame } = await solveOn('cpu-f64', small('stochastic-sod', overrides));
      return errorNorms(problem, frame);
    };
    const [coarse, fine] = [await errorsOn(50), await errorsOn(100)];
    expect(Math.log2(coarse.rho_mean.l1 / fine.rho_mean.l1)).toBeGreaterThan(1.7);
    expect(fine.rho_std.l1).toBeLessThan(coarse.rho_std.l1 / 2);
  });

  it('share a chart, as a band', () => {
    const fields = {
      rho: Float64Array.of(9),
      rho_mean: Float64Array.of(2),
      rho_std: Float64Array.of(0.5),
      u: Float64Array.of(1),
    };
    expect(profileNames(fields, 'rho')).toEqual(['rho', 'u']);
    expect(profileNames(fields, 'rho_std')).toEqual(['rho', 'rho_std', 'u']);
    expect(profileOf(fields, 'rho')).toEqual({
      y: fields.rho_mean,
      band: [Float64Array.of(1.5), Float64Array.of(2.5)],
    });
  });
});

it('walls keep the mass of every mode in', async () => {
  const problem = small('stochastic-sod', { boundary: 'wall', exact: null, 'time.end': 0.6 });
  const { frame, arrays } = await solveOn('cpu-f64', problem);
  expect(totalsOf(problem, frame).mass).toBeCloseTo(0.5625, 12);
  expect(arrays['mass.1'].reduce((sum, value) => sum + value) / 40).toBeCloseTo(0.05 / Math.sqrt(3), 12);
});

it('an uncertain diaphragm on a coarse grid takes the cells in place of faces that are no gas', async () => {
  const { problem, frame, status } = await solveOn(
    'cpu-f64',
    problemOf('stochastic-interface', { cells: 53 }),
  );
  expect(status.counts.replacedStates).toBeGreaterThan(0);
  expect(totalsOf(problem, frame).mass).toBeCloseTo(0.5625, 6);
});

it('a jump in z that the polynomials cannot follow ends the run, and says why', async () => {
  const problem = small('stochastic-interface', { 'initial.0': { rho: 1e-3, u: 0, p: 1e-3 }, exact: null });
  await expect(solveOn('cpu-f64', problem)).rejects.toThrow(/step 1, .*varies too sharply with z/);
});

it.each([
  [{ 'initial.1.rho': 'z + 0.5' }, /with z = -1: the density must be positive/],
  [{ 'parameters.gamma': '1.4 + z' }, /with z = -1: must be greater than 1/],
  [{ 'time.end': '1 + z/2' }, /time: cannot depend on z/],
  [{ 'domain.x': [0, '1 + z^2'] }, /domain: cannot depend on z/],
  [{ 'boundary.left': ['outflow', { where: 't > z', kind: 'wall' }] }, /boundary: cannot depend on z/],
  [{ 'parameters.gravityX': 'z', exact: null }, /takes no gravity/],
  [{ 'boundary.left': { rho: 1, u: 0, p: 1 } }, /but no state/],
  [{ source: { energy: 1 }, exact: null }, /takes no source/],
  [{ 'parameters.z': 0.5 }, /is the random variable of this method/],
  [{ 'scheme.method': 'aweno' }, /unknown name "z": give it a value/],
  [{ 'scheme.degree': 13 }, /scheme.degree/],
  [{ 'domain.y': [0, 1], cells: [4, 4] }, /1-D cases only/],
])('refuses %j', (overrides, message) => {
  expect(() => problemOf('stochastic-sod', overrides)).toThrow(message);
});

it('leaves z free as the name of a parameter in other cases', () => {
  const { resolved } = problemOf('stochastic-sod', { 'scheme.method': 'aweno', 'parameters.z': 1 });
  expect(readCase(resolved).initial.rho[0]).toBe(1.1);
});
