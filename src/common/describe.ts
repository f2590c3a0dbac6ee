// Numbers and places, as messages give them.

import { centreOfCell, type Grid } from './grid.ts';
import { indicesOfCell } from './mesh/mesh.ts';

export function brief(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function describePoint(dimensions: 1 | 2, { x, y }: Readonly<Record<string, number>>): string {
  return dimensions === 1 ? `x = ${brief(x)}` : `x = ${brief(x)}, y = ${brief(y)}`;
}

export function describeCell(grid: Grid, cell: number): string {
  const { indices, owner } = indicesOfCell(grid, cell);
  return `${describePoint(grid.dimensions, { ...centreOfCell(grid, cell) })} (cell ${indices.join(', ')}${owner})`;
}
