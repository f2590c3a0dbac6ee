// Boundary rules at a place, on the host.

import {
  type Axis,
  axisAcross,
  centre,
  type Fields,
  type Grid,
  type Side,
  SIDES_ACROSS,
} from '../common/grid.ts';
import type { Ghost } from '../common/mesh/mesh.ts';
import type { BoundaryRule, Formula, Problem } from './problem.ts';

/** What a boundary's formulas call a variable's value in the nearest cell. No case can spell it. */
export function insideName(variable: string): string {
  return `inside ${variable}`;
}

/** The formulas of a given state, or of a no-slip wall. */
export function valuesOf(rule?: BoundaryRule): Readonly<Record<string, Formula>> | undefined {
  return rule?.kind === 'state' ? rule.state : rule?.kind === 'wall' ? rule.noSlip : undefined;
}

/** Whether an axis's sides are joined from the start. */
export function isPeriodic({ boundaries }: Pick<Problem, 'boundaries'>, axis: Axis): boolean {
  return boundaries[SIDES_ACROSS[axis][0]]?.[0].kind === 'periodic';
}

export function looksInside(rule: BoundaryRule): boolean {
  if (rule.kind !== 'state') return false;
  return Object.entries(rule.state).some(([name, { variables }]) => variables.has(insideName(name)));
}

/** The centre of the ghost cell (i, j), and the nearest cell of the grid. */
function ghostAt(grid: Grid, i: number, j: number): Ghost {
  const within = (index: number, count: number): number => Math.min(Math.max(index, 0), count - 1);
  if (!grid.mesh) {
    const cell = within(j, grid.ny) * grid.nx + within(i, grid.nx);
    return { cell, x: centre(grid, 'x', i), y: centre(grid, 'y', j) };
  }
  const { left, right, bottom, top } = grid.mesh.ghosts;
  return i < 0 ? left![j] : i >= grid.nx ? right![j] : j < 0 ? bottom![i] : top![i];
}

/** What a boundary's formulas see in the ghost cell (i, j), with `fields` in the grid. */
export function ghostPoint(
  grid: Grid,
  fields: Fields,
  i: number,
  j: number,
  t: number,
): Record<string, number> {
  const { cell, x, y } = ghostAt(grid, i, j);
  const point: Record<string, number> = { x, y, t };
  for (const name in fields) point[insideName(name)] = fields[name][cell];
  return point;
}

/** The ghost cell at `along` on a side, `depth` cells out from the first. */
export function ghostCell(grid: Grid, side: Side, along: number, depth: number): [i: number, j: number] {
  const i = side === 'left' ? -1 - depth : side === 'right' ? grid.nx + depth : along;
  const j = side === 'bottom' ? -1 - depth : side === 'top' ? grid.ny + depth : along;
  return [i, j];
}

/** A side's ghost cells, so many layers deep. A mesh has one layer. */
export function* ghostCells(grid: Grid, side: Side, layers: number): Generator<[i: number, j: number]> {
  const count = grid.mesh?.ghosts[side]?.length ?? (axisAcross(side) === 'x' ? grid.ny : grid.nx);
  for (let depth = 0; depth < (grid.mesh ? 1 : layers); depth++)
    for (let along = 0; along < count; along++) yield ghostCell(grid, side, along, depth);
}

export function ruleAt(
  rules: readonly BoundaryRule[],
  point: Readonly<Record<string, number>>,
): BoundaryRule | undefined {
  return rules.findLast(({ where }) => !where || where.evaluate(point) !== 0);
}
