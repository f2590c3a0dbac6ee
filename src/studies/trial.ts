// One run of `converge` or `compare`. One that breaks down is a result too, and does not cost the others.

import type { Problem } from '../problem/problem.ts';
import { BreakdownError } from '../simulation/breakdown.ts';
import type { Engine } from '../simulation/engine.ts';
import { type AdvanceOptions, Simulation } from '../simulation/simulation.ts';
import type { Solution } from './solve.ts';

export interface Trial {
  readonly problem: Problem;
  readonly warnings: readonly string[];
  readonly solution?: Solution;
  readonly failure?: string;
  /** Cells times Runge-Kutta stages: a cost that is the same on every machine. */
  readonly cellStages?: number;
  /** Of stepping alone, if it was timed. */
  readonly seconds?: number;
}

export interface TrialOptions {
  readonly timed?: boolean;
  /** `done` runs from zero to one within each run. */
  readonly onProgress?: (problem: Problem, done: number) => void;
}

/** Engines optimise a kernel, and GPUs raise their clocks, only once it has run for a while. */
const WARM_UP_MILLISECONDS = 250;
/** A short run is timed again, up to so many times or for so long, and the fastest counts. */
const REPEAT = { most: 5, milliseconds: 500 };

/** Runs to the end, and gives the seconds that takes once all is compiled and warm. */
async function timeToEnd(simulation: Simulation, options: AdvanceOptions): Promise<number> {
  const start = await simulation.snapshot();
  // Some drivers finish compiling in the first step.
  await simulation.advance({ lastStep: 1 });
  const warm = AbortSignal.timeout(WARM_UP_MILLISECONDS);
  while (!warm.aborted) {
    await simulation.restore(start);
    await simulation.advance({ signal: warm });
  }
  const times: number[] = [];
  while (times.length < REPEAT.most && times.reduce((sum, time) => sum + time, 0) < REPEAT.milliseconds) {
    await simulation.restore(start);
    // Reading back makes a GPU finish the upload before the clock starts.
    await simulation.snapshot();
    const begun = performance.now();
    await simulation.advance(options);
    times.push(performance.now() - begun);
  }
  return Math.min(...times) / 1000;
}

export async function runTrial(problem: Problem, engine: Engine, options: TrialOptions): Promise<Trial> {
  const simulation = await Simulation.create(problem, engine);
  const watched: AdvanceOptions = {
    onProgress: ({ time }) => options.onProgress?.(problem, time / problem.time.end),
  };
  try {
    const seconds = options.timed ? await timeToEnd(simulation, watched) : undefined;
    const status = await simulation.advance(watched);
    const cellStages = problem.grid.nx * problem.grid.ny * simulation.solver.stagesPerStep * status.steps;
    const solution = { problem, status, frame: await simulation.frame() };
    return { problem, warnings: simulation.warnings, solution, cellStages, seconds };
  } catch (error) {
    if (!(error instanceof BreakdownError)) throw error;
    return { problem, warnings: simulation.warnings, failure: error.message };
  } finally {
    simulation.dispose();
  }
}

export function warningsOf(trials: readonly Trial[]): string[] {
  return [...new Set(trials.flatMap(({ warnings }) => warnings))];
}
