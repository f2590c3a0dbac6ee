import type { Frame } from '../common/frame.ts';
import type { Fields } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import type { Engine } from '../simulation/engine.ts';
import { type AdvanceOptions, Simulation } from '../simulation/simulation.ts';
import type { Status } from '../simulation/solver.ts';

export interface Solution {
  readonly problem: Problem;
  readonly frame: Frame;
  readonly status: Status;
  /** The solver's own unknowns, as a snapshot has them. A study, which keeps many solutions, leaves them out. */
  readonly arrays?: Fields;
}

/** Runs a problem in one go, by default to its end. */
export async function solve(problem: Problem, engine: Engine, options?: AdvanceOptions): Promise<Solution> {
  const simulation = await Simulation.create(problem, engine);
  try {
    const status = await simulation.advance(options);
    options?.signal?.throwIfAborted();
    const snapshot = await simulation.snapshot();
    return { problem, status, frame: simulation.frameOf(snapshot), arrays: snapshot.arrays };
  } finally {
    simulation.dispose();
  }
}
