// The state of a run as the files that the command line writes.

import { zipSync } from 'fflate';
import { rounded } from '../../common/describe.ts';
import { utf8 } from '../../io/bytes.ts';
import { csvLine } from '../../io/csv-write.ts';
import { encodeCheckpoint } from '../../run/checkpoint.ts';
import { CHECKPOINT_FILE, type Format } from '../../run/files.ts';
import { frameFiles } from '../../run/frame-files.ts';
import { historyIntervalOf } from '../../run/history.ts';
import { DEFAULT_PLAN } from '../../run/plan.ts';
import { download } from './files.ts';
import type { Session } from './session.ts';

/** `index` counts the schemes of a comparison. */
function stemOf({ simulations }: Session, index: number): string {
  return `${simulations[index].problem.name}${index > 0 ? '-second' : ''}`;
}

export async function saveFrame(session: Session, index: number, format: Format): Promise<void> {
  const simulation = session.simulations[index];
  const frame = await session.between(() => simulation.frame());
  const stem = `${stemOf(session, index)}-t${rounded(frame.time, 6)}`;
  const files = frameFiles(simulation.problem, frame, { format, precision: simulation.info.precision, stem });
  const [first, ...others] = Object.entries(files);
  // Browsers hold back a second download, and may rename files that name each other.
  if (others.length > 0) download(`${stem}.zip`, zipSync(files, { level: 0 }));
  else download(...first);
}

export async function saveCheckpoint(session: Session, index: number): Promise<void> {
  const simulation = session.simulations[index];
  const { problem, info, cellStagesPerSecond } = simulation;
  const initialTotals = session.timeline.tracks[index].totals[0].values;
  const bytes = encodeCheckpoint({
    case: problem,
    snapshot: await session.between(() => simulation.snapshot()),
    plan: { ...DEFAULT_PLAN, historyEvery: historyIntervalOf(problem) },
    ledger: { frames: [], historyRows: 0, initialTotals, cellStagesPerSecond },
    engine: info,
  });
  download(CHECKPOINT_FILE, bytes);
}

export function saveTotals(session: Session, index: number): void {
  const rows = session.timeline.tracks[index].totals;
  const header = ['time', ...Object.keys(rows[0].values).map((name) => `total_${name}`)];
  const lines = [header, ...rows.map(({ time, values }) => [time, ...Object.values(values)])].map(csvLine);
  download(`${stemOf(session, index)}-totals.csv`, utf8(lines.join('')));
}
