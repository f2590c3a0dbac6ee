// The states that a law is sure to meet: those of the initial data and of the boundaries.

import { range } from 'd3-array';
import { brief, describePoint } from '../../common/describe.ts';
import { axisAcross, type Grid, type Side } from '../../common/grid.ts';
import { ghostCell, ghostPoint, ruleAt } from '../../problem/boundary.ts';
import type { BoundaryRule, Problem } from '../../problem/problem.ts';
import { type Point, pointAt } from '../sections/states.ts';
import type { Law } from './read.ts';

const MOST_CELLS = 96;
const MOST_ALONG_A_SIDE = 12;
const TIMES = 32;
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** From zero to one, evenly spread, and in step with no period. */
function scattered(count: number): number[] {
  return range(count).map((index) => (index * GOLDEN_SHARE) % 1);
}

/** All the numbers below `count`, or as many as `most` of them. */
export function someOf(count: number, most: number): number[] {
  return count <= most ? range(count) : scattered(most).map((share) => Math.floor(share * count));
}

/** From the start to the end of the run. */
export function sampleTimes({ time }: Problem): number[] {
  return [...scattered(TIMES), 1].map((share) => share * time.end);
}

/** A cell's place, and its state at the start. */
export function cellSample({ grid, initial }: Problem, i: number, j: number): Point {
  const point = pointAt(grid, i, j, 0);
  for (const name in initial) point[name] = initial[name][j * grid.nx + i];
  return point;
}

/** Fluid cells from all over the grid, and those where a variable is at its least or its greatest. */
export function cellSamples(problem: Problem): Point[] {
  const { grid, initial, solid } = problem;
  const extremes = Object.values(initial).flatMap((values) => {
    let [low, high] = [0, 0];
    values.forEach((value, cell) => {
      if (value < values[low] || solid?.[low]) low = cell;
      if (value > values[high] || solid?.[high]) high = cell;
    });
    return [low, high];
  });
  return [...new Set([...extremes, ...someOf(grid.nx * grid.ny, MOST_CELLS)])]
    .filter((cell) => !solid?.[cell])
    .map((cell) => cellSample(problem, cell % grid.nx, Math.floor(cell / grid.nx)));
}

export interface SideSample {
  readonly side: Side;
  readonly rule?: BoundaryRule;
  /** The state of the nearest cell, on the side itself. */
  readonly inside: Point;
  /** The boundary's own state there, if it has one. */
  readonly given?: Point;
}

function sideSample(problem: Problem, side: Side, along: number, t: number): SideSample {
  const { grid, initial, boundaries } = problem;
  const ghost = ghostPoint(grid, initial, ...ghostCell(grid, side, along, 0), t);
  const cell = cellSample(problem, ...ghostCell(grid, side, along, -1));
  const inside = { ...cell, x: (cell.x + ghost.x) / 2, y: (cell.y + ghost.y) / 2, t };
  const rule = ruleAt(boundaries[side]!, ghost);
  if (rule?.kind !== 'state') return { side, rule, inside };
  const values = Object.entries(rule.state).map(
    ([name, formula]) => [name, formula.evaluate(ghost)] as const,
  );
  return { side, rule, inside, given: { ...inside, ...Object.fromEntries(values) } };
}

/** Places along each side that has fluid beside it. */
export function sideSamples(problem: Problem, t: number): SideSample[] {
  const { grid, boundaries } = problem;
  return (Object.keys(boundaries) as Side[])
    .flatMap((side) =>
      someOf(axisAcross(side) === 'x' ? grid.ny : grid.nx, MOST_ALONG_A_SIDE).map((along) =>
        sideSample(problem, side, along, t),
      ),
    )
    .filter(({ inside }) => !Object.values(inside).some(Number.isNaN));
}

export function givenSamples(problem: Problem, t: number): Point[] {
  return sideSamples(problem, t).flatMap(({ given }) => (given ? [given] : []));
}

export function describeSample({ variables }: Law, { dimensions }: Grid, point: Point): string {
  const state = variables.map((name) => `${name} = ${brief(point[name])}`).join(', ');
  return `for ${state} at ${describePoint(dimensions, point)}${point.t > 0 ? `, t = ${brief(point.t)}` : ''}`;
}
