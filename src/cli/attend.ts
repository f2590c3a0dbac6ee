// A run as seen from a terminal: its announcements, its progress bar, Ctrl-C, and its last words.

import { constants } from 'node:os';
import { RunError } from '../common/errors.ts';
import { describeCells } from '../common/grid.ts';
import type { Folder } from '../io/folder.ts';
import { jsonText } from '../io/json.ts';
import { openNodeEngine } from '../node/engine.ts';
import { CHECKPOINT_FILE } from '../run/files.ts';
import { carryOutRun, type RunOptions } from '../run/run.ts';
import type { Summary } from '../run/summary.ts';
import type { EngineOptions } from '../simulation/engine.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Status } from '../simulation/solver.ts';
import { ProgressBar } from './progress.ts';
import { describeBackend, describeRun, resumeCommand, short } from './report.ts';

type Job = Pick<RunOptions, 'problem' | 'case' | 'plan' | 'checkpoint' | 'openFolder'>;

/** SIGHUP is a closed terminal or a dropped connection. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** npm passes on a Ctrl-C that the terminal has already sent here, so one keystroke can arrive twice. */
const ECHO_MILLISECONDS = 1000;

/**
 * The first signal asks for a checkpoint; a later Ctrl-C ends the process at once. The reason is the exit status.
 * Gives a function that stops listening.
 */
export function abortOnSignals(controller: AbortController, bar: ProgressBar): () => void {
  let firstAt = Infinity;
  const listener = (name: NodeJS.Signals): void => {
    const status = 128 + constants.signals[name];
    if (name === 'SIGINT' && performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(status);
    if (controller.signal.aborted) return;
    firstAt = performance.now();
    bar.note('Stopping with a checkpoint. Press Ctrl-C again to stop without one.');
    controller.abort(status);
  };
  for (const name of STOP_SIGNALS) process.on(name, listener);
  return () => STOP_SIGNALS.forEach((name) => process.off(name, listener));
}

function announce({ problem, status, info, warnings }: Simulation, { checkpoint }: Job): string {
  const { name, title, system, grid, scheme, time } = problem;
  const isMidway = status.steps > 0 && status.time < time.end;
  const from = isMidway ? ` from t = ${short(status.time)} (step ${status.steps})` : '';
  const lines = [
    title ? `${name}: ${title}` : name,
    `System ${system.name}, method ${scheme.method}, flux ${scheme.flux}, ${describeCells(grid)} cells,${from} to t = ${short(time.end)}`,
    describeBackend(info),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  const before = checkpoint?.engine;
  if (before && (before.backend !== info.backend || before.precision !== info.precision)) {
    lines.push(
      `The checkpoint is from ${before.backend} (${before.precision}), so the last digits will differ from an unbroken run's.`,
    );
  }
  return lines.join('\n');
}

/** Where a run cannot go on, says what is left of it. */
async function withAdvice(error: unknown, folder?: Folder): Promise<unknown> {
  if (!(error instanceof RunError) || !folder) return error;
  const names = await folder.list().catch((): string[] => []);
  if (!names.includes(CHECKPOINT_FILE)) return error;
  const advice = `The files written so far are whole. Continue from the last checkpoint with: ${resumeCommand(folder)}`;
  return new RunError(`${error.message}\n${advice}`, { cause: error });
}

export async function attendRun(job: Job, options: EngineOptions & { json?: boolean }): Promise<void> {
  const { backend, precision, threads, json } = options;
  const bar = new ProgressBar(process.stderr);
  const stop = new AbortController();
  const showProgress = ({ time, steps }: Status): void => {
    const done = Math.max(time / job.problem.time.end, steps / (job.plan.lastStep ?? Infinity) || 0);
    bar.update(Math.min(done, 1), `t = ${short(time, 4)}, step ${steps}`);
  };
  let folder: Folder | undefined;
  let summary: Summary;
  try {
    summary = await carryOutRun({
      ...job,
      signal: stop.signal,
      openEngine: () => openNodeEngine({ backend, precision, threads }),
      openFolder: async () => {
        // Up to here there is nothing to save, so a signal may end the process as it usually does.
        abortOnSignals(stop, bar);
        return (folder = await job.openFolder());
      },
      onReady: (simulation) => bar.note(announce(simulation, job)),
      onProgress: showProgress,
      onWarning: (warning) => bar.note(`Warning: ${warning}`),
      onDeviceLost: (error) => bar.note(`${error.message} Going on from the last checkpoint.`),
    });
  } catch (error) {
    throw await withAdvice(error, folder);
  } finally {
    bar.clear();
  }
  process.stdout.write(json ? jsonText(summary) : `${describeRun(summary, folder!, process.uptime())}\n`);
  if (summary.failure) throw new RunError(summary.failure);
  if (summary.status === 'interrupted') process.exitCode = stop.signal.reason as number;
}
