// Holds a law's speeds and eigenvectors against its own flux, on the states that the case starts from.

import { range } from 'd3-array';
import { brief } from '../../common/describe.ts';
import { cellsAlong } from '../../common/grid.ts';
import { forEachCell, type Point } from '../sections/states.ts';
import {
  applied,
  firstDependentRow,
  largestOf,
  type Matrix,
  normOf,
  rightmostEigenvalue,
  scaledBy,
  topmostEigenvalue,
} from './matrices.ts';
import { type Probe, roughly } from './probe.ts';
import { dependsOn, type Direction, type Term } from './read.ts';
import { cellSample, sampleTimes, sideSamples, someOf } from './samples.ts';

/** Speeds may fall short by this share of the fastest wave, so that a rounded bound passes. */
const SPEED_SLACK = 0.01;
/** What differences may be wrong by, as a share of the Jacobian's norm. */
const JACOBIAN_ERROR = 2e-3;
/** Eigenvectors of unit size that come this close to a combination of one another cannot be inverted. */
const LEAST_INDEPENDENCE = 1e-9;
/** Of a scalar law: which neighbours count as a jump, how many are tried, and how far the waves between may stray. */
const JUMPS = { share: 0.1, most: 24, states: 16, slack: 0.1 };

export function requireFinite(probe: Probe, terms: readonly Term[], point: Point, advice?: string): void {
  for (const term of terms) {
    const value = term.evaluate(point);
    if (!Number.isFinite(value)) throw probe.fault(term.path, `is ${value}`, point, advice);
  }
}

function checkOrder(probe: Probe, { axis, speeds }: Direction, point: Point): void {
  const [slowest, fastest] = [speeds[0].evaluate(point), speeds[1].evaluate(point)];
  if (!(slowest > fastest + 1e-12 * probe.sizes.speed)) return;
  const finding = `the slowest wave comes first, but ${brief(slowest)} is more than ${brief(fastest)}`;
  throw probe.fault(['system', 'speeds', axis], finding, point);
}

function checkEveryCell(probe: Probe): void {
  const { directions, source = [], variables } = probe.law;
  const { grid, initial, solid } = probe.problem;
  const terms = [...directions.flatMap(({ flux, speeds }) => [...flux, ...speeds]), ...source];
  const check = (point: Point): void => {
    requireFinite(probe, terms, point);
    for (const direction of directions) checkOrder(probe, direction, point);
  };
  forEachCell(grid, 0, (point, cell) => {
    if (solid?.[cell]) return;
    for (const name of variables) point[name] = initial[name][cell];
    check(point);
  });
  probe.starting.forEach(check);
}

function checkSpeeds(probe: Probe, direction: Direction, point: Point, jacobian: Matrix): void {
  const { axis, speeds } = direction;
  const [slowest, fastest] = [-rightmostEigenvalue(scaledBy(jacobian, -1)), rightmostEigenvalue(jacobian)];
  const size = normOf(jacobian);
  const slack = SPEED_SLACK * Math.max(-slowest, fastest) + JACOBIAN_ERROR * size;
  const growth = topmostEigenvalue(jacobian);
  if (growth > slack) {
    const finding = `the law is not hyperbolic: a wave's speed has the imaginary part ${roughly(growth, size)}`;
    throw probe.fault(['system', 'flux', axis], finding, point);
  }
  checkOrder(probe, direction, point);
  const [low, high] = speeds.map((term) => term.evaluate(point));
  if (!(low > slowest + slack || high < fastest - slack)) return;
  const waves = `those of the flux run from ${roughly(slowest, size)} to ${roughly(fastest, size)}`;
  const finding = `do not bound the waves: they are ${brief(low)} and ${brief(high)}, but ${waves}`;
  throw probe.fault(['system', 'speeds', axis], finding, point);
}

function checkWaves(probe: Probe, { waves = [] }: Direction, point: Point, jacobian: Matrix): void {
  const { law, sizes } = probe;
  const size = normOf(jacobian);
  const vectors = waves.map(({ speed, vector, path }) => {
    requireFinite(probe, [speed, ...vector], point);
    const sized = vector.map((term, index) => term.evaluate(point) / sizes.of[law.variables[index]]);
    if (largestOf(sized) === 0) throw probe.fault([...path, 'vector'], 'is zero', point);
    const unit = sized.map((value) => value / largestOf(sized));
    const image = applied(jacobian, unit);
    const fits = (eigenvalue: number): boolean =>
      largestOf(image.map((value, index) => value - eigenvalue * unit[index])) <= JACOBIAN_ERROR * size;
    if (fits(speed.evaluate(point))) return unit;
    const lead = unit.findIndex((value) => Math.abs(value) === 1);
    const own = image[lead] / unit[lead];
    if (!fits(own)) throw probe.fault([...path, 'vector'], "is no eigenvector of the flux's Jacobian", point);
    const finding = `is ${brief(speed.evaluate(point))}, but this eigenvector moves at ${roughly(own, size)}`;
    throw probe.fault(speed.path, finding, point);
  });
  const repeated = firstDependentRow(vectors, LEAST_INDEPENDENCE);
  if (repeated < 0) return;
  const finding = 'is a combination of the eigenvectors before it, so they do not diagonalise the flux';
  throw probe.fault([...waves[repeated].path, 'vector'], finding, point);
}

/** Pairs of neighbours along an axis, and boundary states with the cells beside them, that differ much. */
function jumpsOf({ law, problem, sizes }: Probe, { axis }: Direction): [Point, Point][] {
  const { grid, initial } = problem;
  const [name] = law.variables;
  const isJump = (a: number, b: number): boolean => Math.abs(a - b) > JUMPS.share * sizes.of[name];
  const stride = axis === 'x' ? 1 : grid.nx;
  const cells: number[] = [];
  initial[name].forEach((value, cell, values) => {
    const hasNeighbour = Math.floor(cell / stride) % cellsAlong(grid, axis) > 0;
    if (hasNeighbour && isJump(value, values[cell - stride])) cells.push(cell);
  });
  const at = (cell: number): Point => cellSample(problem, cell % grid.nx, Math.floor(cell / grid.nx));
  return [
    ...someOf(cells.length, JUMPS.most).map((k): [Point, Point] => [at(cells[k]), at(cells[k] - stride)]),
    ...sideSamples(problem, 0).flatMap(({ inside, given }): [Point, Point][] =>
      given && isJump(inside[name], given[name]) ? [[inside, given]] : [],
    ),
  ];
}

/** A flux that is not convex has faster waves between two states than in either, which the schemes would not see. */
function checkAcrossJumps(probe: Probe, direction: Direction): void {
  const [name] = probe.law.variables;
  for (const [one, other] of jumpsOf(probe, direction)) {
    const between = (share: number): Point => ({
      ...one,
      [name]: one[name] + share * (other[name] - one[name]),
    });
    const given = [0, 1].flatMap((share) => direction.speeds.map((term) => term.evaluate(between(share))));
    const [low, high] = [Math.min(...given, 0), Math.max(...given, 0)];
    const waves = range(1, JUMPS.states).map((k) => {
      const point = between(k / JUMPS.states);
      const speed = probe.jacobianAt(direction, point)?.[0][0] ?? 0;
      return { point, speed, excess: Math.max(low - speed, speed - high) };
    });
    const { point, speed, excess } = waves.reduce((worst, wave) =>
      wave.excess > worst.excess ? wave : worst,
    );
    if (excess <= JUMPS.slack * Math.max(-low, high, Math.abs(speed))) continue;
    const jump = `the jump from ${brief(other[name])} to ${brief(one[name])}`;
    const finding = `do not bound the waves inside ${jump}: one moves at ${roughly(speed, Math.abs(speed))}`;
    const advice = 'a flux that is not convex needs bounds that hold for all states between';
    throw probe.fault(['system', 'speeds', direction.axis], finding, point, advice);
  }
}

export function checkDirections(probe: Probe): void {
  checkEveryCell(probe);
  const times = sampleTimes(probe.problem);
  for (const direction of probe.law.directions) {
    const { flux, speeds, waves = [] } = direction;
    const terms = [...flux, ...speeds, ...waves.flatMap(({ speed, vector }) => [speed, ...vector])];
    const later = probe.starting.map((point, index) => ({ ...point, t: times[index % times.length] }));
    const points = [...probe.starting, ...later].flatMap((point) => probe.withStirred(point));
    // Most data have few different states, and most laws depend on nothing else.
    const names = Object.keys(points[0]).filter((name) => dependsOn(terms, name));
    const seen = new Set<string>();
    for (const point of points) {
      const key = names.map((name) => point[name]).join();
      const jacobian = !seen.has(key) && probe.jacobianAt(direction, point);
      seen.add(key);
      if (!jacobian) continue;
      checkSpeeds(probe, direction, point, jacobian);
      checkWaves(probe, direction, point, jacobian);
    }
    if (probe.law.variables.length === 1) checkAcrossJumps(probe, direction);
  }
}
