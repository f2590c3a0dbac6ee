// Small cases for the browser tests. Few differ in their boundaries, since each new one is a shader to compile.

import { packCase } from '../../../src/app/model/link.ts';

export const SMALL_DOUBLE_MACH = '?case=double-mach&cells=48x12';
export const SHORT_DOUBLE_MACH = `${SMALL_DOUBLE_MACH}&set=time.end=0.05`;

/** Smooth and far from unit size, with a solid and a tracer, so that every field and every scale shows. */
export const SWIRL = `title: Swirl
domain: { x: [0, 4], y: [0, 2] }
cells: [32, 20]
tracers: [dye]
initial:
  rho: 1e-3*(2 + sin(x) + 0.5*cos(3*y))
  u: 200*cos(2*y)
  v: 150*sin(x)
  p: 100*(3 + cos(x + y))
  dye: 40*x
boundary: wall
solids: [3 < x < 3.5 and 0.5 < y < 1.5]
time: { end: 0.001 }
`;

export function linkTo(text, query = '') {
  return `?${query}#${packCase({ name: 'mine', text, files: {} })}`;
}
