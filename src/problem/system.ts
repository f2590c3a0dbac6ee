// What the rest of machstem knows about a system of equations. Its kernels' side is a file in shaders/systems/.

import type { Frame } from '../common/frame.ts';
import type { Axis } from '../common/grid.ts';
import type { Precision, SourceFile } from '../program/program.ts';
import type { Problem } from './problem.ts';

export type Parameters = Readonly<Record<string, number>>;

/** A quantity's unit, as powers of the units of density and of velocity. */
export interface Unit {
  readonly density: number;
  readonly velocity: number;
  readonly length?: number;
  /** A power of two besides, for a quantity that those do not measure. */
  readonly factor?: number;
}

export interface Variable {
  readonly name: string;
  readonly title: string;
  readonly unit: Unit;
  /** Set on the component of a vector, which changes sign in a mirror across that axis. */
  readonly along?: Axis;
  /** A component along y is zero and hidden in 1-D, unless this is set. */
  readonly keptIn1d?: boolean;
  readonly positive?: boolean;
  /** Zero is allowed, as for the depth over dry land. */
  readonly nonNegative?: boolean;
  /** For a primitive variable that a case need not give. */
  readonly default?: number;
  /**
   * Never changes, like the ground or the material. It stands in both lists of variables, with no flux, and a given
   * boundary state that leaves it out has it from the nearest cell.
   */
  readonly fixed?: boolean;
  /** For a conserved variable that only the scheme needs: it has no total, and takes no source. */
  readonly auxiliary?: boolean;
}

export interface Parameter {
  readonly description: string;
  readonly default: number;
  readonly unit: Unit;
  /** Has no meaning in 1-D when this is `y`. */
  readonly along?: Axis;
  /** Says what is wrong with a value, if anything is. */
  readonly check?: (value: number) => string | undefined;
}

/**
 * A derived field as WGSL, so that the live view need not copy the state to the host. An expression may use
 * `parameters`, each primitive variable by its name, and its gradient as the `vec2f` `grad_NAME`, all in the
 * kernels' scaled units.
 */
interface DerivedKernel {
  readonly expression: string;
  readonly unit: Unit;
  /** An expression whose largest value over the fluid `expression` may use as `peak`. */
  readonly peak?: string;
  /** What scaling takes away from a field that is no plain multiple of its unit, such as a logarithm. */
  readonly offset?: (scaleOf: (unit: Unit) => number, parameters: Parameters) => number;
}

export interface DerivedField {
  readonly title: string;
  readonly dimensions: readonly (1 | 2)[];
  readonly compute: (frame: Frame, parameters: Parameters) => Float64Array;
  readonly kernel?: DerivedKernel;
}

export interface ShaderContext {
  /** Gives a file of shaders/ by its path without the extension. */
  readonly shader: (path: string, flags?: Readonly<Record<string, boolean>>) => SourceFile;
  readonly parameters: Parameters;
  /** What a quantity is divided by on its way to the kernels. */
  readonly scaleOf: (unit: Unit) => number;
}

/**
 * A state is an array in the order of `primitive` or of `conserved`. It has the same length in 1-D, where
 * the variables along y are zero and hidden from the user.
 */
export interface System {
  readonly name: string;
  readonly title: string;
  readonly primitive: readonly Variable[];
  readonly conserved: readonly Variable[];
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly derived: Readonly<Record<string, DerivedField>>;
  /** The only number of dimensions that it has, if it has not both. */
  readonly dimensions?: 1 | 2;
  /** That of the scheme which a case gets unless it names another. */
  readonly method: string;
  /** Its own defaults for options of its schemes. */
  readonly usualSettings?: Readonly<Record<string, string | number | boolean>>;
  /**
   * Its pointwise functions. Every scheme needs `turned`, `reflected`, `to_primitive`, `from_primitive`, `wave_speeds`
   * and `fault_of`; the rest are between a system and its schemes.
   */
  shaders(context: ShaderContext): SourceFile[];
  /** Whether those functions depend on the place, the time or the axis, which they read from shaders/common/site.wgsl. */
  readonly sited?: boolean;
  /** What each number that the shader's `fault_of` returns means, from one upward. */
  readonly faults: readonly string[];
  /** Whether the shader has `repaired`, which mends what rounding has done to a state. */
  readonly repairs?: boolean;
  /** Whether the shader's `system_source` is anything but zero. */
  hasSource?(parameters: Parameters): boolean;
  /** Whether the shader's `system_damping`, the share of each variable lost in a unit of time, is anything but zero. */
  hasDamping?(parameters: Parameters): boolean;
  /** Whether it has viscosity or heat conduction, which only a scheme that takes `viscosity` can honour. */
  isViscous?(parameters: Parameters): boolean;
  /** For a system that depends on a case's data, what it becomes once they are read. It may refuse them. */
  fittedTo?(problem: Problem): System;
  /** Says what is wrong with a state whose variables are each in their range, if anything is. */
  checkState?(primitive: readonly number[], parameters: Parameters): string | undefined;
  toConserved(primitive: readonly number[], parameters: Parameters): number[];
  toPrimitive(conserved: readonly number[], parameters: Parameters): number[];
  /** The magnitudes that the host rescales by: this state's density and its fastest wave. */
  magnitudes(primitive: readonly number[], parameters: Parameters): { density: number; velocity: number };
  /** The exact solution for a jump across x between two primitive states, as the state on each ray x / t. */
  riemann?(
    left: readonly number[],
    right: readonly number[],
    parameters: Parameters,
  ): (speed: number) => number[];
  /** Says why `riemann` does not hold for two states, if it does not. */
  obstacleToRiemann?(left: readonly number[], right: readonly number[]): string | undefined;
  /** Says why a state is beyond what a precision can hold, if it is. */
  precisionWarning?(
    primitive: readonly number[],
    parameters: Parameters,
    precision: Precision,
  ): string | undefined;
}

export function isHidden({ along, keptIn1d }: Variable, dimensions: 1 | 2): boolean {
  return dimensions === 1 && along === 'y' && !keptIn1d;
}

/** The variables that a case in so many dimensions shows to the user. */
export function visibleVariables(variables: readonly Variable[], dimensions: 1 | 2): Variable[] {
  return variables.filter((variable) => !isHidden(variable, dimensions));
}

/** The conserved variables that have a total, and can take a source. */
export function evolvingVariables({ conserved }: System, dimensions: 1 | 2): Variable[] {
  return visibleVariables(conserved, dimensions).filter(({ fixed, auxiliary }) => !fixed && !auxiliary);
}
