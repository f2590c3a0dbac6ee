// The life of a run: from the start or a checkpoint, through its output times, to its end.

import { DeviceLostError, messageOf, RunError } from '../common/errors.ts';
import type { Problem } from '../problem/problem.ts';
import { BreakdownError } from '../simulation/breakdown.ts';
import type { Engine } from '../simulation/engine.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Status } from '../simulation/solver.ts';
import { type Checkpoint, readCheckpoint } from './checkpoint.ts';
import type { Plan } from './plan.ts';
import { Recorder, type RunSetup } from './recorder.ts';
import type { RunStatus, Summary } from './summary.ts';

export interface RunOptions extends Omit<RunSetup, 'folder'> {
  /** The case with the plan's end time. */
  readonly problem: Problem;
  /** Where to go on from; the start when absent. */
  readonly checkpoint?: Checkpoint;
  /** Called again after a lost device. The run disposes of each engine. */
  readonly openEngine: () => Promise<Engine>;
  /** Called once, when the simulation is ready, so that a run that cannot start touches no file. */
  readonly openFolder: () => Promise<RunSetup['folder']>;
  /** Ends the run with a checkpoint and the status `interrupted`. */
  readonly signal?: AbortSignal;
  readonly onReady?: (simulation: Simulation) => void;
  readonly onProgress?: (status: Status) => void;
  /** Called once for each warning that arises after the simulation is ready. */
  readonly onWarning?: (warning: string) => void;
  readonly onDeviceLost?: (error: DeviceLostError) => void;
}

/** A device that is lost this often with no checkpoint in between will not get any further. */
const MOST_LOSSES_IN_A_ROW = 3;

function statusOf({ problem, status }: Simulation, { lastStep = Infinity }: Plan): RunStatus {
  if (status.time >= problem.time.end) return 'finished';
  return status.steps >= lastStep ? 'paused' : 'running';
}

/** Steps to the next output time or row of history, or until a checkpoint is due, and records what it reached. */
async function takeLeg(
  simulation: Simulation,
  recorder: Recorder,
  options: RunOptions,
): Promise<Summary | undefined> {
  const { plan, problem, signal, onProgress } = options;
  const { time, steps } = simulation.status;
  const until = problem.time.outputs.find((output) => output > time) ?? problem.time.end;
  const nextRow = (Math.floor(steps / plan.historyEvery) + 1) * plan.historyEvery;
  const pause = new AbortController();
  const reached = await simulation.advance({
    until,
    lastStep: Math.min(nextRow, plan.lastStep ?? Infinity),
    signal: pause.signal,
    onProgress: (status) => {
      onProgress?.(status);
      if (signal?.aborted || recorder.isCheckpointDue) pause.abort();
    },
  });
  const status = statusOf(simulation, plan);
  if (reached.time >= until || status !== 'running') return recorder.saveFrame(status);
  if (reached.steps === nextRow) await recorder.addRow();
  return recorder.isCheckpointDue ? recorder.save(status) : undefined;
}

async function runToEnd(simulation: Simulation, recorder: Recorder, options: RunOptions): Promise<Summary> {
  const status = statusOf(simulation, options.plan);
  let told = simulation.doubt;
  const isMidway = status === 'running' && recorder.lastFrame;
  let summary: Summary | undefined = await (isMidway ? recorder.save(status) : recorder.saveFrame(status));
  while (!summary || summary.status === 'running') {
    summary = await (options.signal?.aborted
      ? recorder.save('interrupted')
      : takeLeg(simulation, recorder, options));
    if (simulation.doubt && simulation.doubt !== told) options.onWarning?.((told = simulation.doubt));
  }
  return summary;
}

/** A breakdown is a result, with its last good state as a frame. Other failures are marked and passed on. */
async function runAndRecordFailure(
  simulation: Simulation,
  recorder: Recorder,
  options: RunOptions,
): Promise<Summary> {
  try {
    return await runToEnd(simulation, recorder, options);
  } catch (error) {
    if (!(error instanceof BreakdownError)) {
      // The first failure is the one to report, also where the disk will not take the mark.
      await recorder.markFailed(messageOf(error)).catch(() => undefined);
      throw error;
    }
    await recorder.saveFrame('failed');
    return (await recorder.markFailed(error.message))!;
  }
}

export async function carryOutRun(options: RunOptions): Promise<Summary> {
  let { checkpoint } = options;
  let folder: RunSetup['folder'] | undefined;
  for (let losses = 1; ; losses++) {
    const engine = await options.openEngine();
    let simulation: Simulation | undefined;
    try {
      simulation = await Simulation.create(options.problem, engine);
      if (checkpoint) await simulation.restore(checkpoint.snapshot);
      folder ??= await options.openFolder();
      options.onReady?.(simulation);
      const recorder = await Recorder.open({ ...options, folder }, simulation, checkpoint?.ledger);
      return await runAndRecordFailure(simulation, recorder, options);
    } catch (error) {
      if (!(error instanceof DeviceLostError)) throw error;
      const latest = (folder && (await readCheckpoint(folder))) ?? checkpoint;
      if ((latest?.snapshot.header.steps ?? 0) > (checkpoint?.snapshot.header.steps ?? 0)) losses = 1;
      if (losses === MOST_LOSSES_IN_A_ROW) {
        throw new RunError(`${error.message} That was ${losses} times in a row; try --backend cpu.`, {
          cause: error,
        });
      }
      checkpoint = latest;
      options.onDeviceLost?.(error);
    } finally {
      simulation?.dispose();
      engine.dispose();
    }
  }
}
