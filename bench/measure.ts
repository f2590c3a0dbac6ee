// Times the stepping of one problem on one engine.

import { median } from 'd3-array';
import type { BackendInfo } from '../src/backends/backend.ts';
import { RunError } from '../src/common/errors.ts';
import { describeCells } from '../src/common/grid.ts';
import type { Problem } from '../src/problem/problem.ts';
import type { Engine } from '../src/simulation/engine.ts';
import { memoryOf } from '../src/simulation/memory.ts';
import { ProgramSolver } from '../src/simulation/program-solver.ts';
import { Simulation } from '../src/simulation/simulation.ts';

export interface SpeedOptions {
  /** How many timed runs the median is taken over. */
  readonly repeats?: number;
  /** About how long each lasts. The warm-up takes as long as one. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
}

export interface Speed extends BackendInfo {
  readonly case: string;
  readonly cells: string;
  readonly cellCount: number;
  /** Of each timed run, and the median time that they took. */
  readonly steps: number;
  readonly seconds: number;
  /** Cell-stages a second of each timed run, and their median. */
  readonly samples: readonly number[];
  readonly cellStagesPerSecond: number;
  readonly nanosecondsPerCellStage: number;
  /** All the program's buffers, ghost cells included. The reference has no such figure. */
  readonly bytesPerCell?: number;
}

/** The first step may compile and touch fresh memory, and the rest let the batches find their size. */
async function warmUp(simulation: Simulation, seconds: number, signal?: AbortSignal): Promise<number> {
  await simulation.advance({ lastStep: 1, signal });
  for (let steps = 1; ; steps *= 2) {
    const elapsed = await timeSteps(simulation, steps, signal);
    if (elapsed >= seconds / 4) return Math.max(1, Math.round((steps * seconds) / elapsed));
  }
}

/** Goes past the case's end if it must, so that a fast GPU is timed for as long as a slow processor. */
async function timeSteps(simulation: Simulation, steps: number, signal?: AbortSignal): Promise<number> {
  const { time, timeStep, steps: before } = simulation.status;
  const start = performance.now();
  await simulation.advance({ until: time + 1000 * steps * timeStep, lastStep: before + steps, signal });
  signal?.throwIfAborted();
  if (simulation.status.steps !== before + steps) throw new RunError('The timed run stopped short.');
  return (performance.now() - start) / 1000;
}

function speedOf(simulation: Simulation, steps: number, durations: readonly number[]): Speed {
  const { problem, info, solver } = simulation;
  const cellCount = problem.grid.nx * problem.grid.ny;
  const samples = durations.map((seconds) => (cellCount * solver.stagesPerStep * steps) / seconds);
  const cellStagesPerSecond = median(samples) ?? NaN;
  return {
    ...info,
    case: problem.name,
    cells: describeCells(problem.grid),
    cellCount,
    steps,
    seconds: median(durations) ?? NaN,
    samples,
    cellStagesPerSecond,
    nanosecondsPerCellStage: 1e9 / cellStagesPerSecond,
    ...(solver instanceof ProgramSolver && {
      bytesPerCell: memoryOf(solver.discretisation.program, info.precision).total / cellCount,
    }),
  };
}

/** The timed runs take turns, so that a machine whose speed drifts treats every contender alike. */
export async function measureSpeeds(
  contenders: readonly { problem: Problem; engine: Engine }[],
  options: SpeedOptions = {},
): Promise<Speed[]> {
  const { repeats = 5, seconds = 1, signal } = options;
  const runs: { simulation: Simulation; steps: number; durations: number[] }[] = [];
  try {
    for (const { problem, engine } of contenders) {
      runs.push({ simulation: await Simulation.create(problem, engine), steps: 0, durations: [] });
    }
    for (const run of runs) run.steps = await warmUp(run.simulation, seconds, signal);
    for (let round = 0; round < repeats; round++) {
      for (const { simulation, steps, durations } of runs)
        durations.push(await timeSteps(simulation, steps, signal));
    }
    return runs.map(({ simulation, steps, durations }) => speedOf(simulation, steps, durations));
  } finally {
    for (const { simulation } of runs) simulation.dispose();
  }
}

export async function measureSpeed(problem: Problem, engine: Engine, options?: SpeedOptions): Promise<Speed> {
  const [speed] = await measureSpeeds([{ problem, engine }], options);
  return speed;
}

/** From the start to the case's end, once. Unlike a stretch of steps, it sees the flow as it develops. */
export async function measureWholeRun(problem: Problem, engine: Engine): Promise<Speed> {
  const simulation = await Simulation.create(problem, engine);
  try {
    const start = performance.now();
    const { steps } = await simulation.advance();
    return speedOf(simulation, steps, [(performance.now() - start) / 1000]);
  } finally {
    simulation.dispose();
  }
}
