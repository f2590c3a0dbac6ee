// The one layer of ghost cells of a mesh, as a list.

import { axisAcross, type Side } from '../../../common/grid.ts';
import type { Ghost } from '../../../common/mesh/mesh.ts';
import { ghostCell, isPeriodic } from '../../../problem/boundary.ts';
import type { BufferSpec, Pass } from '../../../program/program.ts';
import { reads } from '../../assembly/bindings.ts';
import { shader } from '../../assembly/shaders.ts';
import { ghostKernel } from '../../forms/lines/ghosts.ts';
import type { PlacedStage } from '../../forms/lines/space-scheme.ts';
import { indexOfCell, type MeshSetting } from './geometry.ts';

/** As shaders/passes/ghosts.wgsl numbers them. Opposite sides differ in the lowest bit. */
const SIDES = ['left', 'right', 'bottom', 'top'] as const;

export interface PlacedGhost extends Ghost {
  readonly side: Side;
  /** In a buffer. */
  readonly index: number;
  /** The cell that it stands for, on a periodic side. */
  readonly opposite?: number;
}

export function ghostsOf({ problem, mesh, layout }: MeshSetting): PlacedGhost[] {
  return SIDES.flatMap((side, number) =>
    (mesh.ghosts[side] ?? []).map((ghost, along) => {
      const [i, j] = ghostCell(layout.grid, side, along, 0);
      const opposite = isPeriodic(problem, axisAcross(side))
        ? mesh.ghosts[SIDES[number ^ 1]]![along].cell
        : undefined;
      return { ...ghost, side, index: layout.origin + j * layout.stride + i, opposite };
    }),
  );
}

export function ghostBuffers(setting: MeshSetting): Record<string, BufferSpec> {
  const ghosts = ghostsOf(setting);
  const links = ghosts.flatMap(({ index, cell, opposite, side }) => [
    index,
    indexOfCell(setting.layout, cell),
    opposite === undefined ? index : indexOfCell(setting.layout, opposite),
    SIDES.indexOf(side),
  ]);
  const places = Float64Array.from(ghosts.flatMap(({ x, y }) => [x, y]));
  return {
    ghost_links: { kind: 'array', element: 'i32', length: links.length, initial: Int32Array.from(links) },
    ghost_places: { kind: 'array', element: 'vec2f', length: ghosts.length, initial: places },
  };
}

export function ghostPass(setting: MeshSetting, stage: PlacedStage): Pass {
  const sources = [shader('parts/quadrilaterals/ghost-list'), shader('parts/quadrilaterals/ghosts')];
  const pass = ghostKernel(setting, stage, { entry: 'fill_mesh_ghost', layers: 1, sources });
  const bindings = { ...pass.bindings, ...reads('ghost_links', 'ghost_places') };
  return { ...pass, extent: [ghostsOf(setting).length, 1], bindings };
}
