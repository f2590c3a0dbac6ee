// How large a law's variables are and how fast its waves, in whatever units the case has.

import { axesOf, spacing } from '../../common/grid.ts';
import type { Formula, Problem } from '../../problem/problem.ts';
import { powerOfTwoNear } from '../../schemes/assembly/scales.ts';
import type { Point } from '../sections/states.ts';
import { dependsOn, type Law } from './read.ts';
import { cellSamples, givenSamples, sampleTimes } from './samples.ts';

export interface Sizes {
  /** A power of two for each variable, and for x, y and t. */
  readonly of: Readonly<Record<string, number>>;
  /** That of the fastest wave, and never zero. */
  readonly speed: number;
  /** The most cells that the clock alone, through the speeds or the boundaries, will make a wave cross in unit time. */
  readonly foreseenCrossings: number;
}

/** Where nothing moves at the start, waves are taken to cross this share of a cell in the whole run. */
const LEAST_TRAVEL = 1e-3;

function largest(
  formulas: readonly (Pick<Formula, 'evaluate'> | undefined)[],
  points: readonly Point[],
): number {
  let most = 0;
  for (const formula of formulas) {
    for (const point of points) {
      const size = Math.abs(formula?.evaluate(point) ?? 0);
      if (size > most && size < Infinity) most = size;
    }
  }
  return most;
}

function hasTimedBoundary({ boundaries }: Problem): boolean {
  const formulas = Object.values(boundaries)
    .flat()
    .flatMap((rule) => [rule.where ?? [], rule.kind === 'state' ? Object.values(rule.state) : []].flat());
  return dependsOn(formulas, 't');
}

/**
 * A variable that starts at zero, as a momentum may, is sized by what its flux and its source will make of it. That may
 * in turn set others going. Too small a size does no harm, while too large a one would blunt the WENO weights.
 */
function variableSizes(law: Law, problem: Problem, points: readonly Point[], speed: number): number[] {
  const { grid, source, time } = problem;
  const sizes = law.variables.map((name) => largest([{ evaluate: (point) => point[name] }], points));
  const still = law.variables.filter((_, index) => sizes[index] === 0);
  const width = grid.x[1] - grid.x[0];
  const crossing = Math.min(width / speed, time.end);
  const driven = (index: number, at: readonly Point[]): number => {
    const fluxes = law.directions.map(({ flux }) => flux[index]);
    const sources = [law.source?.[index], source[law.variables[index]]];
    return crossing * Math.max(largest(fluxes, at) / width, largest(sources, at) / grid.nx);
  };
  sizes.forEach((size, index) => (sizes[index] = Math.max(size, driven(index, points))));
  for (let round = 1; round < still.length && sizes.includes(0); round++) {
    const stirred = Object.fromEntries(still.map((name) => [name, sizes[law.variables.indexOf(name)]]));
    const later = points.map((point) => ({ ...point, ...stirred }));
    sizes.forEach((size, index) => (sizes[index] = size || driven(index, later)));
  }
  return sizes;
}

export function sizesOf(law: Law, problem: Problem): Sizes {
  const { grid, time } = problem;
  const isTimed = hasTimedBoundary(problem) || law.directions.some(({ speeds }) => dependsOn(speeds, 't'));
  const cells = cellSamples(problem);
  const points = sampleTimes(problem).flatMap((t) => [
    ...cells.map((point) => ({ ...point, t })),
    ...givenSamples(problem, t),
  ]);
  const fastest = law.directions.map(({ speeds }) => largest(speeds, points));
  const speed = Math.max(...fastest, (LEAST_TRAVEL * spacing(grid, 'x')) / time.end);
  const sizes = [
    ...variableSizes(law, problem, points, speed).map((size, index) => [law.variables[index], size] as const),
    ...axesOf(grid).map((axis) => [axis, Math.max(...grid[axis].map(Math.abs))] as const),
    ['t', time.end] as const,
  ];
  const crossings = axesOf(grid).map((axis, index) => fastest[index] / spacing(grid, axis));
  return {
    of: Object.fromEntries(sizes.map(([name, size]) => [name, powerOfTwoNear(size)])),
    speed,
    foreseenCrossings: isTimed ? Math.max(...crossings) : 0,
  };
}
