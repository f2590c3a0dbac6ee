// How a field lies in a buffer: row after row, inside a frame of ghost cells. See shaders/common/grid.wgsl.

import type { Axis, Grid } from '../../common/grid.ts';
import type { NumberArray, Pass } from '../../program/program.ts';

/** Of one plane of a state. */
export const COMPONENTS = 4;
/** The layers of cells around the grid that boundary rules fill. */
export const GHOSTS = 3;
const SOLID = -1e30;

export interface Layout {
  readonly grid: Grid;
  readonly ghosts: number;
  readonly stride: number;
  /** The index of cell (0, 0). */
  readonly origin: number;
  readonly length: number;
}

export function layoutOf(grid: Grid, ghosts: number): Layout {
  const ghostRows = grid.dimensions === 2 ? ghosts : 0;
  const stride = grid.nx + 2 * ghosts;
  return {
    grid,
    ghosts,
    stride,
    origin: ghostRows * stride + ghosts,
    length: stride * (grid.ny + 2 * ghostRows),
  };
}

/** The extent of a pass over the grid and so many layers of ghost cells. Its cell is `framed_cell(at, layers)`. */
export function framed({ nx, ny, dimensions }: Grid, layers: number): Pass['extent'] {
  return [nx + 2 * layers, dimensions === 2 ? ny + 2 * layers : 1];
}

/** The extent of a pass over the faces whose normal is an axis. Each goes by the cell after it. */
export function facesAcross({ nx, ny }: Grid, axis: Axis): Pass['extent'] {
  return axis === 'x' ? [nx + 1, ny] : [nx, ny + 1];
}

/** Outside the grid for a ghost cell. */
export function cellAt({ stride, origin, ghosts }: Layout, index: number): { i: number; j: number } {
  return { i: (index % stride) - ghosts, j: Math.floor(index / stride) - Math.floor(origin / stride) };
}

function startOfColumn(column: number, components: number, length: number): number {
  return Math.floor(column / components) * components * length + (column % components);
}

/** Interleaves columns of one value a cell, so many to a plane, each divided by its scale. NaN marks a solid cell. */
export function packField(
  { grid, stride, origin, length }: Layout,
  components: number,
  columns: readonly Float64Array[],
  scales: readonly number[],
): Float64Array {
  const packed = new Float64Array(components * length * Math.ceil(columns.length / components));
  columns.forEach((column, component) => {
    const first = startOfColumn(component, components, length);
    for (let j = 0; j < grid.ny; j++) {
      for (let i = 0; i < grid.nx; i++) {
        const value = column[j * grid.nx + i];
        const at = first + components * (origin + j * stride + i);
        packed[at] = Number.isNaN(value) ? SOLID : value / scales[component];
      }
    }
  });
  return packed;
}

export function unpackField(
  { grid, stride, origin, length }: Layout,
  components: number,
  packed: NumberArray,
  scales: readonly number[],
): Float64Array[] {
  return scales.map((scale, component) => {
    const column = new Float64Array(grid.nx * grid.ny);
    const first = startOfColumn(component, components, length);
    for (let j = 0; j < grid.ny; j++) {
      for (let i = 0; i < grid.nx; i++) {
        const at = components * (origin + j * stride + i);
        column[j * grid.nx + i] = packed[at] < SOLID / 2 ? NaN : packed[first + at] * scale;
      }
    }
    return column;
  });
}
