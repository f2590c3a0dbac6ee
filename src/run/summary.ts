// run.json: what a run did, and all that is needed to repeat it.

import type { BackendInfo } from '../backends/backend.ts';
import type { Frame } from '../common/frame.ts';
import { VERSION } from '../common/version.ts';
import type { Folder } from '../io/folder.ts';
import { refuseOtherFormat } from '../io/format-version.ts';
import { decodeJsonObject } from '../io/json.ts';
import type { Problem } from '../problem/problem.ts';
import { errorNorms, type Norms, totalsOf } from '../simulation/diagnostics.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Status } from '../simulation/solver.ts';
import { frameFile, SUMMARY_FILE } from './files.ts';
import { extremesOf } from './history.ts';
import type { Ledger, Plan } from './plan.ts';

/** `paused` is at the plan's last step, short of the end time. A run that was killed stays `running`. */
export type RunStatus = 'running' | 'finished' | 'paused' | 'interrupted' | 'failed';

export interface Summary extends Status, BackendInfo {
  readonly name: string;
  readonly status: RunStatus;
  readonly failure?: string;
  readonly cellStagesPerSecond: number;
  readonly totals: Readonly<Record<string, number>>;
  readonly initialTotals: Readonly<Record<string, number>>;
  readonly extremes: ReturnType<typeof extremesOf>;
  readonly errorNorms?: Readonly<Record<string, Norms>>;
  readonly warnings: readonly string[];
  readonly frames: readonly { readonly time: number; readonly steps: number; readonly files: string[] }[];
  readonly case: Problem['resolved'];
  readonly version: string;
  readonly formatVersion: number;
}

const FORMAT_VERSION = 1;

export function summarise(
  { problem, status: progress, info, warnings }: Simulation,
  frame: Frame,
  { plan, ledger, status }: { plan: Plan; ledger: Ledger; status: RunStatus },
): Summary {
  return {
    name: problem.name,
    status,
    ...progress,
    ...info,
    cellStagesPerSecond: ledger.cellStagesPerSecond,
    totals: totalsOf(problem, frame),
    initialTotals: ledger.initialTotals,
    extremes: extremesOf(frame),
    errorNorms: errorNorms(problem, frame),
    warnings,
    frames: ledger.frames.map((entry, index) => ({
      ...entry,
      files: plan.formats.map((format) => frameFile(index, format, problem.grid)),
    })),
    case: problem.resolved,
    version: VERSION,
    formatVersion: FORMAT_VERSION,
  };
}

/** Nothing if the folder has none, or a damaged one: the run's checkpoint gives a new summary. */
export async function readSummary(folder: Folder): Promise<Summary | undefined> {
  const bytes = await folder.read(SUMMARY_FILE);
  const data = bytes && decodeJsonObject(bytes);
  refuseOtherFormat(folder.pathOf(SUMMARY_FILE), data?.formatVersion, FORMAT_VERSION);
  return data?.formatVersion === FORMAT_VERSION ? (data as unknown as Summary) : undefined;
}
