// Paints a grid of coloured cells into a box of pixels, whichever of the two is finer.

import { type Axis, cellsAlong, type Grid, type Interval, spacing } from '../common/grid.ts';
import type { Box, Canvas, Colour } from './canvas.ts';

/** The cells that one pixel draws on along an axis: `weights[k]` belongs to cell `first + k`. */
interface Footprint {
  readonly first: number;
  readonly weights: readonly number[];
}

/** The share of a tent over [−1, 1] that lies below `position`. */
function tentBelow(position: number): number {
  const inside = Math.min(Math.abs(position), 1);
  return 0.5 + Math.sign(position) * (inside - (inside * inside) / 2);
}

/**
 * Each pixel is a tent-weighted mean of the cells under it. Large cells keep sharp edges under a tent one pixel
 * wide; cells smaller than a pixel need one twice as wide, or fine stripes would alias into coarse ones.
 */
function footprints(grid: Grid, axis: Axis, [low, high]: Interval, pixels: number): Footprint[] {
  const cellsAPixel = (high - low) / spacing(grid, axis) / pixels;
  const radius = cellsAPixel > 1.001 ? cellsAPixel : cellsAPixel / 2;
  return Array.from({ length: pixels }, (_, pixel) => {
    const middle = (low - grid[axis][0]) / spacing(grid, axis) + (pixel + 0.5) * cellsAPixel;
    if (middle < 0 || middle > cellsAlong(grid, axis)) return { first: 0, weights: [] };
    const first = Math.max(Math.floor(middle - radius), 0);
    const end = Math.min(Math.ceil(middle + radius), cellsAlong(grid, axis));
    const below = (edge: number): number => tentBelow((edge - middle) / radius);
    const total = below(end) - below(first);
    const weights = Array.from(
      { length: end - first },
      (_, k) => (below(first + k + 1) - below(first + k)) / total,
    );
    return { first, weights };
  });
}

/** Pixels outside the domain are left as they are. */
export function paintCells(
  canvas: Canvas,
  box: Box,
  grid: Grid,
  window: Readonly<Record<Axis, Interval>>,
  colourOf: (cell: number) => Colour,
): void {
  const columns = footprints(grid, 'x', window.x, box.width);
  const narrowRow = (j: number): Float32Array => {
    const narrowed = new Float32Array(3 * box.width);
    columns.forEach(({ first, weights }, x) => {
      for (let k = 0; k < weights.length; k++) {
        const colour = colourOf(j * grid.nx + first + k);
        for (let channel = 0; channel < 3; channel++)
          narrowed[3 * x + channel] += weights[k] * colour[channel];
      }
    });
    return narrowed;
  };

  const narrowedRows: Float32Array[] = [];
  const colour = new Float32Array(3);
  footprints(grid, 'y', window.y, box.height).forEach(({ first, weights }, y) => {
    const rows = weights.map((_, k) => (narrowedRows[first + k] ??= narrowRow(first + k)));
    for (let x = 0; x < box.width && rows.length > 0; x++) {
      if (columns[x].weights.length === 0) continue;
      for (let channel = 0; channel < 3; channel++) {
        let sum = 0;
        for (let k = 0; k < rows.length; k++) sum += weights[k] * rows[k][3 * x + channel];
        colour[channel] = sum;
      }
      canvas.paint(box.left + x, box.top + box.height - 1 - y, colour);
    }
  });
}
