// A sweep in this process, as seen from a terminal or a job's log.

import { jsonText } from '../../../io/json.ts';
import { openNodeEngine } from '../../../node/engine.ts';
import { allottedCpus, shellWord } from '../../../node/slurm.ts';
import type { Format } from '../../../run/files.ts';
import type { Engine } from '../../../simulation/engine.ts';
import { gatherSweep, type MemberResult } from '../../../studies/sweep/gather.ts';
import { membersToRun, runMembers, stateOfMember } from '../../../studies/sweep/members.ts';
import { memberName, memberNumbers, type Sweep } from '../../../studies/sweep/plan.ts';
import type { SweepStore } from '../../../studies/sweep/store.ts';
import { describeSettings } from '../../../studies/variation.ts';
import { abortOnSignals } from '../../attend.ts';
import { ProgressBar } from '../../progress.ts';
import { describeBackend, short } from '../../report.ts';
import { printWarnings, type StudyOptions } from '../../study.ts';
import { describeMembers, describeSweep } from './report.ts';

export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface SweepOptions extends StudyOptions {
  readonly meanOver?: string[];
  readonly format?: Format[];
  readonly historyEvery?: number;
  readonly checkpointEvery?: number;
  readonly shard?: Shard;
  /** True to gather alone, and false not to gather. */
  readonly gather?: boolean;
  readonly dryRun?: boolean;
  readonly slurm?: boolean;
  readonly partition?: string;
  readonly timeLimit?: string;
  readonly tasks?: number;
  readonly atOnce?: number;
  readonly sbatch?: string[];
}

export interface SweepJob {
  readonly sweep: Sweep;
  readonly path: string;
  readonly store: SweepStore;
  readonly meanOver: readonly string[];
}

export function shardOf(number: number, count: number): number {
  return ((number - 1) % count) + 1;
}

function ownMembers(sweep: Sweep, shard?: Shard): number[] {
  return memberNumbers(sweep).filter((number) => !shard || shardOf(number, shard.count) === shard.index);
}

async function statesOf({ sweep, store }: SweepJob, numbers: readonly number[]): Promise<MemberResult[]> {
  const members: MemberResult[] = [];
  for (const member of numbers) {
    const { status, failure, summary } = await stateOfMember(store, member);
    members.push({
      member,
      settings: sweep.members[member - 1].settings,
      status,
      failure,
      steps: summary?.steps,
    });
  }
  return members;
}

/** The members of the shard and how far each is, without gathering. */
export async function describePlan(job: SweepJob, { shard, json }: SweepOptions): Promise<string> {
  const members = await statesOf(job, ownMembers(job.sweep, shard));
  return json ? jsonText({ name: job.sweep.name, members }).trimEnd() : describeMembers(members);
}

export async function gatherAndReport(
  { sweep, store, path, meanOver }: SweepJob,
  { json }: SweepOptions,
): Promise<void> {
  const results = await gatherSweep(sweep, store, meanOver);
  process.stdout.write(json ? jsonText(results) : `${describeSweep(results, path)}\n`);
  printWarnings(results.warnings);
  if (results.members.some(({ status }) => status !== 'finished')) process.exitCode = 1;
}

async function openAllottedEngine({ backend, precision }: Sweep, threads?: number): Promise<Engine> {
  const engine = await openNodeEngine({ backend, precision, threads });
  const allotted = allottedCpus();
  if (threads !== undefined || !allotted || (engine.info.threads ?? 0) <= allotted) return engine;
  engine.dispose();
  return openNodeEngine({ backend, precision, threads: allotted });
}

/** Gives the exit status of the signal that stopped it, if one did. */
async function runWithProgress(
  { sweep, store }: SweepJob,
  numbers: number[],
  threads?: number,
): Promise<number | undefined> {
  const bar = new ProgressBar(process.stderr);
  const stop = new AbortController();
  const label = (number: number): string =>
    `${memberName(number)} (${describeSettings(sweep.members[number - 1].settings)})`;
  let isAnnounced = false;
  const stopListening = abortOnSignals(stop, bar);
  try {
    await runMembers(sweep, store, numbers, {
      signal: stop.signal,
      openEngine: () => openAllottedEngine(sweep, threads),
      onReady: (number, { info, status }) => {
        if (!isAnnounced) bar.note(describeBackend(info));
        isAnnounced = true;
        if (status.steps > 0)
          bar.note(`${label(number)} resumes from t = ${short(status.time)} (step ${status.steps})`);
      },
      onProgress: (number, done) =>
        bar.update((numbers.indexOf(number) + done) / numbers.length, memberName(number)),
      onEnd: (number, { status, failure, summary }) =>
        bar.note(
          `${label(number)} ${failure ? `failed: ${failure}` : `${status === 'finished' ? status : 'stopped'} at step ${summary!.steps}`}`,
        ),
      onWait: (busy) =>
        bar.note(`Waiting for ${busy.map(memberName).join(', ')}, which another process has locked.`),
    });
  } finally {
    bar.clear();
    stopListening();
  }
  return stop.signal.reason as number | undefined;
}

export async function attendSweep(job: SweepJob, options: SweepOptions): Promise<void> {
  const { sweep, store, path } = job;
  const own = ownMembers(sweep, options.shard);
  const left = await membersToRun(store, own);
  const part = options.shard ? `, ${own.length} in this shard` : '';
  console.error(
    `${sweep.name}: ${sweep.members.length} members${part}, ${own.length - left.length} finished before, in ${path}`,
  );
  const stopped = await runWithProgress(job, left, options.threads);
  if (stopped) {
    const shard = options.shard ? ` --shard ${options.shard.index}/${options.shard.count}` : '';
    console.error(`Interrupted. Continue with: machstem sweep ${shellWord(path)}${shard}`);
    process.exitCode = stopped;
    return;
  }
  // Of several shards, the last to end gathers.
  const isLast = async (): Promise<boolean> =>
    !options.shard ||
    (await statesOf(job, memberNumbers(sweep))).every(({ status }) => status !== 'unfinished');
  if (options.gather !== false && (await isLast())) await gatherAndReport(job, options);
  else console.log(await describePlan(job, options));
  // A shard answers for its own members only.
  process.exitCode = (await membersToRun(store, own)).length > 0 ? 1 : 0;
}
