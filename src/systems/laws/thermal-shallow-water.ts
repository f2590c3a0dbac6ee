// Thermal rotating shallow water: a layer whose buoyancy the flow carries along. Thickness takes the place of density.

import type { System, Unit, Variable } from '../../problem/system.ts';
import { VORTICITY } from '../derivatives.ts';
import { BED, SURFACE, VOLUME_AND_MOMENTA } from '../shallow-water/variables.ts';
import { DENSITY, VELOCITY } from '../units.ts';

const BUOYANCY: Unit = { density: -1, velocity: 2 };
const RATE: Unit = { density: 0, velocity: 1, length: -1 };

const CORIOLIS: Variable = { name: 'f', title: 'Coriolis parameter', unit: RATE, fixed: true, default: 0 };

const thermalShallowWater: System = {
  name: 'thermal-shallow-water',
  title: 'Thermal rotating shallow water',
  method: 'finite-volume',
  dimensions: 2,
  shaders: ({ shader }) => [shader('systems/thermal-shallow-water')],
  faults: ['a value is not finite', 'the thickness is not positive', 'the buoyancy is not positive'],
  primitive: [
    { name: 'h', title: 'thickness', unit: DENSITY, positive: true },
    { name: 'u', title: 'x-velocity', unit: VELOCITY, along: 'x' },
    { name: 'v', title: 'y-velocity', unit: VELOCITY, along: 'y' },
    { name: 'b', title: 'buoyancy', unit: BUOYANCY, positive: true },
    BED,
    CORIOLIS,
  ],
  conserved: [
    ...VOLUME_AND_MOMENTA,
    { name: 'buoyancy', title: 'buoyancy of the layer', unit: { density: 0, velocity: 2 } },
    BED,
    CORIOLIS,
  ],
  parameters: {
    relaxation: {
      description: 'The rate 1/τ at which the buoyancy relaxes to b0.',
      default: 0,
      unit: RATE,
      check: (value) => (value >= 0 ? undefined : 'must not be negative'),
    },
    b0: {
      description: 'The buoyancy that relaxation leads to.',
      default: 1,
      unit: BUOYANCY,
      check: (value) => (value > 0 ? undefined : 'must be positive'),
    },
  },
  derived: {
    surface: SURFACE,
    vorticity: VORTICITY,
    potentialVorticity: {
      title: 'potential vorticity',
      dimensions: [2],
      compute(frame, parameters) {
        const { h, f } = frame.fields;
        return VORTICITY.compute(frame, parameters).map((turn, cell) => (turn + f[cell]) / h[cell]);
      },
      kernel: { expression: '(grad_v.x - grad_u.y + f) / max(h, TINY)', unit: { ...RATE, density: -1 } },
    },
  },

  hasSource: ({ relaxation }) => relaxation > 0,
  hasDamping: ({ relaxation }) => relaxation > 0,

  toConserved: ([h, u, v, b, bed, f]) => [h, h * u, h * v, h * b, bed, f],

  toPrimitive: ([h, momentumX, momentumY, buoyancy, bed, f]) => [
    h,
    momentumX / h,
    momentumY / h,
    buoyancy / h,
    bed,
    f,
  ],

  magnitudes([h, u, v, b]) {
    return { density: h, velocity: Math.max(Math.abs(u), Math.abs(v)) + Math.sqrt(b * h) };
  },
};

export default thermalShallowWater;
