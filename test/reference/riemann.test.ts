import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveRiemann } from '../../src/systems/euler/riemann.ts';

const gas = ([rho, u, p]) => ({ rho, u, p });
const VACUUM = gas([0, 0, 0]);

function conserved({ rho, u, p }, gamma) {
  return [rho, rho * u, p / (gamma - 1) + 0.5 * rho * u * u];
}

/** The flux through a ray of this speed. */
function fluxThrough(state, speed, gamma) {
  const pressure = [0, state.p, state.p * state.u];
  return conserved(state, gamma).map((amount, slot) => amount * (state.u - speed) + pressure[slot]);
}

describe('the exact Riemann solver', () => {
  // The five tests in chapter 4 of Toro's book: p*, u*, and the density on each side of the contact.
  it.each([
    [
      [1, 0, 1],
      [0.125, 0, 0.1],
      [0.30313, 0.92745, 0.42632, 0.26557],
    ],
    [
      [1, -2, 0.4],
      [1, 2, 0.4],
      [0.00189, 0, 0.02185, 0.02185],
    ],
    [
      [1, 0, 1000],
      [1, 0, 0.01],
      [460.894, 19.5975, 0.57506, 5.99924],
    ],
    [
      [1, 0, 0.01],
      [1, 0, 100],
      [46.095, -6.19633, 5.99242, 0.57511],
    ],
    [
      [5.99924, 19.5975, 460.894],
      [5.99242, -6.19633, 46.095],
      [1691.64, 8.68975, 14.2823, 31.0426],
    ],
  ])('gives the published star state for %j and %j', (left, right, published) => {
    const { starPressure, starVelocity, sample } = solveRiemann(gas(left), gas(right), 1.4);
    const found = [
      starPressure,
      starVelocity,
      sample(starVelocity - 1e-9).rho,
      sample(starVelocity + 1e-9).rho,
    ];
    found.forEach((value, slot) => {
      expect(Math.abs(value - published[slot])).toBeLessThan(1e-5 * Math.max(1, Math.abs(value)));
    });
  });

  it('opens a vacuum between streams that part faster than they can expand', () => {
    const { starPressure, sample } = solveRiemann(gas([1.4, -6, 1]), gas([1.4, 6, 1]), 1.4);
    expect(starPressure).toBe(0);
    // With c = 1, each gas ends 2c / (γ − 1) = 5 from its own velocity.
    expect(sample(-0.99)).toEqual({ rho: 0, u: -0.99, p: 0 });
    expect(sample(0.99)).toEqual({ rho: 0, u: 0.99, p: 0 });
    expect(sample(-1.01).rho).toBeGreaterThan(0);
    expect(sample(7.01)).toEqual(gas([1.4, 6, 1]));
  });

  it('expands into a vacuum on either side', () => {
    const still = gas([1.4, 0, 1]);
    for (const [left, right, sign] of [
      [still, VACUUM, 1],
      [VACUUM, still, -1],
    ]) {
      const { sample, starVelocity } = solveRiemann(left, right, 1.4);
      expect(starVelocity).toBeCloseTo(5 * sign, 12);
      // The flow at the opening is sonic, with c = 2 / (γ + 1).
      expect(sample(0).u).toBeCloseTo(sign / 1.2, 12);
      expect(sample(0).rho).toBeCloseTo(1.4 / 1.2 ** 5, 12);
      expect(sample(5.01 * sign).rho).toBe(0);
    }
    expect(solveRiemann(VACUUM, VACUUM, 1.4).sample(1).rho).toBe(0);
  });

  it('conserves mass, momentum and energy, with and without vacuum', () => {
    const decades = fc.integer({ min: -200, max: 200 }).map((power) => 10 ** (power / 100));
    const state = fc
      .tuple(decades, fc.integer({ min: -80, max: 80 }), decades)
      .map(([rho, mach, p]) => gas([rho, (mach / 10) * Math.sqrt(p / rho), p]));
    const property = fc.property(state, state, fc.constantFrom(1.1, 1.4, 5 / 3, 3), (left, right, gamma) => {
      const { sample } = solveRiemann(left, right, gamma);
      const reach = 40 * Math.max(...[left, right].map(({ rho, p }) => Math.sqrt(p / rho)));
      expect([sample(-reach), sample(reach)].map(({ rho, p }) => [rho, p])).toEqual([
        [left.rho, left.p],
        [right.rho, right.p],
      ]);
      // For a self-similar solution, the amount between two rays is the difference of the fluxes through them.
      const steps = 20_000;
      const amount = [0, 0, 0];
      const variation = [0, 0, 0];
      let previous = conserved(left, gamma);
      for (let step = 0; step < steps; step++) {
        const here = conserved(sample(reach * ((2 * step + 1) / steps - 1)), gamma);
        here.forEach((value, slot) => {
          amount[slot] += (value * 2 * reach) / steps;
          variation[slot] += Math.abs(value - previous[slot]) + 1e-6 * Math.abs(value);
        });
        previous = here;
      }
      const [entering, leaving] = [fluxThrough(left, -reach, gamma), fluxThrough(right, reach, gamma)];
      amount.forEach((value, slot) => {
        // The midpoint rule misses by half a step times the total variation at most.
        const bound = (variation[slot] * reach) / steps + 1e-12 * Math.abs(entering[slot]);
        expect(Math.abs(value - entering[slot] + leaving[slot])).toBeLessThanOrEqual(bound);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('meets the jump conditions to rounding at a pressure ratio of a billion', () => {
    const [gamma, right] = [5 / 3, gas([1e-3, 0, 2e-10 / 3])];
    const { sample, starVelocity } = solveRiemann(gas([1, 0, 0.2 / 3]), right, gamma);
    const behind = sample(starVelocity + 1e-9);
    const speed = (behind.rho * behind.u) / (behind.rho - right.rho);
    const ahead = fluxThrough(right, speed, gamma);
    fluxThrough(behind, speed, gamma).forEach((flux, slot) =>
      expect(Math.abs(flux - ahead[slot])).toBeLessThan(1e-14 * behind.p),
    );
    expect([sample(speed * (1 - 1e-12)).rho, sample(speed * (1 + 1e-12)).rho]).toEqual([
      behind.rho,
      right.rho,
    ]);
  });
});
