import type { Backend } from '../backends/backend.ts';
import { InputError } from '../common/errors.ts';
import { describeCells } from '../common/grid.ts';
import { bytesOf, type Precision, type Program } from '../program/program.ts';
import type { Discretisation } from '../schemes/assembly/discretisation.ts';

export function memoryOf(program: Program, precision: Precision): { buffer: number; total: number } {
  const sizes = Object.values(program.buffers).map((buffer) => bytesOf(buffer, precision));
  return { buffer: Math.max(...sizes), total: sizes.reduce((sum, size) => sum + size, 0) };
}

function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20)} MiB`;
}

/** Refuses a grid that the backend cannot hold, naming the largest of the same shape that it can. */
export function refuseIfTooLarge({ program, layout }: Discretisation, { info, memory }: Backend): void {
  const needed = memoryOf(program, info.precision);
  const tightest = memory.buffer / needed.buffer < memory.total / needed.total ? 'buffer' : 'total';
  const share = memory[tightest] / needed[tightest];
  if (share >= 1) return;

  const { grid, ghosts, length } = layout;
  const rowsFor = (nx: number): number => Math.max(1, Math.round((nx * grid.ny) / grid.nx));
  const lengthFor = (nx: number): number =>
    (nx + 2 * ghosts) * (grid.dimensions === 2 ? rowsFor(nx) + 2 * ghosts : 1);
  let nx = Math.ceil(grid.nx * share ** (1 / grid.dimensions));
  while (nx > 1 && lengthFor(nx) > share * length) nx--;
  const what = tightest === 'buffer' ? 'in one buffer' : 'in all';
  const largest = describeCells({ ...grid, mesh: undefined, nx, ny: rowsFor(nx) });
  const advice =
    (grid.mesh?.blocks.length ?? 1) > 1 ? '' : ` The largest grid of this shape that fits is ${largest}.`;
  throw new InputError(
    `A grid of ${describeCells(grid)} cells needs ${mebibytes(needed[tightest])} ${what}, and ${info.adapter} ` +
      `allows ${mebibytes(memory[tightest])}.${advice}`,
  );
}
