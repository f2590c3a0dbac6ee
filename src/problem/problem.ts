// A case after it has been read and checked: everything a solver needs, in float64 and in the user's units.

import type { Fields, Grid, Side } from '../common/grid.ts';
import type { Node } from '../common/legendre.ts';
import type { Place } from '../common/mesh/block.ts';
import type { SchemeSettings } from './options.ts';
import type { Parameters, System } from './system.ts';

/** A parsed formula with the case's parameters folded in. A condition is a formula that is one or zero. */
export interface Formula {
  /** The names it still depends on: `x`, `y`, `t` and, in a source term, the primitive variables and tracers. */
  readonly variables: ReadonlySet<string>;
  evaluate(scope: Readonly<Record<string, number>>): number;
  /**
   * A WGSL expression of type `f32`, given an expression for each variable. It holds no text from the case,
   * and may call the functions in shaders/common/formulas.wgsl.
   */
  toWgsl(variables: Readonly<Record<string, string>>): string;
}

/** What a wall imposes on a viscous gas, taken on the wall itself. A temperature of zero makes it adiabatic. */
export type NoSlip = Readonly<Record<'u' | 'v' | 'temperature', Formula>>;

/** `where` and `state` are taken at the centre of each ghost cell, at the time of each Runge-Kutta stage. A state may also use the nearest cell's variables. */
export type BoundaryRule = { readonly where?: Formula } & (
  | { readonly kind: 'outflow' | 'periodic' }
  | { readonly kind: 'wall'; readonly noSlip?: NoSlip }
  | { readonly kind: 'state'; readonly state: Readonly<Record<string, Formula>> }
);

/** Whether an unknown is the value at a cell's centre, or the mean over the cell. */
export type CellValues = 'points' | 'averages';

export interface Symmetry {
  /** `x` swaps left and right, `y` bottom and top, `diagonal` the two axes. */
  readonly mirror: 'x' | 'y' | 'diagonal';
  readonly enforce: 'start' | 'always';
}

/** A case at one value of the random variable, with that value's weight in a mean. */
export interface Realisation extends Node {
  readonly problem: Problem;
}

export interface Problem {
  readonly name: string;
  readonly title?: string;
  readonly system: System;
  /** The system's parameters, defaults included, and the user's own. */
  readonly parameters: Parameters;
  readonly grid: Grid;
  /** Names of passive tracers: amounts per unit mass that the flow carries. */
  readonly tracers: readonly string[];
  /**
   * Every visible primitive variable and tracer, as values at the centres or as averages, whichever the method takes.
   * Already symmetric where the case asks. NaN in solid cells.
   */
  readonly initial: Fields;
  /** The same at a place in one of the case's own cells, in the order of `initial`. The array is reused by the next call. */
  readonly initialAt: (cell: number, place: Place) => readonly number[];
  /** One in solid cells. Absent when there are none. */
  readonly solid?: Uint8Array;
  /**
   * For each side, the last rule whose `where` holds applies; 1-D has no bottom or top. A periodic rule stands
   * alone. A `state` has every visible primitive variable and tracer.
   */
  readonly boundaries: Readonly<Partial<Record<Side, readonly BoundaryRule[]>>>;
  /** Added to the rate of change of the conserved variable, or of density times the tracer, of that name. */
  readonly source: Readonly<Record<string, Formula>>;
  /** The share of each of those that is taken away in a unit of time. */
  readonly damping: Readonly<Record<string, Formula>>;
  readonly scheme: SchemeSettings;
  readonly symmetry?: Symmetry;
  readonly time: {
    readonly end: number;
    /** Increasing, and strictly between zero and `end`. */
    readonly outputs: readonly number[];
    readonly maxStep?: number;
  };
  readonly output: {
    /** Derived fields to write beside the primitive variables. */
    readonly fields: readonly string[];
    /** What the picture shows, on which scale, and how many times larger than x it draws y. */
    readonly picture: { readonly field: string; readonly scale: 'linear' | 'log'; readonly stretch?: number };
    readonly probes: readonly { readonly name: string; readonly x: number; readonly y: number }[];
    readonly spectrum?: boolean;
  };
  /**
   * The exact solution, for the variables that the case gives one for. A moved grid may be given. Like `initial`, it
   * has the method's own kind of values, unless another is asked for.
   */
  readonly exact?: (time: number, grid?: Grid, values?: CellValues) => Fields;
  /** For a method that takes the random variable z. The rest of the problem is then that of z = 0, except `exact`. */
  readonly realisations?: () => readonly Realisation[];
  /** Parts of the case that have no effect on this grid, each with its file, line and key. */
  readonly warnings?: readonly string[];
  /** The data files and masks that were read, by their paths in `resolved`, which needs them to be read again. */
  readonly files?: Readonly<Record<string, Uint8Array>>;
  /** The case with overrides and defaults filled in, as JSON data. Read as a case, it gives this problem again. */
  readonly resolved: Readonly<Record<string, unknown>>;
}
