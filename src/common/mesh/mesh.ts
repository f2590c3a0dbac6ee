// A mesh: one block of quadrilaterals or several. Its fields hold the cells of one block after those of another.

import { extent, sum } from 'd3-array';
import { type Axis, type Grid, type Interval, type Side, spacing } from '../grid.ts';
import {
  type Block,
  cellsOnSide,
  centroidOf,
  cornersOf,
  edgeOf,
  forEachCellOf,
  mirroredIn,
  type Patch,
  patchOf,
  type Place,
  placeAt,
  type Places,
} from './block.ts';

/** The mirror image of a cell in its edge on the boundary. */
export interface Ghost extends Place {
  readonly cell: number;
}

export interface Mesh {
  /** The case's `cells`, and what its formulas call `dx` and `dy`. */
  readonly cells: readonly [number, number];
  readonly spacing: Readonly<Record<Axis, number>>;
  readonly blocks: readonly Block[];
  readonly centres: Places;
  readonly areas: Float64Array;
  /** For each side of the case's `boundary` that the mesh has. */
  readonly ghosts: Readonly<Partial<Record<Side, readonly Ghost[]>>>;
}

/** For each side of the case's `boundary`: the number of the block that it belongs to, and that block's own side. */
type Openings = Readonly<Partial<Record<Side, readonly [number, Side]>>>;

const OWN_SIDES: Openings = {
  left: [0, 'left'],
  right: [0, 'right'],
  bottom: [0, 'bottom'],
  top: [0, 'top'],
};

function boundsOf(blocks: readonly Block[], axis: Axis): Interval {
  return extent(blocks.flatMap(({ vertices }) => extent(vertices[axis]) as number[])) as [number, number];
}

export function gridOfPatches(
  patches: readonly Patch[],
  counts: Pick<Mesh, 'cells' | 'spacing'>,
  openings = OWN_SIDES,
): Grid & { readonly mesh: Mesh } {
  const cellsBefore = (index: number): number => sum(patches.slice(0, index), ({ nx, ny }) => nx * ny);
  const blocks = patches.map((patch, index) => ({ ...patch, first: cellsBefore(index) }));
  const [x, y, areas] = [0, 1, 2].map(() => new Float64Array(cellsBefore(patches.length)));
  for (const block of blocks) {
    forEachCellOf(block, (i, j, cell) => {
      ({ x: x[cell], y: y[cell], area: areas[cell] } = centroidOf(cornersOf(block, i, j)));
    });
  }
  const ghostsOf = (block: Block, side: Side): Ghost[] =>
    cellsOnSide(block, side).map(([i, j]) => {
      const cell = block.first + j * block.nx + i;
      return { cell, ...mirroredIn(edgeOf(block, i, j, side), placeAt({ x, y }, cell)) };
    });
  const ghosts = Object.fromEntries(
    Object.entries(openings).map(([side, [index, own]]) => [side, ghostsOf(blocks[index], own)]),
  );
  const { nx, ny } = blocks.length === 1 ? blocks[0] : { nx: areas.length, ny: 1 };
  return {
    dimensions: 2,
    nx,
    ny,
    x: boundsOf(blocks, 'x'),
    y: boundsOf(blocks, 'y'),
    mesh: { ...counts, blocks, centres: { x, y }, areas, ghosts },
  };
}

/** The block that holds a cell, and the cell's column and row in it. */
export function blockOfCell({ blocks }: Mesh, cell: number): { block: Block; i: number; j: number } {
  const block = blocks.findLast(({ first }) => first <= cell)!;
  return { block, i: (cell - block.first) % block.nx, j: Math.floor((cell - block.first) / block.nx) };
}

/** A block's part of a field, as a view. */
export function partOf<Values extends Float64Array | Float32Array | Uint8Array>(
  { first, nx, ny }: Pick<Block, 'first' | 'nx' | 'ny'>,
  values: Values,
): Values {
  return values.subarray(first, first + nx * ny) as Values;
}

/** What a block's array is called in a file. */
export function arrayName({ name }: Pick<Block, 'name'>, array: string): string {
  return name ? `${name}_${array}` : array;
}

/** As NumPy has it. */
export function shapeOf({ dimensions, nx, ny }: Pick<Block, 'dimensions' | 'nx' | 'ny'>): number[] {
  return dimensions === 1 ? [nx] : [ny, nx];
}

/** For messages: a cell's one or two indices, and words that name its block if there are several. */
export function indicesOfCell(grid: Grid, cell: number): { indices: number[]; owner: string } {
  if (!grid.mesh)
    return { indices: [cell % grid.nx, Math.floor(cell / grid.nx)].slice(0, grid.dimensions), owner: '' };
  const { block, i, j } = blockOfCell(grid.mesh, cell);
  return { indices: [i, j].slice(0, block.dimensions), owner: block.name && ` of the ${block.name} block` };
}

/** The grid's own mesh, or its equal cells as one. For 2-D. */
export function meshOf(grid: Grid): Mesh {
  if (grid.mesh) return grid.mesh;
  const { nx, ny } = grid;
  const size = { x: spacing(grid, 'x'), y: spacing(grid, 'y') };
  const patch = patchOf({ name: '', dimensions: 2, nx, ny }, (i, j) => ({
    x: grid.x[0] + i * size.x,
    y: grid.y[0] + j * size.y,
  }));
  return gridOfPatches([patch], { cells: [nx, ny], spacing: size }).mesh;
}
