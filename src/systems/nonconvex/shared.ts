// What the laws of Kurganov, Petrova and Popov (2007) have in common.

import type { System } from '../../problem/system.ts';
import { PURE } from '../units.ts';

/** Their fluxes fix the units, so the kernels must see the data unscaled. */
export const UNITLESS_LAW = {
  method: 'finite-volume',
  usualSettings: { weights: 'js' },
  parameters: {},
  derived: {},
  faults: ['a value is not finite'],
  magnitudes: () => ({ density: 1, velocity: 1 }),
} satisfies Partial<System>;

const VARIABLES = [{ name: 'u', title: 'u', unit: PURE }];

export const SCALAR_LAW = {
  ...UNITLESS_LAW,
  primitive: VARIABLES,
  conserved: VARIABLES,
  toConserved: (state) => [...state],
  toPrimitive: (state) => [...state],
} satisfies Partial<System>;
