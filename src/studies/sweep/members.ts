// Running the members of a sweep. Each is an ordinary run, in a folder of its own.

import { messageOf } from '../../common/errors.ts';
import { utf8 } from '../../io/bytes.ts';
import type { Folder } from '../../io/folder.ts';
import { readCheckpoint } from '../../run/checkpoint.ts';
import { removeRun } from '../../run/files.ts';
import { historyIntervalOf } from '../../run/history.ts';
import { carryOutRun, type RunOptions } from '../../run/run.ts';
import { readSummary, type Summary } from '../../run/summary.ts';
import type { Engine } from '../../simulation/engine.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { memberName, problemOfMember, type Sweep } from './plan.ts';
import { pauseBeforeRetry, type SweepStore } from './store.ts';

export interface MemberState {
  readonly status: 'finished' | 'failed' | 'unfinished';
  readonly failure?: string;
  readonly summary?: Summary;
}

export interface MemberOptions extends Pick<RunOptions, 'openEngine' | 'signal'> {
  readonly onReady?: (number: number, simulation: Simulation) => void;
  readonly onProgress?: (number: number, done: number) => void;
  readonly onEnd?: (number: number, state: MemberState) => void;
  /** Nothing is left to do but these members, which other processes are running. */
  readonly onWait?: (numbers: readonly number[]) => void;
}

/** Says why a member failed, where that was before it had a summary to say so. */
const FAILURE_FILE = 'failure.txt';

export async function stateOfMember(store: SweepStore, number: number): Promise<MemberState> {
  const folder = store.folder(memberName(number));
  const summary = await readSummary(folder);
  if (summary?.status === 'finished') return { status: 'finished', summary };
  const marked = await folder.read(FAILURE_FILE);
  const failure = marked ? new TextDecoder().decode(marked).trim() : summary?.failure;
  return { status: failure === undefined ? 'unfinished' : 'failed', failure, summary };
}

export async function membersToRun(store: SweepStore, numbers: readonly number[]): Promise<number[]> {
  const left: number[] = [];
  for (const number of numbers)
    if ((await stateOfMember(store, number)).status !== 'finished') left.push(number);
  return left;
}

/** One engine for member after member, so that the kernels are compiled once. */
class EngineLender {
  private engine?: Engine;

  constructor(private readonly open: MemberOptions['openEngine']) {}

  async lend(): Promise<Engine> {
    const engine = (this.engine ??= await this.open());
    const kept = { info: engine.info, dispose: (): void => undefined };
    return 'load' in engine
      ? { ...kept, memory: engine.memory, load: (program) => engine.load(program) }
      : kept;
  }

  discard(): void {
    this.engine?.dispose();
    this.engine = undefined;
  }
}

async function runMember(
  sweep: Sweep,
  number: number,
  folder: Folder,
  engines: EngineLender,
  { signal, onReady, onProgress }: MemberOptions,
): Promise<MemberState> {
  // Outside the guard below: with no engine to be had, the fault is the machine's and not this member's.
  await engines.lend();
  try {
    await folder.remove(FAILURE_FILE);
    const checkpoint = await readCheckpoint(folder);
    if (!checkpoint) await removeRun(folder);
    const problem = problemOfMember(sweep, number);
    const { formats, checkpointEvery, historyEvery = historyIntervalOf(problem) } = sweep;
    const summary = await carryOutRun({
      problem,
      case: problem,
      plan: { formats, checkpointEvery, historyEvery },
      checkpoint,
      signal,
      openEngine: () => engines.lend(),
      openFolder: () => Promise.resolve(folder),
      onReady: (simulation) => onReady?.(number, simulation),
      onProgress: ({ time }) => onProgress?.(number, time / problem.time.end),
      onDeviceLost: () => engines.discard(),
    });
    const { status, failure } = summary;
    return { status: status === 'finished' || status === 'failed' ? status : 'unfinished', failure, summary };
  } catch (error) {
    engines.discard();
    const failure = messageOf(error);
    // On a full disk the mark fails too, and the member then counts as unfinished.
    await folder.write(FAILURE_FILE, utf8(`${failure}\n`)).catch(() => undefined);
    return { status: 'failed', failure };
  }
}

/**
 * Takes each member on from its checkpoint, or from the start, unless it is finished. One that another process is
 * running is passed over and looked at again at the end, in case that process has died.
 */
export async function runMembers(
  sweep: Sweep,
  store: SweepStore,
  numbers: readonly number[],
  options: MemberOptions,
): Promise<void> {
  const engines = new EngineLender(options.openEngine);
  try {
    for (let left = numbers, round = 0; left.length > 0 && !options.signal?.aborted; round++) {
      if (round === 1) options.onWait?.(left);
      if (round > 0) await pauseBeforeRetry();
      const busy: number[] = [];
      for (const number of left) {
        if (options.signal?.aborted) return;
        const lease = await store.lease(memberName(number));
        if (!lease) {
          busy.push(number);
          continue;
        }
        try {
          if ((await stateOfMember(store, number)).status === 'finished') continue;
          const state = await runMember(sweep, number, lease.folder, engines, options);
          options.onEnd?.(number, state);
        } finally {
          await lease.release();
        }
      }
      left = busy;
    }
  } finally {
    engines.discard();
  }
}
