// A way of discretising space for some systems. Each folder of methods/ lists its own in a `schemes.ts`.

import type { z } from 'zod';
import type { Fields, Grid } from '../common/grid.ts';
import type { Polynomials } from '../common/polynomials.ts';
import type { SchemeSettings, SharedOptions, StepperName } from '../problem/options.ts';
import type { CellValues, Problem } from '../problem/problem.ts';
import type { Parameters, System } from '../problem/system.ts';
import type { Discretisation } from './assembly/discretisation.ts';

/** What a case may have only if its scheme takes it. */
export type Feature =
  | 'solids'
  | 'tracers'
  | 'source'
  | 'viscosity'
  | 'mesh'
  | 'junction'
  | 'sides that become periodic'
  | 'random variable';

export interface SettingFault {
  readonly key: string;
  readonly reason: string;
}

/** Why a scheme cannot solve a case, with the key to blame. Nothing if it can. */
export type Objection = { readonly path: readonly string[]; readonly reason: string } | undefined;

/** What a `steady` entry of `initial` asks for. `guess` is what the entries before it give. */
export interface SteadyRequest {
  readonly grid: Grid;
  readonly parameters: Parameters;
  readonly guess: Fields;
  readonly from: 'left' | 'right';
  readonly given: Readonly<Record<string, number>>;
}

export interface SteadyStates {
  /** The constants of a steady state that a case may give. */
  readonly quantities: readonly string[];
  /** The variables that it changes, and a warning if they are not quite steady. Throws an InputError if there is none. */
  find(request: SteadyRequest): { readonly fields: Fields; readonly doubt?: string };
}

export interface Scheme {
  /** The names of the systems that it serves, and what their cases call it. */
  readonly systems: readonly string[];
  readonly method: string;
  readonly values: CellValues;
  readonly spaceOrder: number | ((settings: SchemeSettings) => number);
  /** The first of each is the default. The semi-implicit form of a stepper goes wherever that does. */
  readonly fluxes: readonly string[];
  readonly steppers: readonly StepperName[];
  readonly cfl: number | ((options: SharedOptions) => number);
  /** Its further settings, each with a default. The schemes of one system must agree on any that they share. */
  readonly options: z.ZodRawShape;
  readonly takes: readonly Feature[];
  /** Its options that the other settings leave without effect. Each is refused unless it has its default. */
  idle?(settings: SchemeSettings): SettingFault[];
  /** Settings that cannot go together, each with those that can. */
  conflicts?(settings: SchemeSettings, dimensions: 1 | 2, system: System): SettingFault[];
  objection?(problem: Problem): Objection;
  /** The states that it keeps exactly. The other schemes of its systems start from the same ones. */
  readonly steadyStates?: SteadyStates;
  /** The fields that it adds to each frame, from `state` or `shown` of its discretisation. */
  fields?(settings: SchemeSettings, dimensions: 1 | 2): string[];
  /** Its solution within the cells, for pictures, from the arrays of a snapshot. */
  polynomials?(problem: Problem, arrays: Fields): Polynomials;
  /** Why the solution in a snapshot's arrays should not be trusted, if it should not. */
  doubtAbout?(problem: Problem, arrays: Fields): string | undefined;
  /** What its own faults mean, which are numbered on from the system's. */
  readonly faults?: readonly string[];
  /** `concurrency` is about how many invocations it takes to keep the backend busy. */
  discretise(problem: Problem, concurrency: number): Discretisation;
}

/** For `idle`. */
export function onlyIf(applies: boolean, where: string, ...keys: string[]): SettingFault[] {
  return applies ? [] : keys.map((key) => ({ key, reason: `applies only ${where}` }));
}

/** For `conflicts`. */
export function unless(isFine: boolean, key: string, reason: string): SettingFault[] {
  return isFine ? [] : [{ key, reason }];
}
