import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shader } from '../../src/schemes/assembly/shaders.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { solveTwoFluidRiemann } from '../../src/systems/euler/riemann.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const WATER = { gamma: 4.4, stiffness: 6e8 };
const AIR = { gamma: 1.4, stiffness: 0 };

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
const decades = (min, max) => between(min, max).map((power) => 10 ** power);

/** Mass, momentum and energy, and their fluxes. */
function balanceOf({ rho, u, p }, { gamma, stiffness }) {
  const energy = (p + gamma * stiffness) / (gamma - 1) + 0.5 * rho * u * u;
  return { amounts: [rho, rho * u, energy], fluxes: [rho * u, rho * u * u + p, u * (energy + p)] };
}

describe('the exact solution', () => {
  it('has the known states and places for water against air', () => {
    const { starPressure, starVelocity, sample } = solveTwoFluidRiemann(
      { rho: 1000, u: 0, p: 1e9, ...WATER },
      { rho: 50, u: 0, p: 1e5, ...AIR },
    );
    expect(starPressure / 1.41905e7).toBeCloseTo(1, 5);
    expect(starVelocity).toBeCloseTo(482.61, 3);
    const densityAt = (x) => sample((x - 0.7) / 2.5e-4).rho;
    expect([0.03667, 0.36245, 0.82064, 0.82066, 0.84597, 0.84599].map(densityAt)).toEqual(
      [1000, 804.445, 804.445, 288.168, 288.168, 50].map((rho) => expect.closeTo(rho, 3)),
    );
    expect(densityAt(0.03669)).toBeLessThan(1000);
    expect(densityAt(0.36243)).toBeGreaterThan(804.446);
  });

  it('conserves mass, momentum and energy, also where the fluids part', () => {
    const side = fc
      .record({
        rho: decades(-1, 1),
        u: between(-6, 6),
        lifted: decades(-1, 1),
        gamma: between(1.2, 5),
        stiffness: fc.constantFrom(0, 0.5, 3),
      })
      .map(({ lifted, ...state }) => ({ ...state, p: lifted - state.stiffness }));
    let parted = 0;
    const conserves = (left, right) => {
      const { sample, starVelocity } = solveTwoFluidRiemann(left, right);
      parted += Number(sample(starVelocity).rho === 0);
      const [reach, rays] = [50, 40_000];
      const [before, after] = [left, right].map((state) => balanceOf(state, state));
      const gains = before.amounts.map((amount, slot) => -reach * (amount + after.amounts[slot]));
      const peaks = [0, 0, 0];
      for (let ray = 0; ray < rays; ray++) {
        const speed = reach * ((2 * ray + 1) / rays - 1);
        const state = sample(speed);
        // A vacuum under tension stores the work that opened it.
        const { amounts } =
          state.rho === 0
            ? { amounts: [0, 0, -state.p] }
            : balanceOf(state, speed < starVelocity ? left : right);
        amounts.forEach((amount, slot) => {
          gains[slot] += (amount * 2 * reach) / rays;
          peaks[slot] = Math.max(peaks[slot], Math.abs(amount));
        });
      }
      // The midpoint rule misplaces each of three jumps by up to half a ray.
      gains.forEach((gain, slot) =>
        expect(Math.abs(gain - (before.fluxes[slot] - after.fluxes[slot]))).toBeLessThan(
          (6 * peaks[slot] * reach) / rays,
        ),
      );
    };
    fc.assert(fc.property(side, side, conserves), { seed: 7, numRuns: 25 });
    expect(parted).toBeGreaterThan(2);
  });
});

it('the five waves are eigenvectors of the flux, in either fluid, at rest and under tension', async () => {
  const problem = problemOf('water-air', { 'parameters.stiffness1': 6, 'initial.1.p': 10 });
  const velocity = fc.oneof(between(-3, 3), fc.constant(0));
  const states = fc.sample(
    fc
      .tuple(decades(-2, 1), velocity, velocity, decades(-2, 1), fc.constantFrom(1, 0.3, -1e-3, -1))
      .map(([rho, u, v, lifted, phi]) => [rho, u, v, lifted - (phi > 0 ? 6 : 0), phi]),
    { seed: 7, numRuns: 200 },
  );
  const units = [0, 1, 2, 3, 4].map((wave) => [0, 1, 2, 3, 4].map((slot) => +(slot === wave)));
  const change = (name) => `(${name}(fluid, a + 1e-6 * t) - ${name}(fluid, a - 1e-6 * t)) * 5e5`;
  const results = await pointwise(
    problem,
    states.flatMap((state) => units.map((unit) => [state, unit])),
    [
      'primitive_to_waves(basis, t)',
      'to_characteristic(basis, r)',
      'r',
      change('conserved_in'),
      change('flux_in'),
      'speeds_of_waves(fluid, a)',
    ],
    {
      sources: [shader('methods/multifluid/waves')],
      before: `let fluid = fluid_at(a[1].x); let basis = primitive_basis(fluid, a);
        let t = waves_to_primitive(basis, b); let r = from_characteristic(basis, b);`,
    },
  );
  const gap = (values, others) => Math.max(...others.map((other, slot) => Math.abs(values[slot] - other)));
  const gaps = results.map(([viaT, viaR, padded, stateChange, fluxChange, speeds], index) => {
    const [wave, r] = [index % 5, padded.slice(0, 5)];
    const size = Math.hypot(...r);
    return [
      Math.max(gap(viaT, units[wave]), gap(viaR, units[wave])),
      gap(stateChange, r) / size,
      gap(
        fluxChange,
        r.map((entry) => speeds[wave] * entry),
      ) /
        (size * Math.hypot(...speeds)),
    ];
  });
  const [inverse, conserved, eigen] = [0, 1, 2].map((slot) => Math.max(...gaps.map((each) => each[slot])));
  expect(inverse).toBeLessThan(1e-10);
  expect(Math.max(conserved, eigen)).toBeLessThan(1e-5);
});

describe.each(['cpu-f32', 'cpu-f64'])('the marks of the interface, on %s', (on) => {
  const start = async (overrides) =>
    Simulation.create(problemOf('water-air', { cells: [50], ...overrides }), await engineFor(on));

  /** The snapshot after each step, the start included. */
  async function history(simulation, steps) {
    const snapshots = [await simulation.snapshot()];
    for (let lastStep = 1; lastStep <= steps; lastStep++) {
      await simulation.advance({ lastStep });
      snapshots.push(await simulation.snapshot());
    }
    simulation.dispose();
    return snapshots;
  }

  async function resumed(snapshot, steps, overrides) {
    const simulation = await start(overrides);
    await simulation.restore(snapshot);
    await simulation.advance({ lastStep: snapshot.header.steps + steps });
    const { arrays } = await simulation.snapshot();
    simulation.dispose();
    return arrays;
  }

  it('lie on both sides of it, and a resume changes no bit, whichever step they move in', async () => {
    const snapshots = await history(await start(), 30);
    const marked = snapshots.map(({ arrays }) =>
      [...arrays.interface.keys()].filter((cell) => arrays.interface[cell]),
    );
    expect(marked[0]).toEqual([34, 35]);
    const moves = [...marked.keys()].filter((step) => step > 0 && marked[step][0] !== marked[step - 1][0]);
    expect(moves.length).toBeGreaterThan(1);
    for (const step of moves.flatMap((step) => [step - 1, step]))
      expect(await resumed(snapshots[step], 30 - step)).toEqual(snapshots[30].arrays);
  });

  it('keep no trace of a rejected step', async () => {
    const risky = { 'scheme.cfl': 1, 'initial.0.rho': 1 };
    const snapshots = await history(await start(risky), 8);
    const halvings = snapshots
      .slice(1)
      .map(({ header }, step) => header.counts.redoneSteps - snapshots[step].header.counts.redoneSteps);
    expect(Math.max(...halvings)).toBeGreaterThan(0);
    for (const [step, count] of halvings.entries()) {
      if (count === 0) continue;
      const cautious = await resumed(snapshots[step], 1, { ...risky, 'scheme.cfl': 2 ** -count });
      expect(cautious).toEqual(snapshots[step + 1].arrays);
    }
  });
});

it('a source heats the cells at the interface as it does the others, but for the error in time', async () => {
  const errorAt = async (cfl) => {
    const problem = problemOf('water-air', {
      cells: [20],
      exact: null,
      parameters: { gamma1: 1.4, stiffness1: 0 },
      'time.end': 0.1,
      initial: { rho: 2, u: 0, p: 1, phi: 'x - 0.5' },
      source: { momentumX: '3*rho', energy: '3*rho*u + 5' },
      scheme: { cfl },
    });
    const { fields } = (await solveOn('cpu-f64', problem)).frame;
    expect(fields.interface.filter(Boolean)).toHaveLength(2);
    return Math.max(...fields.p.map((p) => Math.abs(p - (1 + 0.4 * 5 * 0.1))));
  };
  // A quarter of the step gives a sixty-fourth of the error.
  expect(await errorAt(0.075)).toBeLessThan((await errorAt(0.3)) / 40);
});

it('solids are the same as walls', async () => {
  const tube = { cells: [40], exact: null, boundary: 'wall', 'time.end': 5e-4 };
  const { frame: walled } = await solveOn('cpu-f64', problemOf('water-air', tube));
  const longer = { ...tube, cells: [50], domain: { x: [0, 1.25] }, solids: ['x > 1'] };
  const { frame } = await solveOn('cpu-f64', problemOf('water-air', longer));
  expect(walled.fields.p[39]).toBeGreaterThan(1e6);
  walled.fields.rho.forEach((rho, cell) => expect(frame.fields.rho[cell] / rho).toBeCloseTo(1, 8));
});

it('warns that float32 blurs the pressure of water at rest, but not of water that is squeezed hard', () => {
  const { system, parameters } = problemOf('water-air');
  const warningAt = (p, precision) => system.precisionWarning([1000, 0, 0, p, 1], parameters, precision);
  expect(warningAt(1e5, 'f32')).toContain('changes it by');
  expect([warningAt(1e9, 'f32'), warningAt(1e5, 'f64')]).toEqual([undefined, undefined]);
});

it('lets water bear tension, and refuses it in air', () => {
  expect(problemOf('water-air', { 'initial.1.p': -1e8 }).initial.p[0]).toBe(-1e8);
  expect(() => problemOf('water-air', { 'initial.0.p': -1 })).toThrow(
    'the pressure of fluid 2 must be above 0',
  );
  expect(() => problemOf('water-air', { exact: null, damping: { momentumX: 1 } })).toThrow(
    'write it as a source',
  );
});
