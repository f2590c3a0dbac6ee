// A problem being solved on an engine.

import type { BackendInfo } from '../backends/backend.ts';
import { describeCell } from '../common/describe.ts';
import { InputError, RunError } from '../common/errors.ts';
import type { Frame } from '../common/frame.ts';
import { type Grid, shiftedGrid } from '../common/grid.ts';
import { yieldToEventLoop } from '../common/yield.ts';
import type { Problem } from '../problem/problem.ts';
import { forEachStartingState } from '../schemes/assembly/starting-states.ts';
import { schemeOf } from '../schemes/registry.ts';
import { schemeFields } from '../schemes/settings.ts';
import { BatchSizer } from './batch-sizer.ts';
import { BreakdownError } from './breakdown.ts';
import type { Engine } from './engine.ts';
import { ProgramSolver } from './program-solver.ts';
import { ReferenceSolver } from './reference-solver.ts';
import { AT_START, type BatchResult, type Goal, type Snapshot, type Solver, type Status } from './solver.ts';
import { primitiveFields } from './variables.ts';

export interface AdvanceOptions {
  /** The time to land on exactly. The case's end by default. */
  readonly until?: number;
  /** Stop after the step with this number. Neither this nor `signal` changes any later result. */
  readonly lastStep?: number;
  /** Stops after the steps under way; `advance` then resolves. */
  readonly signal?: AbortSignal;
  /** Called about twenty times a second. */
  readonly onProgress?: (status: Status) => void;
}

interface Batch {
  readonly attempts: number;
  readonly result: Promise<BatchResult>;
}

function precisionWarnings(problem: Problem, { precision }: BackendInfo): string[] {
  let reason: string | undefined;
  forEachStartingState(problem, (primitive) => {
    reason ??= problem.system.precisionWarning?.(primitive, problem.parameters, precision);
  });
  if (!reason) return [];
  const advice = precision === 'f32' ? ' Use --precision f64.' : '';
  return [
    `${precision === 'f32' ? 'Float32' : 'Even float64'} is too coarse for this flow: ${reason}.${advice}`,
  ];
}

/** A solver takes any NaN for a solid cell, so a state with other solids would silently change the case. */
function refuseMisfit({ grid, solid, system, tracers }: Problem, { arrays }: Snapshot): void {
  const misfit = (reason: string): InputError =>
    new InputError(`The saved state does not fit this case: ${reason}.`);
  for (const name of [...system.conserved.map(({ name }) => name), ...tracers]) {
    if (arrays[name]?.length !== grid.nx * grid.ny)
      throw misfit(`it needs ${grid.nx * grid.ny} values of ${name}`);
    const cell = arrays[name].findIndex((value, index) =>
      solid?.[index] ? !Number.isNaN(value) : !Number.isFinite(value),
    );
    if (cell < 0) continue;
    throw misfit(
      `${name} is ${arrays[name][cell]} in the ${solid?.[cell] ? 'solid' : 'fluid'} at ${describeCell(grid, cell)}`,
    );
  }
}

export class Simulation {
  private readonly startingWarnings: readonly string[];
  private lastDoubt?: string;
  private current = AT_START;
  private advancing = false;
  private readonly batches: BatchSizer;
  private readonly work = { steps: 0, milliseconds: 0 };

  private constructor(
    readonly problem: Problem,
    readonly info: BackendInfo,
    readonly solver: Solver,
  ) {
    this.batches = new BatchSizer(solver.latency);
    this.startingWarnings = [...(problem.warnings ?? []), ...precisionWarnings(problem, info)];
  }

  static async create(problem: Problem, engine: Engine): Promise<Simulation> {
    const solver =
      'load' in engine ? await ProgramSolver.create(problem, engine) : new ReferenceSolver(problem);
    return new Simulation(problem, engine.info, solver);
  }

  /** What the scheme had against the solution when that was last read or restored, if anything. */
  get doubt(): string | undefined {
    return this.lastDoubt;
  }

  /** What the user should know before trusting the results. */
  get warnings(): readonly string[] {
    return this.lastDoubt ? [...this.startingWarnings, this.lastDoubt] : this.startingWarnings;
  }

  get status(): Status {
    return this.current;
  }

  /** Cells times Runge-Kutta stages of accepted steps, over the time spent in `advance`. */
  get cellStagesPerSecond(): number {
    const { grid } = this.problem;
    const { steps, milliseconds } = this.work;
    return steps === 0 ? 0 : (1000 * grid.nx * grid.ny * this.solver.stagesPerStep * steps) / milliseconds;
  }

  async advance(options: AdvanceOptions = {}): Promise<Status> {
    const { until = this.problem.time.end, lastStep = Infinity } = options;
    if (!Number.isFinite(until) || until < this.current.time) {
      throw new InputError(`Cannot advance to t = ${until}: the simulation is at t = ${this.current.time}.`);
    }
    this.requireIdle('advance');
    this.advancing = true;
    const inFlight: Batch[] = [];
    try {
      await this.runBatches({ until, lastStep }, inFlight, options);
    } finally {
      // After an error, even one that `onProgress` throws, the device still takes the steps that were asked for.
      for (const batch of await Promise.allSettled(inFlight.map(({ result }) => result)))
        if (batch.status === 'fulfilled') this.current = batch.value.status;
      this.advancing = false;
    }
    return this.current;
  }

  /** Where the cells are now: the case's own grid, unless the frame moves. */
  get grid(): Grid {
    return shiftedGrid(this.problem.grid, this.current.offset);
  }

  async frame(): Promise<Frame> {
    return this.frameOf(await this.snapshot());
  }

  async snapshot(): Promise<Snapshot> {
    this.requireIdle('read the solution');
    const snapshot = await this.solver.snapshot();
    // A GPU may treat a value that is not finite as any other, so the host looks too.
    const { grid, solid } = this.problem;
    for (const [name, values] of Object.entries(snapshot.arrays)) {
      const cell = values.findIndex((value, index) => !Number.isFinite(value) && !solid?.[index]);
      if (cell < 0) continue;
      throw new RunError(
        `At t = ${snapshot.header.time}, ${name} is not finite at ${describeCell(grid, cell)}.`,
      );
    }
    this.judge(snapshot);
    return snapshot;
  }

  async restore(snapshot: Snapshot): Promise<void> {
    this.requireIdle('restore a snapshot');
    refuseMisfit(this.problem, snapshot);
    await this.solver.restore(snapshot);
    this.judge(snapshot);
    const { time, steps, timeStep, counts, offset } = snapshot.header;
    this.current = { time, steps, timeStep, counts, ...(offset && { offset }) };
  }

  dispose(): void {
    this.solver.dispose();
  }

  frameOf({ header, arrays }: Snapshot): Frame {
    const { grid, solid } = this.problem;
    const fields = primitiveFields(this.problem, arrays);
    for (const name of schemeFields(this.problem, grid.dimensions)) {
      fields[name] = arrays[name].map((value, cell) => (solid?.[cell] ? NaN : value));
    }
    const polynomials = schemeOf(this.problem).polynomials?.(this.problem, arrays);
    const extras = { ...(solid && { solid }), ...(polynomials && { polynomials }) };
    return { time: header.time, grid: shiftedGrid(grid, header.offset), fields, ...extras };
  }

  private judge({ arrays }: Snapshot): void {
    this.lastDoubt = schemeOf(this.problem).doubtAbout?.(this.problem, arrays);
  }

  private requireIdle(purpose: string): void {
    if (this.advancing)
      throw new RunError(`Cannot ${purpose} while the simulation is advancing. Await it first.`);
  }

  /** An estimate, which keeps batches from running on idle long past the goal. */
  private stepsLeft({ until, lastStep }: Goal): number {
    const { time, steps, timeStep } = this.current;
    return time >= until ? 0 : Math.min(lastStep - steps, Math.ceil((until - time) / timeStep));
  }

  private async runBatches(
    goal: Goal,
    inFlight: Batch[],
    { signal, onProgress }: AdvanceOptions,
  ): Promise<void> {
    let queued = 0;
    let lastFinish = performance.now();
    for (;;) {
      while (
        inFlight.length < this.solver.batchesInFlight &&
        !signal?.aborted &&
        this.stepsLeft(goal) > queued
      ) {
        const attempts = Math.min(this.batches.size, this.stepsLeft(goal) - queued);
        const result = this.solver.runBatch(goal, attempts);
        // It may fail before its turn to be awaited comes.
        result.catch(() => undefined);
        inFlight.push({ attempts, result });
        queued += attempts;
      }
      const batch = inFlight.shift();
      if (!batch) return;
      const { status, breakdown } = await batch.result;
      queued -= batch.attempts;

      const finish = performance.now();
      const steps = status.steps - this.current.steps;
      this.batches.record(
        steps + status.counts.redoneSteps - this.current.counts.redoneSteps,
        finish - lastFinish,
      );
      this.work.steps += steps;
      this.work.milliseconds += finish - lastFinish;
      lastFinish = finish;
      this.current = status;
      if (breakdown) {
        throw new BreakdownError(this.problem, status, this.frameOf(await this.solver.snapshot()), breakdown);
      }
      onProgress?.(status);
      await yieldToEventLoop();
    }
  }
}
