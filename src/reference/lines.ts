// The grid as lines of points along one axis, with their ghost points. States on a line along y have their
// momenta swapped, so that the same face flux serves both directions.

import { type Axis, cellsAlong, type Side } from '../common/grid.ts';
import { ghostCell, ghostPoint, ruleAt } from '../problem/boundary.ts';
import type { Problem } from '../problem/problem.ts';
import type { Point } from './face.ts';
import { type Gas, reflect, swapAxes } from './gas.ts';

const GHOSTS = 3;

/** One entry a cell, row after row; nothing in a solid. */
export type Field = readonly (Point | undefined)[];

/** Stops a step. `fault` numbers the system's faults from one; zero is a ghost cell that no rule covers. */
export class BadCell extends Error {
  constructor(
    readonly cell: { i: number; j: number },
    readonly fault: number,
  ) {
    super('A cell has no physical state.');
  }
}

export function faultOf(gas: Gas, point: Point): number {
  if (![...point.gas, ...point.tracers].every(Number.isFinite)) return 1;
  if (!(point.gas[0] > 0)) return 2;
  return gas.isPhysical(point.gas) ? 0 : 3;
}

/** Its own inverse. */
export function oriented(point: Point, axis: Axis): Point {
  return axis === 'x' ? point : { gas: swapAxes(point.gas), tracers: point.tracers };
}

export function mirrored(point: Point): Point {
  return { gas: reflect(point.gas), tracers: point.tracers };
}

export interface Line {
  /** The ghost points before, the cells, and the ghost points after. */
  readonly points: Field;
  /** The ghost points whose state the case gives. */
  readonly given: readonly Point[];
}

export function cellOnLine(axis: Axis, line: number, position: number): { i: number; j: number } {
  return axis === 'x' ? { i: position, j: line } : { i: line, j: position };
}

export function lineOf(problem: Problem, gas: Gas, field: Field, axis: Axis, line: number, t: number): Line {
  const { grid } = problem;
  const count = cellsAlong(grid, axis);
  const cells = Array.from({ length: count }, (_, position) => {
    const { i, j } = cellOnLine(axis, line, position);
    const point = field[j * grid.nx + i];
    return point && oriented(point, axis);
  });
  const given: Point[] = [];

  const ghost = (side: Side, depth: number): Point | undefined => {
    const atStart = side === 'left' || side === 'bottom';
    const inward = (steps: number): Point | undefined => cells[atStart ? steps : count - 1 - steps];
    const cell = cellOnLine(axis, line, atStart ? -1 - depth : count + depth);
    const place = ghostPoint(grid, {}, ...ghostCell(grid, side, line, depth), t);
    const rule = ruleAt(problem.boundaries[side] ?? [], place);
    if (!rule) throw new BadCell(cell, 0);
    if (rule.kind === 'periodic') return inward(count - 1 - (depth % count));
    if (rule.kind === 'wall') {
      // A grid thinner than its ghost layer is mirrored more than once.
      const folded = depth % (2 * count);
      const image = inward(Math.min(folded, 2 * count - 1 - folded));
      return image && folded < count ? mirrored(image) : image;
    }
    if (rule.kind !== 'state' || !inward(0)) return inward(0);

    const valueOf = (name: string): number => rule.state[name]?.evaluate(place) ?? 0;
    const state = gas.fromPrimitive(valueOf('rho'), valueOf('u'), valueOf('v'), valueOf('p'));
    const point = oriented(
      { gas: state, tracers: problem.tracers.map((name) => state[0] * valueOf(name)) },
      axis,
    );
    if (faultOf(gas, point)) throw new BadCell(cell, faultOf(gas, point));
    given.push(point);
    return point;
  };

  const layer = (side: Side): Field => Array.from({ length: GHOSTS }, (_, depth) => ghost(side, depth));
  const [before, after] = axis === 'x' ? [layer('left'), layer('right')] : [layer('bottom'), layer('top')];
  return { points: [...before.toReversed(), ...cells, ...after], given };
}

/**
 * The six points from `first` on. Beyond a solid wall they are the mirror image of the fluid before it, again
 * and again where the gap is narrow. Nothing if both of the face's cells are solid.
 */
export function stencilAt(points: Field, first: number): Point[] | undefined {
  const six = points.slice(first, first + 2 * GHOSTS);
  if (!six[2] && !six[3]) return undefined;
  const leftSolid = six.slice(0, GHOSTS).lastIndexOf(undefined);
  const rightSolid = six.indexOf(undefined, GHOSTS);
  const pointAt = (index: number): Point => {
    if (leftSolid >= 0 && index <= leftSolid) return mirrored(pointAt(2 * leftSolid + 1 - index));
    if (rightSolid >= 0 && index >= rightSolid) return mirrored(pointAt(2 * rightSolid - 1 - index));
    return six[index]!;
  };
  return six.map((_, index) => pointAt(index));
}
