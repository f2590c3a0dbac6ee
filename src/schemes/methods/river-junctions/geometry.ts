// What the junction's kernels know of its mesh and bed: see shaders/methods/river-junctions/network.wgsl.

import { mean, min } from 'd3-array';
import {
  type Block,
  cellsOnSide,
  edgeOf,
  forEachCellOf,
  mirroredIn,
  type Place,
  placeAt,
  STEPS,
} from '../../../common/mesh/block.ts';
import type { Mesh } from '../../../common/mesh/mesh.ts';
import type { BufferSpec } from '../../../program/program.ts';
import { DENSITY } from '../../../systems/units.ts';
import { scaleOf } from '../../assembly/scales.ts';
import {
  cellsBuffer,
  COMPASS,
  indexOfCell,
  type MeshSetting,
  Planes,
  setStencils,
} from '../../parts/quadrilaterals/geometry.ts';
import { type Bed, MOUTHS } from './bed.ts';

export function axisOf(reach: Block): Place {
  return edgeOf(reach, 0, 0, 'right').normal;
}

/** A cell's area over the length of one of its edges. */
function depthFrom(
  { areas }: Mesh,
  block: Block,
  [i, j]: readonly number[],
  side: (typeof COMPASS)[number],
): number {
  return areas[block.first + j * block.nx + i] / edgeOf(block, i, j, side).length;
}

function reachesOf({ mesh, scales }: MeshSetting): BufferSpec {
  const confluence = mesh.blocks[MOUTHS.length];
  const numbers = MOUTHS.flatMap(({ side }, number) => {
    const reach = mesh.blocks[number];
    const { x, y } = axisOf(reach);
    // Section 2.3: the reach's ghost cell is as long as the cells at its mouth are on average.
    const ghostLength = mean(cellsOnSide(confluence, side), (cell) =>
      depthFrom(mesh, confluence, cell, side),
    )!;
    const gap = (1 + ghostLength / depthFrom(mesh, reach, [0, 0], 'right')) / 2;
    return [x, y, edgeOf(reach, 0, 0, 'right').length / scales.length, gap];
  });
  return { kind: 'array', element: 'vec4f', length: MOUTHS.length, initial: Float64Array.from(numbers) };
}

function stencilsOf(setting: MeshSetting, { rises }: Bed): BufferSpec {
  const { mesh, layout, scales } = setting;
  const confluence = mesh.blocks[MOUTHS.length];
  const stencils = new Planes(layout, 7);
  const centreOf = (i: number, j: number): Place =>
    placeAt(mesh.centres, confluence.first + j * confluence.nx + i);
  setStencils(stencils, setting, confluence, (i, j, side, edge) => {
    const next = [i + STEPS[side][0], j + STEPS[side][1]];
    if (next.every((index) => index >= 0 && index < confluence.nx)) return centreOf(next[0], next[1]);
    if (side === 'top') return mirroredIn(edge, centreOf(i, j));
    const reach = mesh.blocks[MOUTHS.findIndex((mouth) => mouth.side === side)];
    const half = depthFrom(mesh, reach, [0, 0], 'right') / 2;
    return { x: edge.x + half * edge.normal.x, y: edge.y + half * edge.normal.y };
  });
  for (const block of mesh.blocks) {
    forEachCellOf(block, (i, j, cell) => {
      const spans = COMPASS.map((side) => {
        const { normal, length } = edgeOf(block, i, j, side);
        return { x: length * normal.x, y: length * normal.y };
      });
      stencils.setFourfold(indexOfCell(layout, cell), 2, spans, scales.length);
      stencils.set(
        indexOfCell(layout, cell),
        6,
        rises[cell].map((rise) => rise / scaleOf(DENSITY, scales)),
      );
    });
  }
  return stencils.spec;
}

export function geometryOf(setting: MeshSetting, bed: Bed): Record<string, BufferSpec> {
  const lowest = min(bed.means)!;
  const levels = bed.means.map((level) => (level - lowest) / scaleOf(DENSITY, setting.scales));
  return {
    cells: cellsBuffer(setting, levels),
    stencils: stencilsOf(setting, bed),
    reaches: reachesOf(setting),
  };
}
