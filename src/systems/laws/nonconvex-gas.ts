// The 1-D Euler equations with the pressure law (5.2)-(5.3) of Kurganov, Petrova and Popov (2007).

import type { System } from '../../problem/system.ts';
import { DENSITY, MOMENTUM, PRESSURE, VELOCITY } from '../units.ts';

/** The pressure over the internal energy of a unit mass. */
function pressureFactor(rho: number): number {
  const divisor = 1 - 2 * rho + 0.75 * rho * rho;
  return 0.4 * rho + (divisor < 0 ? 10 * Math.exp((rho * rho) / divisor) : 0);
}

const nonconvexGas: System = {
  name: 'nonconvex-gas',
  title: 'A gas that is not convex',
  method: 'finite-volume',
  usualSettings: { weights: 'js' },
  dimensions: 1,
  shaders: ({ shader }) => [shader('systems/nonconvex-common'), shader('systems/nonconvex-gas')],
  faults: ['a value is not finite', 'the density is not positive', 'the pressure is not positive'],
  primitive: [
    { name: 'rho', title: 'density', unit: DENSITY, positive: true },
    { name: 'u', title: 'velocity', unit: VELOCITY, along: 'x' },
    { name: 'p', title: 'pressure', unit: PRESSURE, positive: true },
  ],
  conserved: [
    { name: 'mass', title: 'mass', unit: DENSITY },
    { name: 'momentumX', title: 'momentum', unit: MOMENTUM, along: 'x' },
    { name: 'energy', title: 'total energy', unit: PRESSURE },
  ],
  parameters: {},
  derived: {},

  toConserved: ([rho, u, p]) => [rho, rho * u, rho * (p / pressureFactor(rho) + (u * u) / 2)],

  toPrimitive([rho, momentum, energy]) {
    const u = momentum / rho;
    return [rho, u, pressureFactor(rho) * (energy / rho - (u * u) / 2)];
  },

  /** The pressure law fixes the unit of density. For a scale, an ideal gas's speed of sound is near enough. */
  magnitudes: ([rho, u, p]) => ({ density: 1, velocity: Math.abs(u) + Math.sqrt((1.4 * p) / rho) }),
};

export default nonconvexGas;
