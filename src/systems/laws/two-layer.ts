// Two layers of shallow water that do not mix, the lighter on top. Depth takes the place of density.

import type { System, Variable } from '../../problem/system.ts';
import { BED } from '../shallow-water/variables.ts';
import { DENSITY, MOMENTUM, PURE, VELOCITY } from '../units.ts';
import shallowWater from './shallow-water.ts';

const LAYERS = ['upper', 'lower'];

const twoLayer: System = {
  name: 'two-layer',
  title: 'Two-layer shallow water',
  dimensions: 1,
  method: 'aweno',
  shaders: ({ shader }) => [shader('systems/two-layer')],
  faults: ['a value is not finite', 'a depth is not positive'],
  primitive: [
    ...LAYERS.flatMap((layer, index): Variable[] => [
      { name: `h${index + 1}`, title: `${layer} depth`, unit: DENSITY, positive: true },
      { name: `u${index + 1}`, title: `${layer} velocity`, unit: VELOCITY, along: 'x' },
    ]),
    BED,
  ],
  conserved: [
    ...LAYERS.flatMap((layer, index): Variable[] => [
      { name: `mass${index + 1}`, title: `${layer} volume`, unit: DENSITY },
      { name: `momentum${index + 1}`, title: `${layer} momentum`, unit: MOMENTUM, along: 'x' },
    ]),
    BED,
  ],
  parameters: {
    g: shallowWater.parameters.g,
    densityRatio: {
      description: "The upper layer's density over the lower's, r.",
      default: 0.98,
      unit: PURE,
      check: (value) => (value > 0 && value < 1 ? undefined : 'must lie between 0 and 1'),
    },
  },
  derived: {
    surface: {
      title: 'surface level',
      dimensions: [1],
      compute: ({ fields: { h1, h2, bed } }) => bed.map((level, cell) => level + h2[cell] + h1[cell]),
      kernel: { expression: 'bed + h2 + h1', unit: DENSITY },
    },
    interface: {
      title: 'level between the layers',
      dimensions: [1],
      compute: ({ fields: { h2, bed } }) => bed.map((level, cell) => level + h2[cell]),
      kernel: { expression: 'bed + h2', unit: DENSITY },
    },
  },
  toConserved: ([h1, u1, h2, u2, bed]) => [h1, h1 * u1, h2, h2 * u2, bed],
  toPrimitive: ([h1, q1, h2, q2, bed]) => [h1, q1 / h1, h2, q2 / h2, bed],
  magnitudes: ([h1, u1, h2, u2], { g }) => ({
    density: h1 + h2,
    velocity: Math.max(Math.abs(u1), Math.abs(u2)) + Math.sqrt(g * (h1 + h2)),
  }),
};

export default twoLayer;
