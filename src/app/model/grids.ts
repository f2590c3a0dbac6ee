// The grids on offer: from a quick one, through the paper's, to the largest that this device holds.

import type { Backend } from '../../backends/backend.ts';
import { LIMITS } from '../../case/limits.ts';
import { outlineCase } from '../../case/read.ts';
import type { CaseData } from '../../case/schema.ts';
import { scopeOf } from '../../case/sections/system.ts';
import { InputError } from '../../common/errors.ts';
import { cellCountsOf } from '../../common/grid.ts';
import { memoryOf } from '../../simulation/memory.ts';
import type { ProgramSolver } from '../../simulation/program-solver.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { type Setup, wholeText } from './setup.ts';

export interface GridChoice {
  readonly label: string;
  readonly cells: readonly number[];
  /** Given only for a case whose paper has another domain. */
  readonly domain?: CaseData['domain'];
}

/** The initial data, the state it started from, the latest state and a copy in transit, all in float64. */
const PAGE_BYTES_A_CELL = 160;
/** The share of the computer's memory that a page can count on. */
const PAGE_SHARE = 1 / 4;
/** In 1-D the number of steps is the limit, long before memory is. */
const LONGEST_LINE = 2 ** 17;

function mostCellsOfPage(): number {
  // Only Chromium tells, in GiB.
  const { deviceMemory = 4 } = navigator as { deviceMemory?: number };
  return Math.min((PAGE_SHARE * Math.min(deviceMemory, 8) * 2 ** 30) / PAGE_BYTES_A_CELL, LIMITS.cells);
}

export function cellCount(cells: readonly number[]): number {
  return cells.reduce((product, count) => product * count, 1);
}

export function cellsLabel(cells: readonly number[]): string {
  return cells.join(' × ');
}

export function scaledCells(cells: readonly number[], factor: number): number[] {
  return cells.map((count) => Math.max(1, Math.floor(count * factor)));
}

/** Rounds so that the grid keeps its shape exactly, where it can. */
function largestOfShape(cells: readonly number[], most: number): number[] {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const common = cells.reduce(divisor);
  const factor = (most / cellCount(cells)) ** (1 / cells.length);
  const multiple = Math.floor(factor * common);
  return multiple > 0 ? cells.map((count) => (count / common) * multiple) : scaledCells(cells, factor);
}

/** A case's own grid and its paper's, without filling either. */
function gridsOf(text: string): { own: number[]; domain?: GridChoice['domain']; paper?: GridChoice } {
  const data = outlineCase(text);
  const scope = scopeOf(data);
  const paper = data.paper && {
    label: 'Paper',
    cells: scope.cellCounts(data.paper.cells, ['paper', 'cells']),
    domain: data.paper.domain,
  };
  return { own: scope.cellCounts(data.cells, ['cells']), domain: paper?.domain && data.domain, paper };
}

/** Nothing if the case has a fault, which reading it then reports with its line. */
function gridsUnlessFaulty(textOf: () => string): ReturnType<typeof gridsOf> | undefined {
  try {
    return gridsOf(textOf());
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function cellsAskedFor(setup: Setup): number[] | undefined {
  return gridsUnlessFaulty(() => wholeText(setup))?.own;
}

/** Reading a case fills its grid, so one that would exhaust the page is refused before that. */
export function refuseIfBeyondPage(setup: Setup): void {
  const cells = cellsAskedFor(setup);
  const most = mostCellsOfPage() / (setup.rival ? 2 : 1);
  if (!cells || cellCount(cells) <= most) return;
  throw new InputError(
    `A grid of ${cellsLabel(cells)} cells is too large for the memory of this page. The largest of this shape ` +
      `that fits is ${cellsLabel(largestOfShape(cells, most))}; the command line can go further.`,
  );
}

function mostCells(simulations: readonly Simulation[], { memory, info }: Backend): number {
  const { program, layout } = (simulations[0].solver as ProgramSolver).discretisation;
  if (layout.grid.dimensions === 1) return LONGEST_LINE;
  const needed = memoryOf(program, info.precision);
  // Two per cent are left for the ghost cells.
  const ofDevice =
    0.98 * layout.length * Math.min(memory.buffer / needed.buffer, memory.total / needed.total);
  return Math.min(ofDevice, mostCellsOfPage() / simulations.length);
}

export function cellsOf({ problem: { grid } }: Simulation): number[] {
  return cellCountsOf(grid);
}

export function gridChoices(
  { text }: Setup,
  simulations: readonly Simulation[],
  backend: Backend,
): GridChoice[] {
  const { own = cellsOf(simulations[0]), domain, paper } = gridsUnlessFaulty(() => text) ?? {};
  const largest = largestOfShape(own, mostCells(simulations, backend));
  const choices: GridChoice[] = [
    ...(paper ? [paper] : []),
    { label: 'Standard', cells: own },
    { label: 'Quick', cells: scaledCells(own, 1 / 2) },
    ...[2, 4, 8, 16].map((factor) => ({ label: `${factor}× finer`, cells: scaledCells(own, factor) })),
    { label: 'Largest', cells: largest },
  ];
  return choices
    .map((choice) => ({ domain, ...choice }))
    .filter(({ cells }, index) => choices.findIndex((other) => other.cells.join() === cells.join()) === index)
    .filter(({ cells }) => cellCount(cells) <= cellCount(largest))
    .sort((a, b) => a.cells[0] - b.cells[0]);
}
