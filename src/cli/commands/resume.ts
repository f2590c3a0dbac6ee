import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../common/errors.ts';
import type { Folder } from '../../io/folder.ts';
import { DiskFolder } from '../../node/folder.ts';
import { requireLease } from '../../node/lease.ts';
import { type Checkpoint, readCheckpoint } from '../../run/checkpoint.ts';
import { CHECKPOINT_FILE } from '../../run/files.ts';
import { type Plan, problemOf } from '../../run/plan.ts';
import type { EngineOptions } from '../../simulation/engine.ts';
import { attendRun } from '../attend.ts';
import { addEngineOptions, endTime, folderName, seconds, wholeNumber } from '../options.ts';
import { asBadInput, defaultPath } from '../output-folder.ts';

interface Options extends EngineOptions {
  readonly until?: Plan['until'];
  readonly steps?: number;
  readonly checkpointEvery?: number;
  readonly json?: boolean;
}

function nothingToResume(folder: Folder): InputError {
  const usual = defaultPath(folder.pathOf());
  const hint = existsSync(join(usual, CHECKPOINT_FILE)) ? `; did you mean ${usual}?` : '';
  return new InputError(`there is no ${folder.pathOf(CHECKPOINT_FILE)}, so there is no run to resume${hint}`);
}

/** The checkpoint's own backend and precision, as far as the options leave them open. */
function engineFor({ engine: saved }: Checkpoint, options: EngineOptions): EngineOptions {
  const fits =
    (options.precision ?? saved.precision) === saved.precision &&
    (options.threads === undefined || saved.backend === 'cpu');
  // On a machine without the GPU, the CPU backend is a better stand-in than an emulated one.
  const wasOnGpu = saved.backend === 'webgpu' && !saved.software;
  const backend = options.backend ?? (fits && !wasOnGpu ? saved.backend : 'auto');
  const hasChoice = backend === 'cpu' || backend === 'auto';
  return { backend, precision: options.precision ?? (hasChoice ? saved.precision : undefined) };
}

/** A pause that the run has reached is over; one still ahead of it stands, unless a new end is given. */
function planFor({ plan, snapshot }: Checkpoint, options: Options): Plan {
  const { steps } = snapshot.header;
  if (options.steps !== undefined && options.steps < steps) {
    throw new InputError(`--steps counts from the start of the run, which is already at step ${steps}`);
  }
  const keepsPause = options.until === undefined && (plan.lastStep ?? 0) > steps;
  return {
    ...plan,
    checkpointEvery: options.checkpointEvery ?? plan.checkpointEvery,
    until: options.until ?? plan.until,
    lastStep: options.steps ?? (keepsPause ? plan.lastStep : undefined),
  };
}

async function resumeIn(folder: Folder, options: Options): Promise<void> {
  const checkpoint = await readCheckpoint(folder).catch(asBadInput);
  if (!checkpoint) throw nothingToResume(folder);
  const plan = planFor(checkpoint, options);
  const problem = problemOf(checkpoint.case, plan.until, folder.pathOf(CHECKPOINT_FILE));
  const { time } = checkpoint.snapshot.header;
  if (problem.time.end < time)
    throw new InputError(`--until ${plan.until} is behind the run, which is at t = ${time}`);
  if (problem.time.end === time)
    console.error(`The run is at its end, t = ${time}. A later --until takes it further.`);
  await attendRun(
    { problem, case: checkpoint.case, plan, checkpoint, openFolder: () => Promise.resolve(folder) },
    { ...options, ...engineFor(checkpoint, options) },
  );
}

async function resumeRun(argument: string, options: Options): Promise<void> {
  const path = basename(argument) === CHECKPOINT_FILE ? dirname(argument) : argument;
  const named = new DiskFolder(path);
  // Taking the lease would make a folder of a misspelt name.
  if (!(await named.list().catch(asBadInput)).includes(CHECKPOINT_FILE)) throw nothingToResume(named);
  const lease = await requireLease(path);
  try {
    await resumeIn(lease.folder, options);
  } finally {
    await lease.release();
  }
}

export function addResumeCommand(program: Command): void {
  const command = program
    .command('resume')
    .description('continue a run from its last checkpoint, on the same backend unless told otherwise')
    .argument('<dir>', 'the folder of the run', folderName)
    .option('--until <time>', 'a new end time', endTime)
    .option('--steps <n>', 'pause at this step, counted from the start of the run', wholeNumber(0));
  addEngineOptions(command)
    .option('--checkpoint-every <seconds>', 'between checkpoints (default: as before)', seconds)
    .option('--json', 'print the summary as JSON')
    .action(resumeRun);
}
