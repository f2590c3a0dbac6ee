// Holds a law against the walls, the solids and the other sides of its case.

import { type Axis, SIDES_ACROSS, spacing } from '../../common/grid.ts';
import { KeyError } from '../../problem/key-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { GHOSTS } from '../../schemes/assembly/layout.ts';
import { schemeOf } from '../../schemes/registry.ts';
import type { Point } from '../sections/states.ts';
import { requireFinite } from './checks.ts';
import type { Probe } from './probe.ts';
import type { Direction } from './read.ts';
import { cellSample, sampleTimes, type SideSample, sideSamples, someOf } from './samples.ts';

/** Two fluxes are the same if they differ by this share of a variable's size times the fastest speed. */
const TOLERANCE = 1e-6;
const MOST_SOLID_FACES = 48;

/** The states of fluid cells, on their faces with solids. */
function besideSolids(problem: Problem, axis: Axis): Point[] {
  const { grid, solid } = problem;
  const faces: [i: number, j: number, way: number][] = [];
  solid?.forEach((isSolid, cell) => {
    const [i, j] = [cell % grid.nx, Math.floor(cell / grid.nx)];
    const [i0, j0] = axis === 'x' ? [i - 1, j] : [i, j - 1];
    if (i0 >= 0 && j0 >= 0 && solid[j0 * grid.nx + i0] !== isSolid)
      faces.push(isSolid ? [i0, j0, 1] : [i, j, -1]);
  });
  return someOf(faces.length, MOST_SOLID_FACES).map((index) => {
    const [i, j, way] = faces[index];
    const point = cellSample(problem, i, j);
    return { ...point, [axis]: point[axis] + (way * spacing(grid, axis)) / 2 };
  });
}

function firstDifference(
  { law, sizes }: Probe,
  one: readonly number[],
  other: readonly number[],
): string | undefined {
  return law.variables.find((_, index) => Math.abs(one[index] - other[index]) > TOLERANCE * sizes.speed);
}

/** A wall is a mirror. Nothing crosses it only if the mirror image of a flow has the mirror image of its flux. */
function checkWalls(probe: Probe, direction: Direction, sides: readonly SideSample[]): void {
  const { law, problem } = probe;
  const { axis, wallSigns } = direction;
  if (!wallSigns) {
    const side = SIDES_ACROSS[axis].find((name) =>
      problem.boundaries[name]!.some(({ kind }) => kind === 'wall'),
    );
    if (!side && !problem.solid) return;
    const reason = `a wall needs the law to say which variables it reverses, in system.reverses.${axis}`;
    throw new KeyError(side ? ['boundary', side] : ['solids'], reason);
  }
  const walls = sides.filter(({ rule }) => rule?.kind === 'wall').map(({ inside }) => inside);
  for (const point of [...walls, ...besideSolids(problem, axis)].flatMap((at) => probe.withStirred(at))) {
    const image = { ...point };
    law.variables.forEach((name, index) => (image[name] *= wallSigns[index]));
    const mirrored = probe.fluxAt(direction, point).map((flux, index) => -wallSigns[index] * flux);
    const name = firstDifference(probe, probe.fluxAt(direction, image), mirrored);
    if (!name) continue;
    const must = wallSigns[law.variables.indexOf(name)] > 0 ? 'change its sign' : 'leave it as it is';
    const finding = `makes no wall: reversing these variables must, for the flux of ${name}, ${must}, but does not`;
    throw probe.fault(['system', 'reverses', axis], finding, point);
  }
}

function checkPeriod(probe: Probe, direction: Direction, sides: readonly SideSample[]): void {
  const { axis } = direction;
  for (const { rule, inside } of sides) {
    if (rule?.kind !== 'periodic') continue;
    for (const point of probe.withStirred(inside)) {
      const [low, high] = probe.problem.grid[axis].map((end) =>
        probe.fluxAt(direction, { ...point, [axis]: end }),
      );
      const name = firstDifference(probe, low, high);
      const finding = `the sides are periodic, but the flux of ${name} differs between them`;
      if (name) throw probe.fault(['system', 'flux', axis], finding, point);
    }
  }
}

/** A-WENO's correction takes the flux at the centres of the ghost cells too. */
function checkBeyond(probe: Probe, { axis, flux, speeds }: Direction, sides: readonly SideSample[]): void {
  const depth = schemeOf(probe.problem).values === 'points' ? GHOSTS - 0.5 : 0;
  for (const { side, inside } of sides) {
    requireFinite(probe, [...flux, ...speeds], inside);
    const way = side === SIDES_ACROSS[axis][0] ? -1 : 1;
    const ghost = { ...inside, [axis]: inside[axis] + way * depth * spacing(probe.problem.grid, axis) };
    requireFinite(probe, flux, ghost, `the aweno method needs it up to ${GHOSTS} cells outside the domain`);
  }
}

export function checkSides(probe: Probe): void {
  const samples = sampleTimes(probe.problem)
    .slice(0, 3)
    .flatMap((t) => sideSamples(probe.problem, t));
  for (const direction of probe.law.directions) {
    const sides = samples.filter(({ side }) => SIDES_ACROSS[direction.axis].includes(side));
    for (const check of [checkWalls, checkPeriod, checkBeyond]) check(probe, direction, sides);
  }
}
