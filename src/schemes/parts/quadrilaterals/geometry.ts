// The shapes of a mesh's cells as buffers. They are worked out in float64, and kernels see differences of places only.

import type { Side } from '../../../common/grid.ts';
import {
  between,
  type Block,
  type Edge,
  edgeOf,
  forEachCellOf,
  offset,
  type Place,
  placeAt,
} from '../../../common/mesh/block.ts';
import type { Mesh } from '../../../common/mesh/mesh.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { ArraySpec } from '../../../program/program.ts';
import { COMPONENTS, type Layout } from '../../assembly/layout.ts';
import type { Setting } from '../../forms/lines/space-scheme.ts';

/** East, north, west and south, as the kernels count them. */
export const COMPASS = ['right', 'top', 'left', 'bottom'] as const;

/** How far from its edge toward its centre a cell takes a value that may jump at that edge. */
const JUST_INSIDE = 1e-9;

export interface MeshSetting extends Setting {
  readonly mesh: Mesh;
}

export function indexOfCell({ grid, origin, stride }: Layout, cell: number): number {
  return origin + Math.floor(cell / grid.nx) * stride + (cell % grid.nx);
}

/** A buffer with so many `vec4f` for each cell, in planes like those of a state. */
export class Planes {
  readonly spec: ArraySpec & { readonly initial: Float64Array };

  constructor(
    private readonly layout: Layout,
    count: number,
  ) {
    const length = count * layout.length;
    this.spec = { kind: 'array', element: 'vec4f', length, initial: new Float64Array(COMPONENTS * length) };
  }

  set(index: number, plane: number, values: readonly number[]): void {
    this.spec.initial.set(values, COMPONENTS * (index + plane * this.layout.length));
  }

  /** Fills two planes with what the kernels call a `Fourfold`. */
  setFourfold(index: number, pair: number, vectors: readonly Place[], unit: number): void {
    this.set(
      index,
      2 * pair,
      vectors.map(({ x }) => x / unit),
    );
    this.set(
      index,
      2 * pair + 1,
      vectors.map(({ y }) => y / unit),
    );
  }
}

export function emptyPlanes({ length }: Layout, count: number): ArraySpec {
  return { kind: 'array', element: 'vec4f', length: count * length };
}

/** For shaders/parts/quadrilaterals/cells.wgsl. The fourth number of each cell is the scheme's own. */
export function cellsBuffer({ mesh, layout, scales }: MeshSetting, own?: Float64Array): ArraySpec {
  const cells = new Planes(layout, 1);
  mesh.areas.forEach((area, cell) => {
    const { x, y } = placeAt(mesh.centres, cell);
    cells.set(indexOfCell(layout, cell), 0, [x, y, scales.length ** 2 / area, own?.[cell] ?? 0]);
  });
  return cells.spec;
}

/**
 * The first four planes of `stencils`, for shaders/parts/quadrilaterals/limiter.wgsl. `neighbourOf` gives the centroid
 * across one side of a cell.
 */
export function setStencils(
  stencils: Planes,
  { mesh, layout, scales }: MeshSetting,
  block: Block,
  neighbourOf: (i: number, j: number, side: Side, edge: Edge) => Place,
): void {
  forEachCellOf(block, (i, j, cell) => {
    const fromCentre = (place: Place): Place => offset(placeAt(mesh.centres, cell), place);
    const edges = COMPASS.map((side) => edgeOf(block, i, j, side));
    const neighbours = COMPASS.map((side, k) => neighbourOf(i, j, side, edges[k]));
    for (const [pair, places] of [neighbours, edges].entries())
      stencils.setFourfold(indexOfCell(layout, cell), pair, places.map(fromCentre), scales.length);
  });
}

/** What the case gives some of its variables at a place on the rim of a cell, as seen from inside that cell. */
export function rimSampler(
  { problem, mesh }: { problem: Problem; mesh: Mesh },
  names: readonly string[],
): (cell: number, place: Place) => number[] {
  const slots = names.map((name) => Object.keys(problem.initial).indexOf(name));
  return (cell, place) => {
    const values = problem.initialAt(cell, between(place, placeAt(mesh.centres, cell), JUST_INSIDE));
    // A data file need only reach the centres.
    return slots.map((slot, k) =>
      Number.isFinite(values[slot]) ? values[slot] : problem.initial[names[k]][cell],
    );
  };
}
