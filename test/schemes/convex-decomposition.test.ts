// Theorem 2.3 of Cui, Kurganov and Wu (2024): a forward Euler step of the kernels is a convex combination of five
// admissible states. These are worked out here from the paper's formulas.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { unpackField } from '../../src/schemes/assembly/layout.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { engineFor, problemOf } from '../support/engines.ts';

const [GAMMA, THETA, CELLS] = [1.4, 1.3, 12];

const combine = (...terms) =>
  [0, 1, 2].map((k) => terms.reduce((sum, [weight, u]) => sum + weight * u[k], 0));
const minus = (a, b) => combine([1, a], [-1, b]);
const pressure = ([rho, m, energy]) => (GAMMA - 1) * (energy - (m * m) / (2 * rho));
const sound = (u) => Math.sqrt((GAMMA * Math.max(pressure(u), 0)) / u[0]);
const flux = (u) => combine([u[1] / u[0], u], [pressure(u), [0, 1, u[1] / u[0]]]);
const minmod = (...vectors) =>
  [0, 1, 2].map((k) => {
    const values = vectors.map((vector) => vector[k]);
    return Math.max(Math.min(...values), 0) + Math.min(Math.max(...values), 0);
  });

/** (2.8), times the fan's width. */
const fanTotal = (plus, less, right, left) =>
  combine([plus, right], [-less, left], [-1, flux(right)], [1, flux(left)]);

/** (2.20) and (2.22), with a floor of zero. */
function scaledAbout(centre, direction, ...lengths) {
  const least = Math.min(...lengths.map((length) => pressure(combine([1, centre], [length, direction]))));
  const share = least < 0 ? pressure(centre) / (pressure(centre) - least) : 1;
  return lengths.map((length) => combine([1, centre], [share * length, direction]));
}

/** The largest step that (2.11) allows, over the cell size, and each cell's terms of (2.10) for that step. */
function decompose(cells) {
  const at = (list, j) => list[(j + CELLS) % CELLS];
  const ends = cells.map((u, j) => {
    const [back, ahead] = [minus(u, at(cells, j - 1)), minus(at(cells, j + 1), u)];
    const slope = minmod(combine([THETA, back]), combine([0.5, back], [0.5, ahead]), combine([THETA, ahead]));
    return scaledAbout(u, slope, -0.5, 0.5);
  });
  const faces = cells.map((_, j) => {
    const [left, right] = [ends[j][1], at(ends, j + 1)[0]];
    const plus = Math.max(0, ...[left, right].map((u) => u[1] / u[0] + sound(u)));
    const less = Math.min(0, ...[left, right].map((u) => u[1] / u[0] - sound(u)));
    const star = combine([1 / (plus - less), fanTotal(plus, less, right, left)]);
    const d = minmod(minus(right, star), minus(star, left));
    const [starPlus, starLess] = scaledAbout(star, d, -plus / (plus - less), -less / (plus - less));
    return { plus, less, starPlus, starLess };
  });
  const ratio = 0.5 / Math.max(...faces.map(({ plus, less }) => plus - less));
  const terms = ends.map(([west, east], j) => {
    const [before, after] = [at(faces, j - 1), faces[j]];
    return [
      [0.5 - ratio * (before.plus - before.less), west],
      [0.5 - ratio * (after.plus - after.less), east],
      [ratio * before.plus, before.starLess],
      [-ratio * after.less, after.starPlus],
      // Between two supersonic streams that meet, this one has no width to divide by.
      [ratio, fanTotal(after.plus, before.less, east, west)],
    ];
  });
  return { ratio, terms };
}

const RING = problemOf({
  domain: { x: [0, CELLS] },
  cells: [CELLS],
  initial: { rho: 1, u: 0, p: 1 },
  boundary: 'periodic',
  scheme: { method: 'finite-volume', stepRule: 'spread' },
  time: { end: 1e6 },
});

/** Heun's first stage is a forward Euler step, and stays in its buffer. */
async function eulerStep(states) {
  const initial = Object.fromEntries(
    ['rho', 'u', 'p'].map((name) => [name, Float64Array.from(states, (state) => state[name])]),
  );
  const simulation = await Simulation.create({ ...RING, initial }, await engineFor('cpu-f64'));
  const { loaded, discretisation } = simulation.solver;
  await simulation.solver.runBatch({ until: RING.time.end, lastStep: 1 }, 1);
  const { layout, state, scales } = discretisation;
  const [rho, m, , energy] = unpackField(layout, 4, await loaded.readArray('scratch_a'), state[0].scales);
  const clock = await loaded.readRecord('clock');
  simulation.dispose();
  return {
    cells: states.map((_, j) => [rho[j], m[j], energy[j]]),
    timeStep: clock.time_step * scales.time,
    clock,
  };
}

const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => low + ((high - low) * n) / 1e6);
const powerOfTen = (low, high) => between(low, high).map((power) => 10 ** power);
const gas = fc.record({ rho: powerOfTen(-3, 1), u: between(-10, 10), p: powerOfTen(-5, 1) });

it('keeps random cells positive through an Euler step, which equals the convex sum (2.10)', async () => {
  const scalings = { limited_faces: 0, replaced_states: 0 };
  const holds = fc.asyncProperty(fc.array(gas, { minLength: CELLS, maxLength: CELLS }), async (states) => {
    const start = states.map(({ rho, u, p }) => [rho, rho * u, p / (GAMMA - 1) + (rho * u * u) / 2]);
    const { ratio, terms } = decompose(start);
    const { cells, timeStep, clock } = await eulerStep(states);
    for (const count of Object.keys(scalings)) scalings[count] += clock[count];
    expect(timeStep / ratio).toBeCloseTo(1, 5);
    cells.forEach((cell, j) => {
      expect(Math.min(cell[0], pressure(cell))).toBeGreaterThan(0);
      expect(Math.min(...terms[j].map(([weight]) => weight))).toBeGreaterThan(-1e-15);
      // A face at the floor has a speed of sound of about the root of one rounding.
      const size = Math.max(...[-1, 0, 1].flatMap((step) => start.at((j + step) % CELLS).map(Math.abs)));
      expect(Math.max(...minus(cell, combine(...terms[j])).map(Math.abs))).toBeLessThan(1e-6 * size);
    });
  });
  await fc.assert(holds, { numRuns: 200, seed: 1, endOnFailure: true });
  expect(Math.min(...Object.values(scalings))).toBeGreaterThan(50);
});
