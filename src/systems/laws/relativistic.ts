// An ideal gas in special relativity, with the speed of light as the unit of velocity.

import { brief, rounded } from '../../common/describe.ts';
import type { System } from '../../problem/system.ts';
import { ROUNDING } from '../../program/module.ts';
import { schlierenOf, VORTICITY } from '../derivatives.ts';
import { conservedOf, lorentzFactor, primitiveOf, surplusOf } from '../relativistic/gas.ts';
import { relativisticRiemann } from '../relativistic/riemann.ts';
import { DENSITY, MOMENTUM, PRESSURE, PURE } from '../units.ts';
import euler from './euler.ts';

/** Warn when one rounding of the momentum changes the pressure by more than this share. */
const TOLERABLE_PRESSURE_ERROR = 0.01;

const relativistic: System = {
  name: 'relativistic',
  title: 'Relativistic gas dynamics',
  method: 'compact-weno',
  usualSettings: { weights: 'js' },
  shaders: ({ shader }) => [shader('systems/relativistic')],
  repairs: true,
  faults: [
    'a value is not finite',
    'the density is not positive',
    'the pressure is not positive, or the speed not below that of light',
  ],
  primitive: [
    { name: 'rho', title: 'rest-frame density', unit: DENSITY, positive: true },
    ...euler.primitive.slice(1),
  ],
  conserved: [
    { name: 'mass', title: 'rest mass', unit: DENSITY },
    { name: 'momentumX', title: 'x-momentum', unit: MOMENTUM, along: 'x' },
    { name: 'momentumY', title: 'y-momentum', unit: MOMENTUM, along: 'y' },
    { name: 'energy', title: 'energy less rest mass', unit: PRESSURE },
  ],
  parameters: {
    gamma: {
      description: 'Ratio of specific heats.',
      default: 5 / 3,
      unit: PURE,
      check: (value) =>
        value > 1 && value <= 2
          ? undefined
          : 'must be greater than 1, and at most 2, or sound could outrun light',
    },
  },
  derived: {
    lorentz: {
      title: 'Lorentz factor',
      dimensions: [1, 2],
      compute: ({ fields: { u, v } }) => u.map((speed, cell) => lorentzFactor(speed, v?.[cell] ?? 0)),
      kernel: { expression: 'inverseSqrt(max(1.0 - (u * u + v * v), 1e-7))', unit: PURE },
    },
    vorticity: VORTICITY,
    schlieren: schlierenOf('rho'),
    entropy: euler.derived.entropy,
  },

  checkState([, u, v]) {
    const speed = Math.hypot(u, v);
    return speed >= 1
      ? `the speed is ${brief(speed)}, but must be below that of light, which is 1`
      : undefined;
  },

  toConserved: (primitive, { gamma }) => conservedOf(primitive, gamma),
  toPrimitive: (conserved, { gamma }) => primitiveOf(conserved, gamma),
  // The kernels take the speed of light to be one, so velocities are never rescaled.
  magnitudes: ([rho]) => ({ density: rho, velocity: 1 }),
  riemann: (left, right, { gamma }) => relativisticRiemann(left, right, gamma),

  precisionWarning(primitive, { gamma }, precision) {
    const conserved = conservedOf(primitive, gamma);
    const error = (2 * ROUNDING[precision] * (conserved[1] ** 2 + conserved[2] ** 2)) / surplusOf(conserved);
    if (error >= 0 && error <= TOLERABLE_PRESSURE_ERROR) return undefined;
    const lorentz = rounded(lorentzFactor(primitive[1], primitive[2]), 3);
    const share = error > 0 && error < 1 ? `up to ${rounded(100 * error, 2)}%` : 'more than its size';
    return `at a Lorentz factor of ${lorentz}, one rounding of the momentum changes the pressure by ${share}`;
  },
};

export default relativistic;
