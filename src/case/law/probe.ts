// A law beside the data of its case, as the checks of it see them.

import { brief } from '../../common/describe.ts';
import { KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Point } from '../sections/states.ts';
import { type Matrix, normOf } from './matrices.ts';
import { type Direction, isVariable, type Law } from './read.ts';
import { cellSamples, describeSample, givenSamples } from './samples.ts';
import type { Sizes } from './sizes.ts';

/** As shares of a variable's size. */
const DIFFERENCE_STEP = 1e-6;
const STIR = 0.1;
/** A flux has a kink where its differences to the two sides part by more than this share. */
const KINK = 1e-3;

export class Probe {
  /** States of the initial data, and of the boundaries at the start. */
  readonly starting: readonly Point[];
  private readonly still: readonly string[];

  constructor(
    readonly law: Law,
    readonly problem: Problem,
    readonly sizes: Sizes,
  ) {
    this.starting = [...cellSamples(problem), ...givenSamples(problem, 0)];
    this.still = law.variables.filter((name) => this.starting.every((point) => point[name] === 0));
  }

  /** The point, and the same with the variables that start at zero set going: most slips hide in a fluid at rest. */
  withStirred(point: Point): Point[] {
    const { law, sizes, still } = this;
    const stirred = { ...point };
    still.forEach((name, index) => (stirred[name] = (STIR * sizes.of[name]) / Math.sqrt(index + 1)));
    const terms = law.directions.flatMap(({ flux, speeds }) => [...flux, ...speeds]);
    const isPossible =
      law.positive.every((term) => term.evaluate(stirred) > 0) &&
      terms.every((term) => Number.isFinite(term.evaluate(stirred)));
    return still.length > 0 && isPossible ? [point, stirred] : [point];
  }

  /** Each variable's flux over its size, which makes it a speed. */
  fluxAt({ flux }: Direction, point: Point): number[] {
    return flux.map((term, index) => term.evaluate(point) / this.sizes.of[this.law.variables[index]]);
  }

  /** Of the flux, with each variable over its size, by central differences. Nothing where the flux has a kink. */
  jacobianAt(direction: Direction, point: Point): Matrix | undefined {
    const { law, sizes } = this;
    const here = this.fluxAt(direction, point);
    const [ahead, behind] = [1, -1].map((way) =>
      law.variables.map((name) => {
        const isPositive = law.positive.some((term) => isVariable(term, name));
        const step = way * DIFFERENCE_STEP * (isPositive ? point[name] / sizes.of[name] : 1);
        const there = this.fluxAt(direction, { ...point, [name]: point[name] + step * sizes.of[name] });
        return there.map((value, index) => (value - here[index]) / step);
      }),
    );
    const mixed = (sign: number): Matrix =>
      here.map((_, row) => ahead.map((column, index) => (column[row] + sign * behind[index][row]) / 2));
    const jacobian = mixed(1);
    return normOf(mixed(-1)) <= KINK * normOf(jacobian) && normOf(jacobian) < Infinity ? jacobian : undefined;
  }

  fault(path: KeyPath, finding: string, point: Point, advice?: string): KeyError {
    const where = describeSample(this.law, this.problem.grid, point);
    return new KeyError(path, `${finding} ${where}${advice ? `; ${advice}` : ''}`);
  }
}

/** To the digits that differences can be trusted for, beside a value of this size. */
export function roughly(value: number, size: number): string {
  const unit = 10 ** (Math.floor(Math.log10(size)) - 3);
  return brief(Math.round(value / unit) * unit);
}
