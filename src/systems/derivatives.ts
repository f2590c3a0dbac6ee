// Finite differences of a frame, for derived fields.

import type { Frame } from '../common/frame.ts';
import { axesOf, type Axis, cellsAlong, spacing } from '../common/grid.ts';
import { derivativeOnMesh } from '../common/mesh/gradient.ts';
import type { DerivedField } from '../problem/system.ts';
import { PURE } from './units.ts';

/** Central differences, one-sided at the edge of the domain and beside a solid. NaN in solids. */
export function derivative({ grid, fields, solid }: Frame, name: string, axis: Axis): Float64Array {
  const field = fields[name];
  if (grid.mesh) return derivativeOnMesh(grid.mesh, field, axis, solid);
  const stride = axis === 'x' ? 1 : grid.nx;
  const count = cellsAlong(grid, axis);
  const step = spacing(grid, axis);
  return field.map((_, cell) => {
    if (solid?.[cell]) return NaN;
    const index = Math.floor(cell / stride) % count;
    const behind = index > 0 && !solid?.[cell - stride] ? 1 : 0;
    const ahead = index < count - 1 && !solid?.[cell + stride] ? 1 : 0;
    if (ahead + behind === 0) return 0;
    return (field[cell + ahead * stride] - field[cell - behind * stride]) / ((ahead + behind) * step);
  });
}

/** Of the velocity `u`, `v`. */
export const VORTICITY: DerivedField = {
  title: 'vorticity',
  dimensions: [2],
  compute(frame) {
    const shear = derivative(frame, 'u', 'y');
    return derivative(frame, 'v', 'x').map((turn, cell) => turn - shear[cell]);
  },
  kernel: { expression: 'grad_v.x - grad_u.y', unit: { density: 0, velocity: 1, length: -1 } },
};

/** One where a variable is flat, falling with its gradient to exp(−contrast) where the frame's is steepest. */
export function schlierenOf(name: string, contrast = 15): DerivedField {
  const steepness = `length(grad_${name})`;
  return {
    title: 'schlieren',
    dimensions: [1, 2],
    compute(frame) {
      const [alongX, alongY] = axesOf(frame.grid).map((axis) => derivative(frame, name, axis));
      const gradient = alongX.map((slope, cell) => Math.hypot(slope, alongY?.[cell] ?? 0));
      const steepest = gradient.reduce((most, slope) => (slope > most ? slope : most), 0) || 1;
      return gradient.map((slope) => Math.exp((-contrast * slope) / steepest));
    },
    kernel: { expression: `exp(-${contrast} * ${steepness} / max(peak, TINY))`, peak: steepness, unit: PURE },
  };
}
