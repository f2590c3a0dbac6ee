import type { Fields } from '../../common/grid.ts';
import type { Program } from '../../program/program.ts';
import type { Layout } from './layout.ts';
import type { Readout } from './readout.ts';
import type { Scales } from './scales.ts';

/** A buffer with a value for each cell, laid out as `layout` says. */
export interface StateBuffer {
  readonly buffer: string;
  /** The name of each component in use, and what it is divided by. */
  readonly names: readonly string[];
  readonly scales: readonly number[];
}

/**
 * What a scheme makes of a problem. The program has the buffers of clock.ts, a schedule `start` that is run
 * once the state buffers are filled, and a schedule `step` that tries one time step. A schedule `show`, if there is
 * one, is run before each snapshot.
 */
export interface Discretisation {
  readonly program: Program;
  readonly layout: Layout;
  readonly scales: Scales;
  /** The conserved variables, and whatever else outlasts a step. What a snapshot lacks starts as zero. */
  readonly state: readonly StateBuffer[];
  /** The scheme's own fields, which frames show. */
  readonly shown: readonly StateBuffer[];
  /** Completes the case's conserved variables with what the scheme derives from them at the start. */
  readonly startingArrays?: (conserved: Fields) => Fields;
  readonly stagesPerStep: number;
  /** Without it, the live view draws from copies of the state on the host. */
  readonly readout?: Readout;
}
