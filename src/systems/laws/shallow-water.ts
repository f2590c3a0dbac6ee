// The Saint-Venant equations over a bed that may lie dry, with Manning's friction. Depth takes the place of density.

import type { System } from '../../problem/system.ts';
import { VORTICITY } from '../derivatives.ts';
import { solveDamBreak } from '../shallow-water/riemann.ts';
import { BED, SURFACE, VOLUME_AND_MOMENTA } from '../shallow-water/variables.ts';
import { DENSITY, MOMENTUM, PURE, VELOCITY } from '../units.ts';

const shallowWater: System = {
  name: 'shallow-water',
  title: 'Shallow water',
  method: 'finite-volume',
  shaders: ({ shader }) => [shader('systems/shallow-water')],
  faults: ['a value is not finite', 'the depth is negative'],
  primitive: [
    { name: 'h', title: 'depth', unit: DENSITY, nonNegative: true },
    { name: 'u', title: 'x-velocity', unit: VELOCITY, along: 'x' },
    { name: 'v', title: 'y-velocity', unit: VELOCITY, along: 'y' },
    BED,
  ],
  conserved: [...VOLUME_AND_MOMENTA, BED],
  parameters: {
    g: {
      description: 'Acceleration of gravity.',
      default: 9.81,
      unit: { density: -1, velocity: 2 },
      check: (value) => (value > 0 ? undefined : 'must be positive'),
    },
    manning: {
      description: "Manning's roughness of the bed, n.",
      default: 0,
      unit: { density: 7 / 6, velocity: -1, length: -1 / 2 },
      check: (value) => (value >= 0 ? undefined : 'must not be negative'),
    },
  },
  derived: {
    surface: SURFACE,
    // It has a sign in 1-D, and is a magnitude in 2-D.
    discharge: {
      title: 'discharge',
      dimensions: [1, 2],
      compute: ({ fields: { h, u, v } }) =>
        h.map((depth, cell) => depth * (v ? Math.hypot(u[cell], v[cell]) : u[cell])),
      kernel: { expression: 'h * select(u, length(vec2f(u, v)), grid.per_dy > 0.0)', unit: MOMENTUM },
    },
    froude: {
      title: 'Froude number',
      dimensions: [1, 2],
      compute: ({ fields: { h, u, v } }, { g }) =>
        h.map((depth, cell) =>
          depth === 0 ? 0 : Math.hypot(u[cell], v?.[cell] ?? 0) / Math.sqrt(g * depth),
        ),
      kernel: { expression: 'sqrt((u * u + v * v) / max(parameters.g * h, TINY))', unit: PURE },
    },
    vorticity: VORTICITY,
  },

  hasDamping: ({ manning }) => manning > 0,

  toConserved: ([h, u, v, bed]) => [h, h * u, h * v, bed],

  toPrimitive: ([h, momentumX, momentumY, bed]) =>
    h === 0 ? [0, 0, 0, bed] : [h, momentumX / h, momentumY / h, bed],

  magnitudes([h, u, v], { g }) {
    return { density: h, velocity: h > 0 ? Math.max(Math.abs(u), Math.abs(v)) + Math.sqrt(g * h) : 0 };
  },

  obstacleToRiemann: (left, right) => (left[3] === right[3] ? undefined : 'the bed has a step'),

  riemann(left, right, { g }) {
    const [leftSide, rightSide] = [left, right].map(([h, u]) => ({ h, u }));
    const solution = solveDamBreak(leftSide, rightSide, g);
    return (speed) => {
      const { h, u, fromLeft } = solution(speed);
      const [, , v, bed] = fromLeft ? left : right;
      return [h, u, h > 0 ? v : 0, bed];
    };
  },
};

export default shallowWater;
