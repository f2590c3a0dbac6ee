// Second-order path-conservative schemes, whose faces take from one cell other than they give to the next.

import type { Pass } from '../../program/program.ts';
import { shader } from '../assembly/shaders.ts';
import type { Setting } from '../forms/lines/space-scheme.ts';
import { type StoredFaces, storedFaces } from '../forms/lines/stored-faces.ts';

type Part = Pick<Pass, 'sources' | 'bindings'>;

/** `face` defines `split_face`, on top of shaders/parts/split-faces/faces.wgsl. `rate` defines `rate_from_faces(index)`. */
export function splitFaces(setting: Setting, face: Part): Omit<StoredFaces, 'readings'> & { rate: Part } {
  const { grid, solid } = setting.problem;
  const { readings, ...faces } = storedFaces(setting, {
    entry: 'compute_split_face',
    statesForEachFace: 2,
    sources: () => [
      shader('fluxes/wave-by-wave'),
      shader('fluxes/path-conservative'),
      shader('parts/split-faces/faces', { solids: solid !== undefined }),
      ...face.sources,
    ],
    bindings: face.bindings,
  });
  const sources = [shader('parts/split-faces/rate', { twoDimensional: grid.dimensions === 2 })];
  return { ...faces, rate: { sources, bindings: readings } };
}
