// What the passes over a periodic box share.

import type { Axis } from '../../../common/grid.ts';
import type { SourceFile } from '../../../program/program.ts';
import { shader, type ShaderFlags } from '../../assembly/shaders.ts';
import type { Setting } from '../../forms/lines/space-scheme.ts';

export function boxFlags({ problem: { system, grid } }: Setting): ShaderFlags {
  return { gas: system.name === 'euler', twoDimensional: grid.dimensions === 2 };
}

/** For a pass that binds `weno_region`. */
export function regionSource(axis: Axis): SourceFile {
  return shader('methods/compressible-turbulence/region', { alongY: axis === 'y' });
}
