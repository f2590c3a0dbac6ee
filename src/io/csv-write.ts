// Plain CSV: one line of column names, then numbers. No comment lines, which every tool treats differently.

import { rounded } from '../common/describe.ts';
import type { Frame } from '../common/frame.ts';
import { axesOf, centreOfCell } from '../common/grid.ts';
import { blockOfCell } from '../common/mesh/mesh.ts';
import type { Precision } from '../program/program.ts';
import { joinBytes, utf8 } from './bytes.ts';
import { storedField } from './frame-arrays.ts';

/** Text is encoded this many rows at a time, since a large frame exceeds the longest string. */
const ROWS_A_CHUNK = 4096;

export function csvLine(values: readonly (string | number)[]): string {
  const quote = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return `${values.map((value) => (typeof value === 'string' ? quote(value) : value)).join(',')}\n`;
}

/** A short decimal that reads back as the same float32: 0.1, where float64 would print 0.10000000149011612. */
function shortenFloat32(value: number): number {
  for (const digits of [6, 7, 8]) {
    const decimal = rounded(value, digits);
    if (Math.fround(decimal) === value) return decimal;
  }
  return rounded(value, 9);
}

/** One row a cell, x running fastest. A mesh adds each cell's area, and its block if there are several. */
export function encodeFrameCsv({ time, grid, fields, solid }: Frame, precision: Precision): Uint8Array {
  const columns = Object.values(fields).map((field) => storedField(field, precision));
  const { mesh } = grid;
  const hasBlocks = mesh !== undefined && mesh.blocks.length > 1;
  const last = Object.entries({ solid, area: mesh, block: hasBlocks }).flatMap(([name, has]) =>
    has ? [name] : [],
  );
  const chunks = [utf8(csvLine(['t', ...axesOf(grid), ...Object.keys(fields), ...last]))];
  const cells = grid.nx * grid.ny;
  for (let first = 0; first < cells; first += ROWS_A_CHUNK) {
    let text = '';
    for (let cell = first; cell < Math.min(first + ROWS_A_CHUNK, cells); cell++) {
      const { x, y } = centreOfCell(grid, cell);
      const row: (number | string)[] = grid.dimensions === 2 ? [time, x, y] : [time, x];
      for (const column of columns) {
        row.push(column instanceof Float32Array ? shortenFloat32(column[cell]) : column[cell]);
      }
      if (solid) row.push(solid[cell]);
      if (mesh) row.push(mesh.areas[cell]);
      if (hasBlocks) row.push(blockOfCell(mesh, cell).block.name);
      text += csvLine(row);
    }
    chunks.push(utf8(text));
  }
  return joinBytes(chunks);
}
