// The results of a sweep, from whichever members have finished. They hold no timing, so they do not depend on
// where the members ran or how often they were interrupted.

import type { Overrides } from '../../case/overrides.ts';
import { VERSION } from '../../common/version.ts';
import { utf8 } from '../../io/bytes.ts';
import { jsonText } from '../../io/json.ts';
import type { Summary } from '../../run/summary.ts';
import { measuredVariable } from '../distance.ts';
import { columnsOf, encodeRows, settingsColumns, writeStudyFiles } from '../records.ts';
import { sweepChartPng } from './chart.ts';
import { type FinishedMember, finishedMember } from './finished-member.ts';
import { type MemberState, stateOfMember } from './members.ts';
import { memberName, memberNumbers, problemOfMember, type Sweep } from './plan.ts';
import { type Statistic, writeStatistics } from './statistics.ts';
import { type SweepStore, withSweepFolder } from './store.ts';

export interface MemberResult
  extends
    Omit<MemberState, 'summary'>,
    Partial<Pick<Summary, 'time' | 'steps' | 'counts' | 'totals' | 'extremes' | 'errorNorms'>> {
  readonly member: number;
  readonly settings: Overrides;
}

export interface SweepResults extends Pick<Sweep, 'name' | 'precision'> {
  /** The variable in the table and the chart. */
  readonly field: string;
  readonly meanOver: readonly string[];
  readonly members: readonly MemberResult[];
  readonly statistics: readonly Statistic[];
  readonly warnings: readonly string[];
  readonly version: string;
}

export const STATISTICS_FOLDER = 'statistics';

function encodeTable({ members }: SweepResults): Uint8Array {
  return encodeRows(
    members.map(
      ({ member, settings, status, time, steps, failure, counts, totals, extremes, errorNorms }) => ({
        member,
        ...settingsColumns(settings),
        status,
        time,
        steps,
        failure,
        ...counts,
        ...columnsOf({ ...(totals && { total: totals }), ...extremes }),
        ...columnsOf(errorNorms, '_error'),
      }),
    ),
  );
}

export function gatherSweep(
  sweep: Sweep,
  store: SweepStore,
  meanOver: readonly string[],
): Promise<SweepResults> {
  return withSweepFolder(store, async (root) => {
    const members: MemberResult[] = [];
    const finished: FinishedMember[] = [];
    const warned = new Set<string>();
    for (const number of memberNumbers(sweep)) {
      const { summary, ...state } = await stateOfMember(store, number);
      const { settings } = sweep.members[number - 1];
      const about = { member: number, settings, ...state, time: summary?.time, steps: summary?.steps };
      if (state.status !== 'finished' || !summary) {
        members.push(about);
        continue;
      }
      const { counts, totals, extremes, errorNorms } = summary;
      members.push({ ...about, counts, totals, extremes, errorNorms });
      const folder = store.folder(memberName(number));
      finished.push(finishedMember({ number, settings, folder }, problemOfMember(sweep, number), summary));
      for (const warning of summary.warnings) warned.add(warning.replace(memberName(number), sweep.name));
    }
    const { statistics, warnings } = await writeStatistics(
      sweep,
      finished,
      meanOver,
      store.folder(STATISTICS_FOLDER),
    );
    const results: SweepResults = {
      name: sweep.name,
      precision: sweep.precision,
      field: measuredVariable(problemOfMember(sweep, 1), false),
      meanOver,
      members,
      statistics,
      warnings: [...warned, ...warnings],
      version: VERSION,
    };
    await writeStudyFiles(root, {
      'sweep.json': utf8(jsonText(results)),
      'sweep.csv': encodeTable(results),
      'sweep.png': sweepChartPng(results),
    });
    return results;
  });
}
