// What the plain and the thermal layer have in common.

import type { DerivedField, Variable } from '../../problem/system.ts';
import { DENSITY, MOMENTUM } from '../units.ts';

export const BED: Variable = { name: 'bed', title: 'bed level', unit: DENSITY, fixed: true, default: 0 };

export const VOLUME_AND_MOMENTA: readonly Variable[] = [
  { name: 'mass', title: 'volume', unit: DENSITY },
  { name: 'momentumX', title: 'x-momentum', unit: MOMENTUM, along: 'x' },
  { name: 'momentumY', title: 'y-momentum', unit: MOMENTUM, along: 'y' },
];

export const SURFACE: DerivedField = {
  title: 'surface level',
  dimensions: [1, 2],
  compute: ({ fields: { h, bed } }) => h.map((depth, cell) => depth + bed[cell]),
  kernel: { expression: 'h + bed', unit: DENSITY },
};
