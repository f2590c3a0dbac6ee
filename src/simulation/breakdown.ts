import { maxIndex, range } from 'd3-array';
import { brief, describePoint } from '../common/describe.ts';
import { RunError } from '../common/errors.ts';
import type { Frame } from '../common/frame.ts';
import { centreOfCell, type Grid } from '../common/grid.ts';
import { indicesOfCell } from '../common/mesh/mesh.ts';
import { ghostPoint } from '../problem/boundary.ts';
import type { Problem } from '../problem/problem.ts';
import { MOST_HALVINGS } from '../schemes/assembly/clock.ts';
import { schemeOf } from '../schemes/registry.ts';
import type { Breakdown, Cell, Status } from './solver.ts';

function isGhost({ nx, ny }: Grid, { i, j }: Cell): boolean {
  return i < 0 || i >= nx || j < 0 || j >= ny;
}

function describeCellOrGhost(grid: Grid, { i, j }: Cell): string {
  const cell = j * grid.nx + i;
  const isOutside = isGhost(grid, { i, j });
  const { x, y } = isOutside ? ghostPoint(grid, {}, i, j, 0) : centreOfCell(grid, cell);
  const { indices, owner } = isOutside
    ? { indices: [i, j].slice(0, grid.dimensions), owner: '' }
    : indicesOfCell(grid, cell);
  const numbers = indices.length === 1 ? indices[0] : `(${indices.join(', ')})`;
  return `cell ${numbers}${owner} (${describePoint(grid.dimensions, { x, y })})`;
}

/** The cell whose waves are the fastest. */
function fastestCell({ system, parameters }: Problem, { grid, fields, solid }: Frame): Cell {
  const speedIn = (cell: number): number => {
    const primitive = system.primitive.map(({ name }) => fields[name]?.[cell] ?? 0);
    return solid?.[cell] ? -1 : system.magnitudes(primitive, parameters).velocity;
  };
  const cell = maxIndex(range(grid.nx * grid.ny), speedIn);
  return { i: cell % grid.nx, j: Math.floor(cell / grid.nx) };
}

function explain(problem: Problem, frame: Frame, breakdown: Breakdown): string {
  const { grid } = frame;
  if (breakdown === 'stalled') {
    const cell = describeCellOrGhost(grid, fastestCell(problem, frame));
    return `the time step has shrunk to under a billionth of its first size. The fastest wave is in ${cell}.`;
  }
  const cell = describeCellOrGhost(grid, breakdown.cell);
  const cause = [...problem.system.faults, ...(schemeOf(problem).faults ?? [])][breakdown.fault - 1];
  if (!cause) return `no boundary rule holds for ghost ${cell}.`;
  if (isGhost(grid, breakdown.cell)) return `in the boundary state of ghost ${cell}, ${cause}.`;
  const advice =
    problem.scheme.positivity || !('positivity' in schemeOf(problem).options)
      ? ''
      : ' The positivity limiter is off: try scheme.positivity: true.';
  return `${cause} in ${cell}, even with the time step halved ${MOST_HALVINGS} times.${advice}`;
}

/** The scheme cannot take the next step. The simulation still holds the state from before it. */
export class BreakdownError extends RunError {
  override readonly name: string = 'BreakdownError';
  /** The number of the step that failed, and the time at its start. */
  readonly step: number;
  readonly time: number;

  /** @internal */
  constructor(problem: Problem, { steps, time }: Status, lastGood: Frame, breakdown: Breakdown) {
    super(
      `The run broke down in step ${steps + 1}, at t = ${brief(time)}: ${explain(problem, lastGood, breakdown)}`,
    );
    this.step = steps + 1;
    this.time = time;
  }
}
