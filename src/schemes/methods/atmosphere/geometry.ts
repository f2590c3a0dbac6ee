// What the atmosphere's kernels know of the mesh, and of the background on its edges.

import { axisAcross, type Side } from '../../../common/grid.ts';
import {
  type Edge,
  edgeOf,
  forEachCellOf,
  mirroredIn,
  offset,
  type Place,
  placeAt,
  STEPS,
} from '../../../common/mesh/block.ts';
import { isPeriodic } from '../../../problem/boundary.ts';
import type { BufferSpec } from '../../../program/program.ts';
import { potentialTemperature } from '../../../systems/laws/atmosphere.ts';
import { DENSITY, PRESSURE } from '../../../systems/units.ts';
import { scaleOf } from '../../assembly/scales.ts';
import {
  COMPASS,
  indexOfCell,
  type MeshSetting,
  Planes,
  rimSampler,
  setStencils,
} from '../../parts/quadrilaterals/geometry.ts';

interface Neighbour {
  readonly cell: number;
  /** The same edge as that cell has it, which across a periodic side lies elsewhere. */
  readonly edge: Edge;
}

/** The fluid cell across one side of a cell, if there is one. */
function neighbourOf(
  { problem, mesh }: MeshSetting,
  i: number,
  j: number,
  side: Side,
): Neighbour | undefined {
  const [block] = mesh.blocks;
  const [nextI, nextJ] = [i + STEPS[side][0], j + STEPS[side][1]];
  const [column, row] = [(nextI + block.nx) % block.nx, (nextJ + block.ny) % block.ny];
  const cell = row * block.nx + column;
  const isOutside = column !== nextI || row !== nextJ;
  if ((isOutside && !isPeriodic(problem, axisAcross(side))) || problem.solid?.[cell]) return undefined;
  return { cell, edge: edgeOf(block, column, row, COMPASS[(COMPASS.indexOf(side) + 2) % 4]) };
}

function stencilsOf(setting: MeshSetting): BufferSpec {
  const { centres, blocks } = setting.mesh;
  const stencils = new Planes(setting.layout, 4);
  setStencils(stencils, setting, blocks[0], (i, j, side, edge): Place => {
    const neighbour = neighbourOf(setting, i, j, side);
    if (!neighbour) return mirroredIn(edge, placeAt(centres, j * blocks[0].nx + i));
    const { x, y } = offset(neighbour.edge, placeAt(centres, neighbour.cell));
    return { x: edge.x + x, y: edge.y + y };
  });
  return stencils.spec;
}

/** For each cell's west and south edge. Both copies of an edge on a periodic side get the same numbers. */
function edgesOf(setting: MeshSetting): Record<string, BufferSpec> {
  const { problem, mesh, layout, scales } = setting;
  const [block] = mesh.blocks;
  const [shapes, backgrounds] = [new Planes(layout, 2), new Planes(layout, 2)];
  const sample = rimSampler(setting, ['rho0', 'p0']);
  const [densityUnit, pressureUnit] = [scaleOf(DENSITY, scales), scaleOf(PRESSURE, scales)];
  const setEdge = (i: number, j: number, side: Side, indices: readonly number[]): void => {
    const own = { cell: j * block.nx + i, edge: edgeOf(block, i, j, side) };
    const fluid = [own, neighbourOf(setting, i, j, side)].filter(
      (each) => each && !problem.solid?.[each.cell],
    );
    const [first = [densityUnit, pressureUnit], second = first] = fluid.map((each) =>
      sample(each!.cell, each!.edge),
    );
    const [rho, p] = first.map((value, k) => (value + second[k]) / 2);
    const { normal, length } = own.edge;
    const [plane, sign] = [Math.abs(STEPS[side][1]), STEPS[side][0] + STEPS[side][1]];
    const theta = potentialTemperature(rho, p, problem.parameters);
    for (const index of indices) {
      shapes.set(index, plane, [sign * normal.x, sign * normal.y, length / scales.length]);
      backgrounds.set(index, plane, [rho / densityUnit, p / pressureUnit, 0, theta]);
    }
  };
  const lines = [
    { before: 'left', after: 'right', count: block.nx, step: 1 },
    { before: 'bottom', after: 'top', count: block.ny, step: layout.stride },
  ] as const;
  forEachCellOf(block, (i, j, cell) => {
    const index = indexOfCell(layout, cell);
    lines.forEach(({ before, after, count, step }, axis) => {
      const [place, wraps] = [axis === 0 ? i : j, isPeriodic(problem, axisAcross(before))];
      setEdge(i, j, before, place === 0 && wraps ? [index, index + count * step] : [index]);
      if (place === count - 1 && !wraps) setEdge(i, j, after, [index + step]);
    });
  });
  return { edge_shapes: shapes.spec, edge_backgrounds: backgrounds.spec };
}

export function geometryOf(setting: MeshSetting): Record<string, BufferSpec> {
  return { stencils: stencilsOf(setting), ...edgesOf(setting) };
}
