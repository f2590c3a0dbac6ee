// Two immiscible stiffened gases. The first is where the level set φ is positive, and the second elsewhere.

import { rounded } from '../../common/describe.ts';
import type { Parameter, Parameters, System } from '../../problem/system.ts';
import { ROUNDING } from '../../program/module.ts';
import { schlierenOf, VORTICITY } from '../derivatives.ts';
import { type Material, solveTwoFluidRiemann } from '../euler/riemann.ts';
import { optionalAmount } from '../euler/transport.ts';
import { DENSITY, MOMENTUM, PRESSURE, PURE, VELOCITY } from '../units.ts';
import euler from './euler.ts';

/** That of the pictures in Chu and Kurganov (2023), which show weak waves beside the interface. */
const SCHLIEREN_CONTRAST = 80;
/** Warn when one rounding of the energy changes the pressure by this share. A run gathers about ten of them. */
const TOLERABLE_PRESSURE_ERROR = 1e-3;

function parametersOf(number: 1 | 2, where: string): Record<string, Parameter> {
  return {
    [`gamma${number}`]: {
      ...euler.parameters.gamma,
      description: `Ratio of specific heats where phi is ${where}.`,
    },
    [`stiffness${number}`]: optionalAmount(
      `The pressure p∞ of the stiffened gas where phi is ${where}; zero for an ideal gas.`,
      PRESSURE,
    ),
  };
}

function fluidAt(phi: number, { gamma1, stiffness1, gamma2, stiffness2 }: Parameters): Material {
  return phi > 0 ? { gamma: gamma1, stiffness: stiffness1 } : { gamma: gamma2, stiffness: stiffness2 };
}

function soundSpeed(rho: number, p: number, { gamma, stiffness }: Material): number {
  return Math.sqrt((gamma * (p + stiffness)) / rho);
}

const multifluid: System = {
  name: 'multifluid',
  title: 'Two fluids',
  method: 'finite-volume',
  usualSettings: { theta: 2 },
  shaders: ({ shader }) => [shader('systems/multifluid')],
  faults: [
    'a value is not finite',
    'the density is not positive',
    "the pressure plus the fluid's stiffness is not positive",
  ],
  primitive: [
    { name: 'rho', title: 'density', unit: DENSITY, positive: true },
    { name: 'u', title: 'x-velocity', unit: VELOCITY, along: 'x' },
    { name: 'v', title: 'y-velocity', unit: VELOCITY, along: 'y' },
    { name: 'p', title: 'pressure', unit: PRESSURE },
    { name: 'phi', title: 'level set', unit: PURE },
  ],
  conserved: [
    { name: 'mass', title: 'mass', unit: DENSITY },
    { name: 'momentumX', title: 'x-momentum', unit: MOMENTUM, along: 'x' },
    { name: 'momentumY', title: 'y-momentum', unit: MOMENTUM, along: 'y' },
    { name: 'energy', title: 'total energy', unit: PRESSURE },
    { name: 'levelSet', title: 'density times the level set', unit: DENSITY },
    // Being averaged like the rest, it also stays level over a cell that the interface cuts at the start.
    { name: 'pressure', title: 'pressure', unit: PRESSURE, auxiliary: true },
  ],
  parameters: { ...parametersOf(1, 'positive'), ...parametersOf(2, 'not positive') },
  derived: {
    mach: {
      title: 'Mach number',
      dimensions: [1, 2],
      compute: ({ fields: { rho, u, v, p, phi } }, parameters) =>
        rho.map(
          (density, cell) =>
            Math.hypot(u[cell], v?.[cell] ?? 0) /
            soundSpeed(density, p[cell], fluidAt(phi[cell], parameters)),
        ),
      kernel: {
        expression:
          'sqrt(rho * (u * u + v * v) / max(fluid_at(phi).gamma * (p + fluid_at(phi).stiffness), TINY))',
        unit: PURE,
      },
    },
    vorticity: VORTICITY,
    schlieren: schlierenOf('rho', SCHLIEREN_CONTRAST),
  },

  checkState([, , , p, phi], parameters) {
    const { stiffness } = fluidAt(phi, parameters);
    if (p > -stiffness) return undefined;
    return `the pressure of fluid ${phi > 0 ? 1 : 2} must be above ${0 - stiffness}, but is ${p}`;
  },

  toConserved([rho, u, v, p, phi], parameters) {
    const { gamma, stiffness } = fluidAt(phi, parameters);
    const energy = (p + gamma * stiffness) / (gamma - 1) + 0.5 * rho * (u * u + v * v);
    return [rho, rho * u, rho * v, energy, rho * phi, p];
  },

  toPrimitive: ([rho, momentumX, momentumY, , levelSet, p]) => [
    rho,
    momentumX / rho,
    momentumY / rho,
    p,
    levelSet / rho,
  ],

  magnitudes([rho, u, v, p, phi], parameters) {
    const sound = soundSpeed(rho, p, fluidAt(phi, parameters));
    return { density: rho, velocity: Math.max(Math.abs(u), Math.abs(v)) + sound };
  },

  riemann(left, right, parameters) {
    const [first, second] = [left, right].map(([rho, u, , p, phi]) => ({
      rho,
      u,
      p,
      ...fluidAt(phi, parameters),
    }));
    const solution = solveTwoFluidRiemann(first, second);
    return (speed) => {
      const { rho, u, p } = solution.sample(speed);
      const [, , v, , phi] = speed < solution.starVelocity ? left : right;
      return [rho, u, v, p, phi];
    };
  },

  precisionWarning(primitive, parameters, precision) {
    const [, , , p, phi] = primitive;
    const [, , , energy] = multifluid.toConserved(primitive, parameters);
    const error = ROUNDING[precision] * (fluidAt(phi, parameters).gamma - 1) * energy;
    // A pressure of zero, in a stiff fluid, gives nothing to compare with.
    if (p === 0 || error <= TOLERABLE_PRESSURE_ERROR * Math.abs(p)) return undefined;
    const [level, change] = [p, error].map((value) => rounded(value, 2));
    return `where the pressure is ${level}, one rounding of the energy changes it by up to ${change}`;
  },
};

export default multifluid;
