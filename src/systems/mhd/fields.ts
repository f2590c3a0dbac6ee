// The derived fields of a plasma.

import type { Frame } from '../../common/frame.ts';
import type { DerivedField, Unit } from '../../problem/system.ts';
import { derivative } from '../derivatives.ts';
import { PRESSURE, PURE, VELOCITY } from '../units.ts';

export const FIELD: Unit = { density: 0.5, velocity: 1 };
export const FIELD_GRADIENT: Unit = { ...FIELD, length: -1 };

const SPEED_SQUARED = '(u * u + v * v + w * w)';

function speedOf({ fields: { u, v, w } }: Frame): Float64Array {
  return u.map((_, cell) => Math.hypot(u[cell], v[cell], w[cell]));
}

/** ∂first/∂x + factor ∂second/∂y, of which 1-D has the first term alone. */
function sumOfSlopes(frame: Frame, first: string, factor: number, second: string): Float64Array {
  const alongY = derivative(frame, second, 'y');
  return derivative(frame, first, 'x').map((slope, cell) => slope + factor * alongY[cell]);
}

export const PLASMA_FIELDS: Readonly<Record<string, DerivedField>> = {
  magneticPressure: {
    title: 'magnetic pressure',
    dimensions: [1, 2],
    compute: ({ fields: { b1, b2, b3 } }) =>
      b1.map((_, cell) => 0.5 * (b1[cell] ** 2 + b2[cell] ** 2 + b3[cell] ** 2)),
    kernel: { expression: '0.5 * (b1 * b1 + b2 * b2 + b3 * b3)', unit: PRESSURE },
  },
  speed: {
    title: 'speed',
    dimensions: [1, 2],
    compute: speedOf,
    kernel: { expression: `sqrt${SPEED_SQUARED}`, unit: VELOCITY },
  },
  mach: {
    title: 'Mach number',
    dimensions: [1, 2],
    compute(frame, { gamma }) {
      const { rho, p } = frame.fields;
      return speedOf(frame).map((speed, cell) => speed / Math.sqrt((gamma * p[cell]) / rho[cell]));
    },
    kernel: { expression: `sqrt(rho * ${SPEED_SQUARED} / max(parameters.gamma * p, TINY))`, unit: PURE },
  },
  current: {
    title: 'current along z',
    dimensions: [1, 2],
    compute: (frame) => sumOfSlopes(frame, 'b2', -1, 'b1'),
    kernel: { expression: 'grad_b2.x - grad_b1.y', unit: FIELD_GRADIENT },
  },
  centralDivergence: {
    title: 'divergence between cells',
    dimensions: [2],
    compute: (frame) => sumOfSlopes(frame, 'b1', 1, 'b2'),
    kernel: { expression: 'grad_b1.x + grad_b2.y', unit: FIELD_GRADIENT },
  },
};
