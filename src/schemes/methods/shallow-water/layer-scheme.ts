// What the schemes for the plain and the thermal layer share: limited lines, and a pass over the faces of each axis.

import type { Axis } from '../../../common/grid.ts';
import type { SourceFile } from '../../../program/program.ts';
import { shader, type ShaderFlags } from '../../assembly/shaders.ts';
import type { RateScheme, Setting } from '../../forms/lines/space-scheme.ts';
import { storedFaces } from '../../forms/lines/stored-faces.ts';

export const LAYER_FLUXES = ['central-upwind', 'hll'];

interface Parts {
  /** Define `compute_face(at)`, given the flags `balanced`, `solids` and `antiDiffusion`. */
  readonly faces: (axis: Axis, flags: ShaderFlags) => SourceFile[];
  /** Defines `change_between`, for shaders/methods/shallow-water/rate.wgsl. */
  readonly change: SourceFile;
}

export function layerScheme(setting: Setting, parts: Parts): RateScheme {
  const { grid, scheme, solid } = setting.problem;
  const flags = {
    balanced: scheme.balanced,
    solids: solid !== undefined,
    antiDiffusion: scheme.flux === 'central-upwind',
  };
  const { buffers, passes, readings } = storedFaces(setting, {
    entry: 'compute_face',
    statesForEachFace: 1,
    sources: (axis) => parts.faces(axis, flags),
  });
  return {
    buffers,
    stagePasses: passes,
    rate: () => ({
      sources: [
        parts.change,
        shader('methods/shallow-water/rate', { twoDimensional: grid.dimensions === 2 }),
      ],
      bindings: readings,
    }),
  };
}
