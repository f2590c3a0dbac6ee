// Isentropic gas in a duct whose cross-section changes slowly along it.

import type { Parameters, System, Variable } from '../../problem/system.ts';
import { DENSITY, MOMENTUM, PRESSURE, PURE, VELOCITY } from '../units.ts';

const AREA: Variable = {
  name: 'area',
  title: 'cross-section',
  unit: PURE,
  positive: true,
  fixed: true,
  default: 1,
};

export function soundSquared(rho: number, { kappa, gamma }: Parameters): number {
  return kappa * gamma * rho ** (gamma - 1);
}

const nozzle: System = {
  name: 'nozzle',
  title: 'Nozzle flow',
  dimensions: 1,
  method: 'aweno',
  shaders({ shader, parameters: { kappa, gamma }, scaleOf }) {
    // Its unit depends on gamma.
    const scaled = kappa / scaleOf({ density: 1 - gamma, velocity: 2 });
    return [
      { name: 'constant of the gas', text: `const KAPPA = ${scaled.toExponential()};` },
      shader('systems/nozzle'),
    ];
  },
  faults: ['a value is not finite', 'the density is not positive'],
  primitive: [
    { name: 'rho', title: 'density', unit: DENSITY, positive: true },
    { name: 'u', title: 'velocity', unit: VELOCITY, along: 'x' },
    AREA,
  ],
  conserved: [
    { name: 'mass', title: 'mass', unit: DENSITY },
    { name: 'momentumX', title: 'momentum', unit: MOMENTUM, along: 'x' },
    AREA,
  ],
  parameters: {
    gamma: {
      description: 'The exponent in p = kappa rho^gamma.',
      default: 1.4,
      unit: PURE,
      check: (value) => (value > 1 ? undefined : 'must be greater than 1'),
    },
    kappa: {
      description: 'The factor in p = kappa rho^gamma.',
      default: 1,
      unit: PURE,
      check: (value) => (value > 0 ? undefined : 'must be positive'),
    },
  },
  derived: {
    p: {
      title: 'pressure',
      dimensions: [1],
      compute: ({ fields: { rho } }, { kappa, gamma }) => rho.map((density) => kappa * density ** gamma),
      kernel: { expression: 'rho * sound_squared(rho) / parameters.gamma', unit: PRESSURE },
    },
    discharge: {
      title: 'mass flow',
      dimensions: [1],
      compute: ({ fields: { rho, u, area } }) => rho.map((density, cell) => area[cell] * density * u[cell]),
      kernel: { expression: 'area * rho * u', unit: MOMENTUM },
    },
    mach: {
      title: 'Mach number',
      dimensions: [1],
      compute: ({ fields: { rho, u } }, parameters) =>
        rho.map((density, cell) => Math.abs(u[cell]) / Math.sqrt(soundSquared(density, parameters))),
      kernel: { expression: 'abs(u) / sqrt(sound_squared(rho))', unit: PURE },
    },
  },
  toConserved: ([rho, u, area]) => [area * rho, area * rho * u, area],
  toPrimitive: ([mass, momentum, area]) => [mass / area, momentum / mass, area],
  magnitudes: ([rho, u], parameters) => ({
    density: rho,
    velocity: Math.abs(u) + Math.sqrt(soundSquared(rho, parameters)),
  }),
};

export default nozzle;
