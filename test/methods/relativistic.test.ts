import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shader } from '../../src/schemes/assembly/shaders.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { solve } from '../../src/studies/solve.ts';
import { conservedOf, primitiveOf, surplusOf } from '../../src/systems/relativistic/gas.ts';
import { relativisticRiemann } from '../../src/systems/relativistic/riemann.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const ROUNDING = { 'cpu-f32': 2 ** -24, 'cpu-f64': 2 ** -53 };
const TUBE = 'relativistic-shock-tube';

/** Primitive states, up to these powers of ten in the Lorentz factor and in p / ρ either way. */
function gases(lorentz, temperature, count = 300) {
  const between = (low, high) =>
    fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => low + (k / 1e6) * (high - low));
  const gas = fc
    .tuple(between(-3, 1), between(-3, lorentz), between(0, 2 * Math.PI), between(-temperature, temperature))
    .map(([density, boost, angle, warmth]) => {
      const speed = 1 / Math.hypot(1, 10 ** -boost);
      return [10 ** density, speed * Math.cos(angle), speed * Math.sin(angle), 10 ** (density + warmth)];
    });
  return fc.sample(gas, { seed: 1, numRuns: count });
}

function fluxOf(conserved, gamma) {
  const [, u, , p] = primitiveOf(conserved, gamma);
  return conserved.map((value, index) => value * u + [0, p, 0, p * u][index]);
}

describe.each([4 / 3, 5 / 3, 2])('with gamma = %f', (gamma) => {
  const problem = problemOf(TUBE, { 'parameters.gamma': gamma });

  it.each([
    ['cpu-f32', 2, 4],
    ['cpu-f64', 5, 8],
  ])('%s recovers the pressure as well as the data fix it', async (on, lorentz, temperature) => {
    const states = gases(lorentz, temperature);
    const conserved = states.map((state) => conservedOf(state, gamma));
    const found = await pointwise(
      problem,
      conserved.map((state) => [state]),
      ['to_primitive(a)'],
      { on },
    );
    states.forEach(([rho, , , p], index) => {
      const state = conserved[index];
      const stiffness = gamma === 2 ? 1 + p / rho : 1;
      const bound =
        30 * ROUNDING[on] * stiffness * (1 + (state[1] ** 2 + state[2] ** 2) / Math.abs(surplusOf(state)));
      expect(found[index][0][3]).toBeGreaterThan(0);
      if (bound > 0.1) return;
      for (const recovered of [found[index][0], primitiveOf(state, gamma)]) {
        expect(Math.abs(recovered[3] / p - 1)).toBeLessThan(bound);
        expect(Math.abs(recovered[0] / rho - 1)).toBeLessThan(bound);
      }
    });
  });

  it("the eigenvectors are the Jacobian's, and each other's inverse", async () => {
    const units = [0, 1, 2, 3].map((wave) => [0, 1, 2, 3].map((index) => Number(index === wave)));
    const samples = gases(0.7, 1.5, 100).flatMap((state) =>
      units.map((unit) => [conservedOf(state, gamma), unit]),
    );
    const found = await pointwise(
      problem,
      samples,
      ['right', 'to_characteristic(basis, right)', 'b * speeds_of_waves(basis)'],
      {
        sources: [shader('methods/relativistic/waves')],
        before: 'let basis = characteristic_basis(a); let right = from_characteristic(basis, b);',
      },
    );
    samples.forEach(([state, unit], index) => {
      const [right, back, speeds] = found[index];
      const size = Math.hypot(...right);
      const step = (1e-5 * surplusOf(state)) / (state[0] + state[3]) / size / (1 + state[3] / state[0]);
      const [ahead, behind] = [step, -step].map((by) =>
        fluxOf(
          state.map((value, k) => value + by * right[k]),
          gamma,
        ),
      );
      const speed = speeds[unit.indexOf(1)];
      for (let k = 0; k < 4; k++) {
        expect(Math.abs((ahead[k] - behind[k]) / (2 * step) - speed * right[k])).toBeLessThan(1e-5 * size);
        expect(back[k]).toBeCloseTo(unit[k], 6);
      }
    });
  });
});

it('the waves have strengths that float32 can square, also where rounding has left no heat', async () => {
  const [[waves]] = await pointwise(
    problemOf(TUBE),
    [
      [
        [3, 4, 0, 2],
        [1, 0, 0, 0],
      ],
    ],
    ['to_characteristic(characteristic_basis(a), b)'],
    { sources: [shader('methods/relativistic/waves')], on: 'cpu-f32' },
  );
  expect(Math.hypot(...waves)).toBeLessThan(1e9);
});

it.each([
  ['two shocks', [1, 0.9, 0, 1], [2, -0.5, 0, 10]],
  ['two fans', [1, -0.6, 0, 10], [10, 0.5, 0, 20]],
  ['a vacuum', [1, -0.9, 0, 0.01], [1, 0.9, 0, 0.01]],
])('the exact solution with %s conserves', (_, left, right) => {
  const [gamma, rays] = [5 / 3, 20000];
  const stateOn = relativisticRiemann(left, right, gamma);
  const totals = [0, 0, 0, 0];
  for (let ray = 0; ray < rays; ray++)
    conservedOf(stateOn((2 * ray + 1) / rays - 1), gamma).forEach(
      (value, k) => (totals[k] += (2 * value) / rays),
    );
  const [a, b] = [left, right].map((state) => conservedOf(state, gamma));
  const expected = a.map((value, k) => value + b[k] + fluxOf(a, gamma)[k] - fluxOf(b, gamma)[k]);
  totals.forEach((total, k) => expect(Math.abs(total - expected[k])).toBeLessThan(2e-4 * (a[3] + b[3])));
});

describe('a case', () => {
  it.each([
    [TUBE, { 'initial.0.u': 1 }, /the speed is 1, but must be below that of light/],
    ['relativistic-jet', { 'initial.u': 0.8, 'initial.v': 0.8 }, /the speed is 1.13137/],
    ['relativistic-jet', { 'boundary.bottom.1.v': 1.5 }, /the speed is 1.5/],
    [TUBE, { 'parameters.gamma': 2.5 }, /at most 2/],
    [TUBE, { scheme: { method: 'weno', smoothThreshold: 0.5 } }, /only to the compact-weno method/],
    [TUBE, { scheme: { smoothThreshold: 0, noiseLevel: 1 } }, /with smoothThreshold above zero/],
  ])('%s is refused with %j', (name, overrides, message) => {
    expect(() => problemOf(name, overrides)).toThrow(message);
  });

  it('stops when a side speeds up beyond light', async () => {
    const sides = { left: { rho: 10, u: 'min(1.5, floor(20*t)*2)', p: 13.3 }, right: 'outflow' };
    const problem = problemOf(TUBE, { cells: [40], boundary: sides, exact: null });
    await expect(solveOn('cpu-f64', problem)).rejects.toThrow(/not below that of light/);
  });

  it('warns when float32 cannot hold the pressure', async () => {
    const problem = problemOf(TUBE, { cells: [8], 'initial.0.u': 0.99 });
    const simulation = await Simulation.create(problem, await engineFor('cpu-f32'));
    expect(simulation.warnings.join()).toMatch(/Lorentz factor of 7.09/);
    simulation.dispose();
  });

  it('treats solids as walls', async () => {
    const rhoWith = async (margin) => {
      const problem = problemOf(TUBE, {
        'domain.x': [-margin / 32, 1 + margin / 32],
        cells: [32 + 2 * margin],
        exact: null,
        boundary: 'wall',
        solids: margin ? ['x < 0', 'x > 1'] : [],
        time: { end: 1 },
        scheme: { method: 'weno' },
      });
      return (await solveOn('cpu-f64', problem)).frame.fields.rho.slice(margin, 32 + margin);
    };
    expect(await rhoWith(2)).toEqual(await rhoWith(0));
  });

  it("takes nothing from what a rejected step has left in the hybrid's rows within a solid", async () => {
    const engine = await engineFor('cpu-f64');
    const soiled = Object.create(engine);
    soiled.load = async (program) => {
      const loaded = await engine.load(program);
      loaded.writeArray('upwinding', (await loaded.readArray('upwinding')).fill(NaN));
      return loaded;
    };
    const problem = problemOf(TUBE, { cells: [32], exact: null, solids: ['0.7 < x < 0.8'] });
    const { frame } = await solve(problem, soiled, { lastStep: 2 });
    expect(frame).toEqual((await solveOn('cpu-f64', problem, 2)).frame);
  });
});
