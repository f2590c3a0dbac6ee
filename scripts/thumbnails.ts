// Makes the gallery's pictures: `npm run thumbnails` those that are missing, and with names after it, those anew.

import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'd3-array';
import { encode } from 'fast-png';
import { type BuiltInCase, builtInCase, builtInCases, readBuiltInCase } from '../src/case/catalogue.ts';
import { openNodeEngine } from '../src/node/engine.ts';
import { cellsUnderPixels, NO_CELL } from '../src/plot/cell-map.ts';
import { colourMap } from '../src/plot/colours.ts';
import { type Scale, scaleSpanning, shareOf } from '../src/plot/scale.ts';
import { VIEWS } from '../src/plot/views.ts';
import { withinCells } from '../src/plot/within-cells.ts';
import type { Problem } from '../src/problem/problem.ts';
import { withDerivedFields } from '../src/simulation/diagnostics.ts';
import type { Engine } from '../src/simulation/engine.ts';
import { solve } from '../src/studies/solve.ts';

const FOLDER = 'src/app/thumbnails';
/** In 2-D a cell of an even grid is a pixel. */
const LARGEST = [256, 128];
const COLOURS = 64;
const SOLID = [150, 150, 154];
const CURVE = { width: 320, height: 200, margin: 24, colour: '#4585e0' };

/** The cell of each pixel, row by row from the top. */
function pixelsOf({ grid, output }: Problem): { width: number; height: number; cells: Int32Array } {
  const { nx, ny, mesh } = grid;
  if (!mesh) {
    const cells = Int32Array.from(
      range(nx * ny),
      (pixel) => (ny - 1 - Math.floor(pixel / nx)) * nx + (pixel % nx),
    );
    return { width: nx, height: ny, cells };
  }
  const spans = [grid.x[1] - grid.x[0], (output.picture.stretch ?? 1) * (grid.y[1] - grid.y[0])];
  const fit = Math.min(...spans.map((span, axis) => LARGEST[axis] / span));
  const [width, height] = spans.map((span) => Math.ceil(span * fit));
  return { width, height, cells: cellsUnderPixels(mesh, { window: grid, width, height }) };
}

function fieldPng(problem: Problem, values: Float64Array, scale: Scale, field: string): Uint8Array {
  const colourAt = colourMap(VIEWS[field]?.colourMap ?? 'viridis');
  const opaque = [...range(COLOURS).map((level) => [...colourAt((level + 0.5) / COLOURS)]), SOLID];
  const palette = problem.grid.mesh ? [[0, 0, 0, 0], ...opaque.map((colour) => [...colour, 255])] : opaque;
  const first = palette.length - opaque.length;
  const { width, height, cells } = pixelsOf(problem);
  const data = Uint8Array.from(cells, (cell) => {
    if (cell === NO_CELL) return 0;
    const level = Math.min(Math.floor(COLOURS * shareOf(scale, values[cell])), COLOURS - 1);
    return first + (Number.isNaN(level) ? COLOURS : level);
  });
  return encode({ width, height, data, channels: 1, palette }, { zlib: { level: 9 } });
}

function curveSvg(values: Float64Array, scale: Scale): string {
  const { width, height, margin, colour } = CURVE;
  const place = (share: number, length: number): number =>
    Number((margin + share * (length - 2 * margin)).toFixed(1));
  const points = Array.from(values, (value, cell) => [
    place(cell / (values.length - 1), width),
    place(1 - shareOf(scale, value), height),
  ])
    .filter(([, y]) => Number.isFinite(y))
    .filter(([, y], index, all) => y !== all[index - 1]?.[1] || y !== all[index + 1]?.[1]);
  const line = `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2.5" stroke-linejoin="round"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${line}</svg>\n`;
}

async function makeThumbnail({ name, cells, dimensions }: BuiltInCase, engine: Engine): Promise<void> {
  // By a whole factor, so that what a case aligns with its faces most likely stays on them.
  const shrink =
    dimensions === 1 ? 1 : 1 / Math.ceil(Math.max(...cells.map((count, axis) => count / LARGEST[axis])));
  const problem = readBuiltInCase(name, {
    overrides: { cells: cells.map((count) => Math.round(count * shrink)) },
  });
  const { field, scale: kind } = problem.output.picture;
  const frame = withDerivedFields(problem, (await solve(problem, engine)).frame, [field]);
  const { grid, values } = withinCells(problem, frame, field, Math.min(...LARGEST));
  const scale = scaleSpanning(kind, [values]);
  const file = join(FOLDER, `${name}.${dimensions === 1 ? 'svg' : 'png'}`);
  writeFileSync(
    file,
    dimensions === 1 ? curveSvg(values, scale) : fieldPng({ ...problem, grid }, values, scale, field),
  );
  console.log(file);
}

const cases = builtInCases();
const files = new Map(readdirSync(FOLDER).map((file) => [file.replace(/\.\w+$/, ''), file]));
for (const [name, file] of files) if (!cases.some((entry) => entry.name === name)) rmSync(join(FOLDER, file));

const named = process.argv.slice(2).map(builtInCase);
const engine = await openNodeEngine({ backend: 'cpu' });
for (const entry of named.length > 0 ? named : cases.filter(({ name }) => !files.has(name)))
  await makeThumbnail(entry, engine);
engine.dispose();
