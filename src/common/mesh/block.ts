// A block: rows and columns of convex quadrilaterals, and the geometry of each.

import type { Side } from '../grid.ts';

export interface Place {
  readonly x: number;
  readonly y: number;
}

export interface Places {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export interface Block {
  /** Empty for the only block of a mesh. */
  readonly name: string;
  /** A 1-D block is a channel: one row of cells, each of its whole width. */
  readonly dimensions: 1 | 2;
  readonly nx: number;
  readonly ny: number;
  /** Its cell (i, j) is entry `first + j * nx + i` of a field. */
  readonly first: number;
  /** Vertex (i, j) is entry `j * (nx + 1) + i`. The j-lines lie anticlockwise from the i-lines, as y does from x. */
  readonly vertices: Places;
}

export type Patch = Omit<Block, 'first'>;

/** Its midpoint, and the unit normal that points out of the cell. */
export interface Edge extends Place {
  readonly normal: Place;
  readonly length: number;
}

/** The step in (i, j) to the neighbour across each side of a cell. */
export const STEPS: Readonly<Record<Side, readonly [number, number]>> = {
  left: [-1, 0],
  right: [1, 0],
  bottom: [0, -1],
  top: [0, 1],
};

const FIRST_CORNER: Readonly<Record<Side, number>> = { bottom: 0, right: 1, top: 2, left: 3 };

export function cross(a: Place, b: Place): number {
  return a.x * b.y - a.y * b.x;
}

export function offset(from: Place, to: Place): Place {
  return { x: to.x - from.x, y: to.y - from.y };
}

export function between(from: Place, to: Place, share: number): Place {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function placeAt({ x, y }: Places, index: number): Place {
  return { x: x[index], y: y[index] };
}

export function patchOf(shape: Omit<Patch, 'vertices'>, vertexAt: (i: number, j: number) => Place): Patch {
  const { nx, ny } = shape;
  const [x, y] = [0, 1].map(() => new Float64Array((nx + 1) * (ny + 1)));
  for (let j = 0, vertex = 0; j <= ny; j++)
    for (let i = 0; i <= nx; i++, vertex++) ({ x: x[vertex], y: y[vertex] } = vertexAt(i, j));
  return { ...shape, vertices: { x, y } };
}

export function forEachCellOf(block: Block, visit: (i: number, j: number, cell: number) => void): void {
  for (let j = 0, cell = block.first; j < block.ny; j++)
    for (let i = 0; i < block.nx; i++) visit(i, j, cell++);
}

/** The numbers of a cell's vertices, anticlockwise from vertex (i, j). */
export function cornerIndices({ nx }: Patch, i: number, j: number): number[] {
  const first = j * (nx + 1) + i;
  return [first, first + 1, first + nx + 2, first + nx + 1];
}

export function cornersOf(block: Patch, i: number, j: number): Place[] {
  return cornerIndices(block, i, j).map((vertex) => placeAt(block.vertices, vertex));
}

/** The numbers of the two vertices of one side of a cell, anticlockwise. */
export function endsOf(block: Patch, i: number, j: number, side: Side): [number, number] {
  const corners = cornerIndices(block, i, j);
  return [corners[FIRST_CORNER[side]], corners[(FIRST_CORNER[side] + 1) % 4]];
}

/** The two cells beside an edge find the same midpoint and length, and opposite normals, to the bit. */
export function edgeOf(block: Patch, i: number, j: number, side: Side): Edge {
  const { x, y } = block.vertices;
  const [from, to] = endsOf(block, i, j, side);
  const [run, rise] = [x[to] - x[from], y[to] - y[from]];
  const length = Math.sqrt(run * run + rise * rise);
  const normal = { x: rise / length, y: -run / length };
  return { x: (x[from] + x[to]) / 2, y: (y[from] + y[to]) / 2, normal, length };
}

export function mirroredIn(edge: Edge, place: Place): Place {
  const { normal } = edge;
  const distance = (edge.x - place.x) * normal.x + (edge.y - place.y) * normal.y;
  return { x: place.x + 2 * distance * normal.x, y: place.y + 2 * distance * normal.y };
}

/** The centroid and area, from those of two triangles. */
export function centroidOf([origin, ...others]: readonly Place[]): Place & { readonly area: number } {
  const [a, b, c] = others.map((corner) => offset(origin, corner));
  const [lower, upper] = [cross(a, b), cross(b, c)];
  const along = (axis: 'x' | 'y'): number =>
    origin[axis] + (lower * (a[axis] + b[axis]) + upper * (b[axis] + c[axis])) / (3 * (lower + upper));
  return { x: along('x'), y: along('y'), area: (lower + upper) / 2 };
}

/** The bilinear map of the unit square onto a quadrilateral: where it takes (a, b), and its derivatives there. */
export function mapped(
  [first, second, third, fourth]: readonly Place[],
  a: number,
  b: number,
): Place & { readonly alongA: Place; readonly alongB: Place } {
  const { x, y } = between(between(first, second, a), between(fourth, third, a), b);
  return {
    x,
    y,
    alongA: between(offset(first, second), offset(fourth, third), b),
    alongB: between(offset(first, fourth), offset(second, third), a),
  };
}

/** The (i, j) of the cells along one side of a block. */
export function cellsOnSide({ nx, ny }: Patch, side: Side): [number, number][] {
  return side === 'left' || side === 'right'
    ? Array.from({ length: ny }, (_, j) => [side === 'left' ? 0 : nx - 1, j])
    : Array.from({ length: nx }, (_, i) => [i, side === 'bottom' ? 0 : ny - 1]);
}

/** The vertices around a block, anticlockwise and back to the first. */
export function outlineOf(block: Patch): Place[] {
  const path = (['bottom', 'right', 'top', 'left'] as const).flatMap((side, turn) => {
    const starts = cellsOnSide(block, side).map(([i, j]) => endsOf(block, i, j, side)[0]);
    return turn < 2 ? starts : starts.reverse();
  });
  return [...path, 0].map((vertex) => placeAt(block.vertices, vertex));
}
