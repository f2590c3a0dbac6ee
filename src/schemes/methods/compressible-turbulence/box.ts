// What the passes over a periodic box share.

import type { Axis } from '../../../common/grid.ts';
import type { Pass, SourceFile } from '../../../program/program.ts';
import { shader, type ShaderFlags } from '../../assembly/shaders.ts';
import type { Setting } from '../../forms/lines/space-scheme.ts';

export function withSum(pass: Pass, into: string): Pass {
  return { ...pass, reduction: { operation: 'sum', into } };
}

export function boxFlags({ problem: { system, grid } }: Setting): ShaderFlags {
  return { gas: system.name === 'euler', twoDimensional: grid.dimensions === 2 };
}

/** For a pass that binds `weno_region`. */
export function regionSource(axis: Axis): SourceFile {
  return shader('methods/compressible-turbulence/region', { alongY: axis === 'y' });
}

/** The flags that keep one of a file's parts, each of which has its own bindings. */
export function only<Part extends string>(parts: readonly Part[], kept: Part): ShaderFlags {
  return Object.fromEntries(parts.map((part) => [part, part === kept]));
}

/** The grid with its ghost cells. */
export function framedExtent({ layout: { stride, length } }: Setting): Pass['extent'] {
  return [stride, length / stride];
}
