// A check runs cases and holds what it measures against values that did not come from machstem.

import { rounded } from '../../common/describe.ts';
import type { Solution } from '../solve.ts';

export interface Finding {
  readonly name: string;
  readonly measured: number;
  /** The expected value with its tolerance, or the bound, in words. */
  readonly expected: string;
  readonly source: string;
  readonly passed: boolean;
  /** A published figure that could not be reproduced, or is too loose to test. It is shown beside ours, and tests nothing. */
  readonly noted?: true;
}

/** Solves a built-in case or a case object to its end, or for so many steps, with overrides by dotted key. */
export type Solve = (
  problem: string | object,
  overrides?: Record<string, unknown>,
  steps?: number,
) => Promise<Solution>;

export interface Check {
  /** Unique within its method. */
  readonly name: string;
  /** Runs on the CPU in float64, whichever backend the others use. */
  readonly float64?: boolean;
  /** Too slow for the usual run; `--full` adds it. */
  readonly full?: boolean;
  /** Takes a second or so, and is part of the tests too. */
  readonly small?: boolean;
  run(solve: Solve): Promise<Finding[]>;
}

export function formatFigure(value: number): string {
  const size = Math.abs(value);
  return size === 0 || (size >= 1e-2 && size < 1e5) ? `${rounded(value, 5)}` : value.toExponential(2);
}

/** The expectations that can be had from one source. NaN meets none of them. */
export class Source {
  constructor(private readonly title: string) {}

  withinShare(name: string, measured: number, value: number, share: number): Finding {
    const passed = Math.abs(measured - value) <= share * Math.abs(value);
    return this.finding(name, measured, `${formatFigure(value)} ± ${formatFigure(100 * share)}%`, passed);
  }

  within(name: string, measured: number, value: number, distance: number): Finding {
    const passed = Math.abs(measured - value) <= distance;
    return this.finding(name, measured, `${formatFigure(value)} ± ${formatFigure(distance)}`, passed);
  }

  exactly(name: string, measured: number, value: number): Finding {
    return this.finding(name, measured, `exactly ${formatFigure(value)}`, measured === value);
  }

  below(name: string, measured: number, bound: number): Finding {
    return this.finding(name, measured, `under ${formatFigure(bound)}`, measured < bound);
  }

  above(name: string, measured: number, bound: number): Finding {
    return this.finding(name, measured, `over ${formatFigure(bound)}`, measured > bound);
  }

  notReproduced(name: string, measured: number, value: number): Finding {
    return { ...this.finding(name, measured, `${formatFigure(value)}, not reproduced`, true), noted: true };
  }

  guide(name: string, measured: number, value: number): Finding {
    return { ...this.finding(name, measured, `${formatFigure(value)}, as a guide`, true), noted: true };
  }

  private finding(name: string, measured: number, expected: string, passed: boolean): Finding {
    return { name, measured, expected, source: this.title, passed };
  }
}

export const EXACT = new Source('exact solution');

/** For methods whose papers print no tables: a separate float64 program, written from the same formulas. */
export const INDEPENDENT = new Source('independent code');
