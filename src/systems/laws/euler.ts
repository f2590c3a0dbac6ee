// The Euler equations of an ideal gas, with uniform gravity, and with viscosity and heat conduction if asked.

import { rounded } from '../../common/describe.ts';
import type { Parameter, System } from '../../problem/system.ts';
import { ROUNDING } from '../../program/module.ts';
import { schlierenOf, VORTICITY } from '../derivatives.ts';
import { solveRiemann } from '../euler/riemann.ts';
import { refuseIdleTransport, TEMPERATURE, TRANSPORT } from '../euler/transport.ts';
import { DENSITY, MOMENTUM, PRESSURE, PURE, VELOCITY } from '../units.ts';

/** Pressure is the difference of two energies; warn when rounding them costs it more than this share. */
const TOLERABLE_PRESSURE_ERROR = 0.01;

function gravity(along: 'x' | 'y'): Parameter {
  const description = `Acceleration of gravity along ${along}.`;
  return { description, default: 0, unit: { density: 0, velocity: 2, length: -1 }, along };
}

const euler: System = {
  name: 'euler',
  title: 'Gas dynamics',
  method: 'aweno',
  shaders: ({ shader }) => [shader('systems/euler')],
  repairs: true,
  faults: ['a value is not finite', 'the density is not positive', 'the pressure is not positive'],
  primitive: [
    { name: 'rho', title: 'density', unit: DENSITY, positive: true },
    { name: 'u', title: 'x-velocity', unit: VELOCITY, along: 'x' },
    { name: 'v', title: 'y-velocity', unit: VELOCITY, along: 'y' },
    { name: 'p', title: 'pressure', unit: PRESSURE, positive: true },
  ],
  conserved: [
    { name: 'mass', title: 'mass', unit: DENSITY },
    { name: 'momentumX', title: 'x-momentum', unit: MOMENTUM, along: 'x' },
    { name: 'momentumY', title: 'y-momentum', unit: MOMENTUM, along: 'y' },
    { name: 'energy', title: 'total energy', unit: PRESSURE },
  ],
  parameters: {
    gamma: {
      description: 'Ratio of specific heats.',
      default: 1.4,
      unit: PURE,
      check: (value) => (value > 1 ? undefined : 'must be greater than 1'),
    },
    gravityX: gravity('x'),
    gravityY: gravity('y'),
    ...TRANSPORT,
  },
  derived: {
    mach: {
      title: 'Mach number',
      dimensions: [1, 2],
      compute: ({ fields: { rho, u, v, p } }, { gamma }) =>
        rho.map(
          (density, cell) => Math.hypot(u[cell], v?.[cell] ?? 0) / Math.sqrt((gamma * p[cell]) / density),
        ),
      kernel: { expression: 'sqrt(rho * (u * u + v * v) / max(parameters.gamma * p, TINY))', unit: PURE },
    },
    vorticity: VORTICITY,
    schlieren: schlierenOf('rho'),
    entropy: {
      title: 'entropy',
      dimensions: [1, 2],
      compute: ({ fields: { rho, p } }, { gamma }) =>
        rho.map((density, cell) => Math.log(p[cell]) - gamma * Math.log(density)),
      kernel: {
        expression: 'log(max(p, TINY)) - parameters.gamma * log(max(rho, TINY))',
        unit: PURE,
        offset: (scaleOf, { gamma }) => Math.log(scaleOf(PRESSURE)) - gamma * Math.log(scaleOf(DENSITY)),
      },
    },
    temperature: {
      title: 'temperature',
      dimensions: [1, 2],
      compute: ({ fields: { rho, p } }) => rho.map((density, cell) => p[cell] / density),
      kernel: { expression: 'p / max(rho, TINY)', unit: TEMPERATURE },
    },
  },

  hasSource: ({ gravityX, gravityY }) => Boolean(gravityX || gravityY),
  isViscous: ({ viscosity, conductivity }) => Boolean(viscosity || conductivity),

  fittedTo({ system, parameters }) {
    refuseIdleTransport(parameters);
    return system;
  },

  toConserved([rho, u, v, p], { gamma }) {
    return [rho, rho * u, rho * v, p / (gamma - 1) + 0.5 * rho * (u * u + v * v)];
  },

  toPrimitive([rho, momentumX, momentumY, energy], { gamma }) {
    const u = momentumX / rho;
    const v = momentumY / rho;
    return [rho, u, v, (gamma - 1) * (energy - 0.5 * (momentumX * u + momentumY * v))];
  },

  magnitudes([rho, u, v, p], { gamma }) {
    return { density: rho, velocity: Math.max(Math.abs(u), Math.abs(v)) + Math.sqrt((gamma * p) / rho) };
  },

  riemann(left, right, { gamma }) {
    const [leftGas, rightGas] = [left, right].map(([rho, u, , p]) => ({ rho, u, p }));
    const solution = solveRiemann(leftGas, rightGas, gamma);
    return (speed) => {
      const { rho, u, p } = solution.sample(speed);
      return [rho, u, (speed < solution.starVelocity ? left : right)[2], p];
    };
  },

  precisionWarning([rho, u, v, p], { gamma }, precision) {
    const machSquared = (rho * (u * u + v * v)) / (gamma * p);
    const pressureError = ROUNDING[precision] * (1 + 0.5 * gamma * (gamma - 1) * machSquared);
    if (pressureError <= TOLERABLE_PRESSURE_ERROR) return undefined;
    const mach = rounded(Math.sqrt(machSquared), 3);
    const percent = rounded(100 * pressureError, 2);
    return `at Mach ${mach}, one rounding of the energy changes the pressure by up to ${percent}%`;
  },
};

export default euler;
