// What the compact hybrids have in common.

import { z } from 'zod';
import { axesOf, type Grid } from '../../common/grid.ts';
import type { BufferSpec, Pass } from '../../program/program.ts';
import { reads } from '../assembly/bindings.ts';
import type { StateBuffer } from '../assembly/discretisation.ts';
import { recordOf } from '../assembly/records.ts';
import type { ShaderFlags } from '../assembly/shaders.ts';
import type { Setting } from '../forms/lines/space-scheme.ts';

export const WENO_REGION = z
  .enum(['detected', 'everywhere', 'nowhere'])
  .default('detected')
  .describe('With a compact scheme: where WENO takes over.');

/** A detector rests while the clock does, unless its findings are about to be shown. One kernel serves both. */
export type Occasion = 'stepping' | 'showing';

export const OCCASIONS: Readonly<Record<Occasion, BufferSpec>> = {
  stepping: recordOf({ u32: { showing: 0 } }),
  showing: recordOf({ u32: { showing: 1 } }),
};

export function readsOccasion(occasion: Occasion): Pass['bindings'] {
  return reads('clock', { occasion });
}

/** The flags that keep one of a shader's parts, each of which has its own bindings. */
export function only<Part extends string>(parts: readonly Part[], kept: Part): ShaderFlags {
  return Object.fromEntries(parts.map((part) => [part, part === kept]));
}

/** `x_NAME`, and in 2-D `y_NAME`. */
export function buffersByAxis(grid: Grid, name: string, spec: BufferSpec): Record<string, BufferSpec> {
  return Object.fromEntries(axesOf(grid).map((axis) => [`${axis}_${name}`, spec]));
}

export function fieldsByAxis(name: string, dimensions: 1 | 2): string[] {
  return [`${name}X`, `${name}Y`].slice(0, dimensions);
}

/** A number for each face, in the buffers `x_NAME` and `y_NAME`. Frames show that of the face before each cell, as `shownAs`. */
export function faceField(
  { layout: { grid, length } }: Setting,
  name: string,
  shownAs: string,
): { buffers: Record<string, BufferSpec>; shown: StateBuffer[] } {
  const buffers = buffersByAxis(grid, name, { kind: 'array', element: 'f32', length });
  const fields = fieldsByAxis(shownAs, grid.dimensions);
  const shown = Object.keys(buffers).map((buffer, axis) => ({ buffer, names: [fields[axis]], scales: [1] }));
  return { buffers, shown };
}
