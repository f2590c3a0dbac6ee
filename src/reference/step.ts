// One time step of the reference scheme: (2.1) and Remarks 2.1-2.3 of Wang, Don, Kurganov and Liu (2023).
// This folder is the kernels' twin in plain float64, written to be read beside the paper and not to be fast.

import { axesOf, type Axis, cellsAlong, centre, spacing } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import { faceFlux, type Point, type Tally } from './face.ts';
import { each, Gas, swapAxes } from './gas.ts';
import {
  BadCell,
  cellOnLine,
  faultOf,
  type Field,
  type Line,
  lineOf,
  mirrored,
  oriented,
  stencilAt,
} from './lines.ts';
import { repairEnergy } from './positivity.ts';

type Speeds = Record<Axis, number>;

/** SSP-RK3: each stage gives Uⁿ + weight (U − Uⁿ + Δt L(U)), with L taken at tⁿ + fraction Δt. */
const STAGES = [
  { weight: 1, fraction: 0 },
  { weight: 1 / 4, fraction: 1 },
  { weight: 2 / 3, fraction: 1 / 2 },
];

/** Applies a formula to each component of the gas and to each tracer. */
function combine(a: Point, b: Point, formula: (a: number, b: number) => number): Point {
  return {
    gas: each((k) => formula(a.gas[k], b.gas[k])),
    tracers: a.tracers.map((amount, k) => formula(amount, b.tracers[k])),
  };
}

function sum(a: Point, b: Point): Point {
  return combine(a, b, (first, second) => first + second);
}

export class ReferenceScheme {
  static readonly stagesPerStep = STAGES.length;
  private readonly gas: Gas;

  constructor(
    private readonly problem: Problem,
    private readonly tracerScales: readonly number[],
  ) {
    this.gas = new Gas(problem.parameters.gamma);
  }

  /** The fastest wave along each axis, over the cells and the given boundary states. */
  topSpeeds(field: Field, time: number): Speeds {
    const given = axesOf(this.problem.grid).flatMap((axis) =>
      this.lines(field, axis, time).flatMap((line) => line.given.map((point) => oriented(point, axis))),
    );
    const speeds = { x: 0, y: 0 };
    for (const point of [...field, ...given]) {
      if (!point) continue;
      speeds.x = Math.max(speeds.x, this.gas.topSpeed(point.gas));
      speeds.y = Math.max(speeds.y, this.gas.topSpeed(swapAxes(point.gas)));
    }
    return speeds;
  }

  stableStep(speeds: Speeds): number {
    const { grid, scheme } = this.problem;
    return scheme.cfl * Math.min(...axesOf(grid).map((axis) => spacing(grid, axis) / speeds[axis]));
  }

  /** Throws `BadCell` if any stage leaves a cell without a physical state. */
  step(start: Field, time: number, timeStep: number, speeds: Speeds, tally: Tally): Field {
    const { grid, symmetry } = this.problem;
    const crossings = axesOf(grid).reduce((total, axis) => total + speeds[axis] / spacing(grid, axis), 0);
    const end = STAGES.reduce((field: Field, { weight, fraction }) => {
      const stageTime = time + fraction * timeStep;
      const differences = axesOf(grid).map((axis) =>
        this.fluxDifferences(field, axis, stageTime, (2 * timeStep * crossings) / speeds[axis], tally),
      );
      return field.map((point, index) => {
        const old = start[index];
        if (!point || !old) return undefined;
        const cell = { i: index % grid.nx, j: Math.floor(index / grid.nx) };
        const rate = [
          ...differences.map((along) => along[index]),
          this.source(point, cell, stageTime),
        ].reduce(sum);
        const gained = combine(point, old, (now, before) => now - before);
        const change = combine(gained, rate, (gain, slope) => weight * (gain + timeStep * slope));
        return this.checked(sum(old, change), cell, tally);
      });
    }, start);
    return symmetry?.enforce === 'always' ? this.symmetrised(end, symmetry.mirror) : end;
  }

  private lines(field: Field, axis: Axis, time: number): Line[] {
    const length = cellsAlong(this.problem.grid, axis === 'x' ? 'y' : 'x');
    return Array.from({ length }, (_, line) => lineOf(this.problem, this.gas, field, axis, line, time));
  }

  /** −(F[j+½] − F[j−½]) / Δx for each fluid cell. */
  private fluxDifferences(field: Field, axis: Axis, time: number, reach: number, tally: Tally): Point[] {
    const { grid, scheme } = this.problem;
    const step = spacing(grid, axis);
    const setting = { ...scheme, reach, smoothJump: (step / scheme.referenceLength) ** 2 };
    const differences = new Array<Point>(field.length);
    this.lines(field, axis, time).forEach(({ points }, line) => {
      let behind: Point | undefined;
      for (let face = 0; face <= cellsAlong(grid, axis); face++) {
        const stencil = stencilAt(points, face);
        const ahead = stencil && faceFlux(this.gas, stencil, setting, this.tracerScales, tally);
        if (behind && ahead) {
          const { i, j } = cellOnLine(axis, line, face - 1);
          const difference = combine(behind, ahead, (entering, leaving) => (entering - leaving) / step);
          differences[j * grid.nx + i] = oriented(difference, axis);
        }
        behind = ahead;
      }
    });
    return differences;
  }

  /** Gravity and the case's own source terms. */
  private source(point: Point, { i, j }: { i: number; j: number }, t: number): Point {
    const { grid, parameters, source, system, tracers } = this.problem;
    const { gravityX = 0, gravityY = 0 } = parameters;
    const [rho, m, n] = point.gas;
    const gravity = [0, rho * gravityX, rho * gravityY, m * gravityX + n * gravityY];
    const place = { x: centre(grid, 'x', i), y: centre(grid, 'y', j), t };
    const scope: Record<string, number> = {
      rho,
      u: m / rho,
      v: n / rho,
      p: this.gas.pressure(point.gas),
      ...place,
    };
    tracers.forEach((name, k) => (scope[name] = point.tracers[k] / rho));
    const termOf = (name: string): number => source[name]?.evaluate(scope) ?? 0;
    return { gas: each((k) => gravity[k] + termOf(system.conserved[k].name)), tracers: tracers.map(termOf) };
  }

  private checked(stepped: Point, cell: { i: number; j: number }, tally: Tally): Point {
    const point = { gas: repairEnergy(stepped.gas), tracers: stepped.tracers };
    const fault = faultOf(this.gas, point);
    if (fault) throw new BadCell(cell, fault);
    if (point.gas !== stepped.gas) tally.energyRepairs++;
    return point;
  }

  private symmetrised(field: Field, mirror: Axis | 'diagonal'): Field {
    const { nx, ny } = this.problem.grid;
    return field.map((point, index) => {
      const [i, j] = [index % nx, Math.floor(index / nx)];
      const twin =
        field[{ x: j * nx + (nx - 1 - i), y: (ny - 1 - j) * nx + i, diagonal: i * nx + j }[mirror]];
      if (!point || !twin) return point;
      const image =
        mirror === 'diagonal' ? oriented(twin, 'y') : oriented(mirrored(oriented(twin, mirror)), mirror);
      return combine(point, image, (own, other) => (own + other) / 2);
    });
  }
}
