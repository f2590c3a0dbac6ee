// The passes that apply a case's boundary rules.

import type { Problem } from '../../../problem/problem.ts';
import type { Pass, SourceFile } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { boundaryFunction, type FieldKind } from '../../assembly/case-functions.ts';
import { shader } from '../../assembly/shaders.ts';
import { bufferName, kernel, type PlacedStage, type Setting, withMaximum } from './space-scheme.ts';

interface GhostWork {
  readonly entry: string;
  readonly layers: number;
  readonly sources?: readonly SourceFile[];
  readonly kind?: FieldKind;
  readonly measuresSpeeds?: boolean;
}

export function hasGivenStates({ boundaries }: Problem): boolean {
  return Object.values(boundaries).some((rules) => rules.some(({ kind }) => kind === 'state'));
}

/** A pass over the ghost cells of a stage's input, on top of shaders/passes/ghosts.wgsl. */
export function ghostKernel(setting: Setting, stage: PlacedStage, work: GhostWork): Pass {
  const { entry, layers, sources = [], kind = 'system', measuresSpeeds = false } = work;
  const { problem, scales } = setting;
  const { nx, ny, dimensions } = problem.grid;
  const pass = {
    entry,
    extent: [dimensions === 2 ? 2 * (nx + ny) : 2, layers] as const,
    sources: [
      shader('passes/stage'),
      shader('passes/ghosts', { measuresSpeeds, solids: problem.solid !== undefined }),
      ...boundaryFunction(problem, scales, kind),
      ...sources,
    ],
    bindings: {
      ...reads('clock', { stage: stage.record }),
      ...writes('tally', { field: bufferName(kind, stage.input) }),
    },
  };
  return kernel(setting, pass, kind);
}

export function ghostPasses(
  setting: Setting,
  stage: PlacedStage,
  kind: FieldKind,
  withCorners = false,
): Pass[] {
  const { ghosts: layers, grid } = setting.layout;
  const measuresSpeeds = kind === 'system' && stage.first && hasGivenStates(setting.problem);
  const sides = ghostKernel(setting, stage, { entry: 'fill_ghost', layers, kind, measuresSpeeds });
  const passes = [measuresSpeeds ? withMaximum(sides, 'boundary_speeds') : sides];
  if (withCorners && grid.dimensions === 2) {
    const work = { entry: 'fill_corner', layers, kind, sources: [shader('passes/corners')] };
    passes.push({ ...ghostKernel(setting, stage, work), extent: [4 * layers, layers] });
  }
  return passes;
}
