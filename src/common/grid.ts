import type { Place } from './mesh/block.ts';
import type { Mesh } from './mesh/mesh.ts';

export type Axis = 'x' | 'y';
export type Side = 'left' | 'right' | 'bottom' | 'top';
export type Interval = readonly [number, number];

/** Equal cells over a rectangle. Cell (i, j) is entry `j * nx + i` of a field. In 1-D, `ny` is 1 and `y` is [0, 1]. */
export interface Grid {
  readonly dimensions: 1 | 2;
  readonly nx: number;
  readonly ny: number;
  readonly x: Interval;
  readonly y: Interval;
  /** Where the cells are not equal. `x` and `y` are then its bounds, and the cells of several blocks make one long row. */
  readonly mesh?: Mesh;
}

/** One value a cell for each named variable. */
export type Fields = Record<string, Float64Array>;

/** The low side, and the high one. */
export const SIDES_ACROSS: Readonly<Record<Axis, readonly [Side, Side]>> = {
  x: ['left', 'right'],
  y: ['bottom', 'top'],
};

export function axisAcross(side: Side): Axis {
  return side === 'left' || side === 'right' ? 'x' : 'y';
}

export function cellsAlong(grid: Grid, axis: Axis): number {
  return axis === 'x' ? grid.nx : grid.ny;
}

/** On a mesh, only a typical size. */
export function spacing(grid: Grid, axis: Axis): number {
  return grid.mesh?.spacing[axis] ?? (grid[axis][1] - grid[axis][0]) / cellsAlong(grid, axis);
}

/** The centre of a cell of an even grid; an index outside the grid gives that of a ghost cell. */
export function centre(grid: Grid, axis: Axis, index: number): number {
  return grid[axis][0] + (index + 0.5) * spacing(grid, axis);
}

export function centres(grid: Grid, axis: Axis): Float64Array {
  return Float64Array.from({ length: cellsAlong(grid, axis) }, (_, index) => centre(grid, axis, index));
}

/** The centre of a cell of any grid, by its entry in a field. */
export function centreOfCell(grid: Grid, cell: number): Place {
  if (grid.mesh) return { x: grid.mesh.centres.x[cell], y: grid.mesh.centres.y[cell] };
  return { x: centre(grid, 'x', cell % grid.nx), y: centre(grid, 'y', Math.floor(cell / grid.nx)) };
}

export function shiftedGrid(grid: Grid, offset?: readonly [number, number]): Grid {
  if (!offset) return grid;
  const shift = ([low, high]: Interval, by: number): Interval => [low + by, high + by];
  return { ...grid, x: shift(grid.x, offset[0]), y: shift(grid.y, offset[1]) };
}

export function axesOf(grid: Grid): readonly Axis[] {
  return grid.dimensions === 1 ? ['x'] : ['x', 'y'];
}

/** The counts that a case gives as `cells`. */
export function cellCountsOf({ dimensions, nx, ny, mesh }: Grid): number[] {
  return (mesh?.cells ?? [nx, ny]).slice(0, dimensions);
}

/** `480x120`, or `400` in 1-D: the form that `--cells` takes. */
export function describeCells(grid: Grid): string {
  return cellCountsOf(grid).join('x');
}
