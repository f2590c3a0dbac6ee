// Numbers and places, as messages give them.

import { centreOfCell, type Grid } from './grid.ts';
import { indicesOfCell } from './mesh/mesh.ts';

/** To so many significant digits. */
export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

export function brief(value: number): string {
  return String(rounded(value, 6));
}

export function describePoint(dimensions: 1 | 2, { x, y }: Readonly<Record<string, number>>): string {
  return dimensions === 1 ? `x = ${brief(x)}` : `x = ${brief(x)}, y = ${brief(y)}`;
}

export function describeCell(grid: Grid, cell: number): string {
  const { indices, owner } = indicesOfCell(grid, cell);
  return `${describePoint(grid.dimensions, { ...centreOfCell(grid, cell) })} (cell ${indices.join(', ')}${owner})`;
}
