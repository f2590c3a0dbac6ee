// For second-order schemes that store what each face does: a pass over the faces of each axis, and its buffer.

import { axesOf, type Axis } from '../../../common/grid.ts';
import type { BufferSpec, Pass, SourceFile } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { facesAcross } from '../../assembly/layout.ts';
import { limiterRecord } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type PlacedStage, type Setting, statesBuffer } from './space-scheme.ts';

interface FaceWork {
  readonly entry: string;
  readonly statesForEachFace: number;
  /** On top of the stencil, the limited slope and the dissipation. They write `fluxes`. */
  readonly sources: (axis: Axis) => SourceFile[];
  readonly bindings?: Pass['bindings'];
}

export interface StoredFaces {
  readonly buffers: Record<string, BufferSpec>;
  readonly passes: (stage: PlacedStage) => Pass[];
  /** Of `x_fluxes`, and in 2-D of `y_fluxes`. */
  readonly readings: Pass['bindings'];
}

const fluxBuffer = (axis: Axis): string => `${axis}_fluxes`;

export function storedFaces(setting: Setting, work: FaceWork): StoredFaces {
  const { grid } = setting.problem;
  const axes = axesOf(grid);
  const pass = (stage: PlacedStage, axis: Axis): Pass =>
    kernel(setting, {
      entry: work.entry,
      extent: facesAcross(grid, axis),
      sources: [
        shader('faces/stencil', { alongY: axis === 'y' }),
        shader('methods/finite-volume/slopes'),
        shader('fluxes/dissipation'),
        ...work.sources(axis),
      ],
      bindings: {
        ...reads('clock', 'limiter', { input: stage.input }),
        ...writes('tally', { fluxes: fluxBuffer(axis) }),
        ...work.bindings,
      },
    });
  return {
    buffers: {
      limiter: limiterRecord(setting.problem),
      ...Object.fromEntries(
        axes.map((axis) => [fluxBuffer(axis), statesBuffer(setting, work.statesForEachFace)]),
      ),
    },
    passes: (stage) => axes.map((axis) => pass(stage, axis)),
    readings: reads(...axes.map(fluxBuffer)),
  };
}
