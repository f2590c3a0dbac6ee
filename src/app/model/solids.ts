// Shapes drawn with the pointer, as conditions for the `solids` of a case.

import { InputError } from '../../common/errors.ts';
import { type Grid, spacing } from '../../common/grid.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Segment } from '../view/camera.ts';
import { type Setup, withOverrides } from './setup.ts';

export type Shape = 'disc' | 'box' | 'wall';

function cellSize(grid: Grid): number {
  return Math.max(spacing(grid, 'x'), spacing(grid, 'y'));
}

/** Half the thickness of a wall: enough that no stencil reaches through it. */
function wallRadius(grid: Grid): number {
  return 2 * cellSize(grid);
}

function conditionOf(shape: Shape, [[x0, y0], [x1, y1]]: Segment, grid: Grid): string {
  // A tenth of a cell is as fine as a drawing can mean.
  const decimals = 1 - Math.floor(Math.log10(cellSize(grid)));
  const short = (value: number): number => Number(`${Math.round(value * 10 ** decimals)}e${-decimals}`);
  const from = (axis: string, origin: number): string =>
    `(${axis} ${origin < 0 ? '+' : '-'} ${short(Math.abs(origin))})`;
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (shape === 'disc') return `${from('x', x0)}^2 + ${from('y', y0)}^2 < ${short(length)}^2`;
  if (shape === 'box') {
    const between = (axis: string, a: number, b: number): string =>
      `${short(Math.min(a, b))} < ${axis} < ${short(Math.max(a, b))}`;
    return `${between('x', x0, x1)} and ${between('y', y0, y1)}`;
  }
  const [x, y] = [from('x', (x0 + x1) / 2), from('y', (y0 + y1) / 2)];
  const [cosine, sine] = [x1 - x0, y1 - y0].map((run) => `(${Number((run / length).toFixed(4))})`);
  const along = `abs(${x}*${cosine} + ${y}*${sine}) < ${short(length / 2)}`;
  return `${along} and abs(${y}*${cosine} - ${x}*${sine}) < ${short(wallRadius(grid))}`;
}

export function solidsOf({ resolved }: Problem): unknown[] {
  return [resolved.solids ?? []].flat();
}

export function withShape(setup: Setup, problem: Problem, shape: Shape, drag: Segment): Setup {
  const [[x0, y0], [x1, y1]] = drag;
  if (Math.hypot(x1 - x0, y1 - y0) < cellSize(problem.grid)) {
    throw new InputError('Drag across more than one cell to draw a solid.');
  }
  return withOverrides(setup, { solids: [...solidsOf(problem), conditionOf(shape, drag, problem.grid)] });
}

export function withoutLastSolid(setup: Setup, problem: Problem): Setup {
  return withOverrides(setup, { solids: solidsOf(problem).slice(0, -1) });
}
