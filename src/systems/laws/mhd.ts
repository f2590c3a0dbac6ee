// Ideal magnetohydrodynamics, in units where the magnetic pressure is |b|²/2.

import { rounded } from '../../common/describe.ts';
import type { System } from '../../problem/system.ts';
import { ROUNDING } from '../../program/module.ts';
import { schlierenOf, VORTICITY } from '../derivatives.ts';
import { FIELD, FIELD_GRADIENT, PLASMA_FIELDS } from '../mhd/fields.ts';
import { DENSITY, MOMENTUM, PRESSURE, VELOCITY } from '../units.ts';
import euler from './euler.ts';

/** Pressure is what is left of the total energy; warn when rounding that costs it more than this share. */
const TOLERABLE_PRESSURE_ERROR = 0.01;
const ALONG_Y = { along: 'y', keptIn1d: true } as const;

function orderedEnergy([rho, u, v, w, b1, b2, b3]: readonly number[]): number {
  return 0.5 * (rho * (u * u + v * v + w * w) + (b1 * b1 + b2 * b2 + b3 * b3));
}

const mhd: System = {
  name: 'mhd',
  title: 'Magnetohydrodynamics',
  method: 'finite-volume',
  shaders: ({ shader }) => [shader('systems/mhd')],
  faults: ['a value is not finite', 'the density is not positive', 'the pressure is not positive'],
  primitive: [
    { name: 'rho', title: 'density', unit: DENSITY, positive: true },
    { name: 'u', title: 'x-velocity', unit: VELOCITY, along: 'x' },
    { name: 'v', title: 'y-velocity', unit: VELOCITY, ...ALONG_Y },
    { name: 'w', title: 'z-velocity', unit: VELOCITY, default: 0 },
    { name: 'b1', title: 'x-field', unit: FIELD, along: 'x' },
    { name: 'b2', title: 'y-field', unit: FIELD, ...ALONG_Y },
    { name: 'b3', title: 'z-field', unit: FIELD, default: 0 },
    { name: 'p', title: 'pressure', unit: PRESSURE, positive: true },
  ],
  conserved: [
    { name: 'mass', title: 'mass', unit: DENSITY },
    { name: 'momentumX', title: 'x-momentum', unit: MOMENTUM, along: 'x' },
    { name: 'momentumY', title: 'y-momentum', unit: MOMENTUM, ...ALONG_Y },
    { name: 'momentumZ', title: 'z-momentum', unit: MOMENTUM },
    { name: 'fieldX', title: 'x-field', unit: FIELD, along: 'x' },
    { name: 'fieldY', title: 'y-field', unit: FIELD, ...ALONG_Y },
    { name: 'fieldZ', title: 'z-field', unit: FIELD },
    { name: 'energy', title: 'total energy', unit: PRESSURE },
    { name: 'fieldSlope', title: 'slope of the x-field along x', unit: FIELD_GRADIENT, auxiliary: true },
  ],
  parameters: { gamma: { ...euler.parameters.gamma, default: 5 / 3 } },
  derived: { ...PLASMA_FIELDS, vorticity: VORTICITY, schlieren: schlierenOf('rho') },

  toConserved(primitive, { gamma }) {
    const [rho, u, v, w, b1, b2, b3, p] = primitive;
    return [rho, rho * u, rho * v, rho * w, b1, b2, b3, p / (gamma - 1) + orderedEnergy(primitive), 0];
  },

  toPrimitive([rho, momentumX, momentumY, momentumZ, b1, b2, b3, energy], { gamma }) {
    const ordered = [rho, momentumX / rho, momentumY / rho, momentumZ / rho, b1, b2, b3];
    return [...ordered, (gamma - 1) * (energy - orderedEnergy(ordered))];
  },

  magnitudes([rho, u, v, , b1, b2, b3, p], { gamma }) {
    const fastest = Math.sqrt((gamma * p + b1 * b1 + b2 * b2 + b3 * b3) / rho);
    // The field's unit holds the root of the density's, which must be a power of two as well.
    const density = 4 ** Math.round(Math.log2(rho) / 2);
    return { density, velocity: Math.max(Math.abs(u), Math.abs(v)) + fastest };
  },

  precisionWarning(primitive, { gamma }, precision) {
    const ratio = ((gamma - 1) * orderedEnergy(primitive)) / primitive[7];
    const pressureError = ROUNDING[precision] * (1 + ratio);
    if (pressureError <= TOLERABLE_PRESSURE_ERROR) return undefined;
    const [times, percent] = [ratio, 100 * pressureError].map((value) => rounded(value, 2));
    return `with ${times} times more energy in flow and field than in heat, one rounding changes the pressure by up to ${percent}%`;
  },
};

export default mhd;
