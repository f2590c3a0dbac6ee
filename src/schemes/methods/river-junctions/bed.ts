// The continuous, piecewise linear bed of Liu, Chertock, Kurganov and Wolfkill (2019), sections 3.1 and 3.2.

import { mean, sum } from 'd3-array';
import type { Side } from '../../../common/grid.ts';
import {
  type Block,
  cellsOnSide,
  cornerIndices,
  cross,
  edgeOf,
  endsOf,
  forEachCellOf,
  offset,
  placeAt,
} from '../../../common/mesh/block.ts';
import { COMPASS, type MeshSetting, rimSampler } from '../../parts/quadrilaterals/geometry.ts';

/** For each reach in the order of the blocks: its end at the confluence, and the side of the confluence there. */
export const MOUTHS = [
  { end: 'right', side: 'left' },
  { end: 'right', side: 'bottom' },
  { end: 'left', side: 'right' },
] as const;

export interface Bed {
  /** Its mean over each cell. */
  readonly means: Float64Array;
  /** How far above that it lies in the middle of each of the cell's edges, in the order of the compass. */
  readonly rises: readonly (readonly number[])[];
}

type Sampler = ReturnType<typeof rimSampler>;

/** Where the bed jumps, the mean of its limits from the cells around. */
function levelsAtVertices(block: Block, sample: Sampler): number[] {
  const limits = Array.from(block.vertices.x, (): number[] => []);
  forEachCellOf(block, (i, j, cell) => {
    for (const vertex of cornerIndices(block, i, j))
      limits[vertex].push(...sample(cell, placeAt(block.vertices, vertex)));
  });
  return limits.map((levels) => mean(levels)!);
}

/** The same on the axis of a reach, between its cells. */
function levelsAtFaces(reach: Block, sample: Sampler): number[] {
  const limit = (i: number, side: Side): number[] =>
    i >= 0 && i < reach.nx ? sample(reach.first + i, edgeOf(reach, i, 0, side)) : [];
  return Array.from({ length: reach.nx + 1 }, (_, face) =>
    mean([...limit(face - 1, 'right'), ...limit(face, 'left')])!,
  );
}

export function bedOf(setting: MeshSetting): Bed {
  const { blocks, centres, areas } = setting.mesh;
  const confluence = blocks[MOUTHS.length];
  const sample = rimSampler(setting, ['bed']);
  const means = new Float64Array(areas.length);
  const rises: number[][] = [];

  const atVertices = levelsAtVertices(confluence, sample);
  const atEdge = (i: number, j: number, side: Side): number =>
    mean(endsOf(confluence, i, j, side), (vertex) => atVertices[vertex])!;
  forEachCellOf(confluence, (i, j, cell) => {
    const levels = COMPASS.map((side) => atEdge(i, j, side));
    const triangles = COMPASS.map((side) => {
      const [from, to] = endsOf(confluence, i, j, side).map((vertex) =>
        offset(placeAt(centres, cell), placeAt(confluence.vertices, vertex)),
      );
      return cross(from, to);
    });
    means[cell] = levels[0] + sum(triangles, (area, k) => area * (levels[k] - levels[0])) / sum(triangles);
    rises[cell] = levels.map((level) => level - means[cell]);
  });

  MOUTHS.forEach(({ end, side }, number) => {
    const reach = blocks[number];
    const levels = levelsAtFaces(reach, sample);
    // A lake at rest needs both sides of a mouth to stand on the same bed.
    levels[end === 'left' ? 0 : reach.nx] = mean(cellsOnSide(confluence, side), ([i, j]) =>
      atEdge(i, j, side),
    )!;
    forEachCellOf(reach, (i, _, cell) => {
      const rise = (levels[i + 1] - levels[i]) / 2;
      means[cell] = levels[i] + rise;
      rises[cell] = [rise, 0, -rise, 0];
    });
  });
  return { means, rises };
}
