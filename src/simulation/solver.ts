// What a Simulation needs from whatever does the stepping: a Program on a backend, or the reference.

import type { Fields } from '../common/grid.ts';

/** What the scheme has had to do to keep the solution physical, over all accepted steps. */
export interface Counts {
  /** Face fluxes that the positivity limiter blended toward first order. */
  readonly limitedFaces: number;
  /** Interpolated face states that were not physical, and were replaced by their cell's. */
  readonly replacedStates: number;
  /** Cells whose energy was raised back to just above its kinetic part. */
  readonly energyRepairs: number;
  /** Steps thrown away and tried again at half the size. */
  readonly redoneSteps: number;
}

export interface Status {
  readonly time: number;
  readonly steps: number;
  /** The size that the CFL condition allowed the last step, before any cut. Zero before the first. */
  readonly timeStep: number;
  readonly counts: Counts;
  /** How far a moving frame has carried the grid, along x and y. */
  readonly offset?: readonly [number, number];
}

export const AT_START: Status = {
  time: 0,
  steps: 0,
  timeStep: 0,
  counts: { limitedFaces: 0, replacedStates: 0, energyRepairs: 0, redoneSteps: 0 },
};

/** `fault` numbers the system's faults from one; zero is a ghost cell that no boundary rule covers. */
export type Breakdown = { readonly cell: Cell; readonly fault: number } | 'stalled';

export interface Cell {
  readonly i: number;
  readonly j: number;
}

export interface Goal {
  readonly until: number;
  readonly lastStep: number;
}

/** The exact reading of a device's clock, without which a resumed run would differ in its last bits. */
interface ClockReading {
  readonly tickLength: number;
  readonly ticksLow: number;
  readonly ticksHigh: number;
  /** The fastest wave leftward, rightward, downward and upward. */
  readonly speeds: readonly number[];
}

/** All that a run needs in order to go on, on any backend. */
export interface Snapshot {
  readonly header: Status & { readonly clock?: ClockReading };
  /** The conserved variables, density times each tracer, and the scheme's own fields, in the case's units. NaN in solids. */
  readonly arrays: Fields;
}

export interface BatchResult {
  readonly status: Status;
  /** Set when the next step cannot be taken. The state is then still that of `status`. */
  readonly breakdown?: Breakdown;
}

/** A new one holds the state at the start of its case. */
export interface Solver {
  readonly stagesPerStep: number;
  /** How many batches are worth asking for before the first has finished. */
  readonly batchesInFlight: number;
  /** The milliseconds that the result of a batch takes to come back, even if there was nothing to do. */
  readonly latency: number;
  /** Tries up to so many steps, and stops by itself at the goal. Results do not depend on the batches' sizes. */
  runBatch(goal: Goal, attempts: number): Promise<BatchResult>;
  snapshot(): Promise<Snapshot>;
  restore(snapshot: Snapshot): Promise<void>;
  dispose(): void;
}
