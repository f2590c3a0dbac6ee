// What `sweep` tells a person.

import { join } from 'node:path';
import { alignColumns } from '../../../common/table.ts';
import { type MemberResult, STATISTICS_FOLDER, type SweepResults } from '../../../studies/sweep/gather.ts';
import { describeValue, shortKey } from '../../../studies/variation.ts';
import { short } from '../../report.ts';
import { scientific } from '../../study.ts';

/** With `field`, also how that variable ended. */
export function describeMembers(members: readonly MemberResult[], field?: string): string {
  if (members.length === 0) return 'This shard has no members.';
  const keys = Object.keys(members[0].settings);
  const columns: Record<string, (member: MemberResult) => string | undefined> = {
    member: ({ member }) => `${member}`,
    ...Object.fromEntries(
      keys.map((key) => [
        `${shortKey(key, keys)} `,
        ({ settings }: MemberResult) => describeValue(settings[key]),
      ]),
    ),
    status: ({ status }) => status,
    steps: ({ steps }) => steps?.toString(),
    ...(field && {
      [`${field} min`]: ({ extremes }: MemberResult) => extremes?.[field] && short(extremes[field].min, 4),
      [`${field} max`]: ({ extremes }: MemberResult) => extremes?.[field] && short(extremes[field].max, 4),
      'L1 error': ({ errorNorms }: MemberResult) => scientific(errorNorms?.[field]?.l1),
    }),
  };
  const shown = Object.entries(columns).filter(([, entryOf]) => members.some(entryOf));
  const rows = members.map((member) => shown.map(([, entryOf]) => entryOf(member) ?? ''));
  const failures = members.flatMap(({ member, failure }) =>
    failure ? [`\nMember ${member}: ${failure}`] : [],
  );
  return (
    alignColumns([shown.map(([title]) => title), ...rows]) +
    (failures.length > 0 ? `\n${failures.join('')}` : '')
  );
}

export function describeSweep({ name, field, members, statistics }: SweepResults, path: string): string {
  const finished = members.filter(({ status }) => status === 'finished').length;
  const parts = [
    `${name}: ${finished} of ${members.length} members finished`,
    describeMembers(members, field),
  ];
  const end = statistics.reduce((latest, { time }) => Math.max(latest, time), 0);
  const rows = statistics
    .filter(({ time }) => time === end)
    .map(({ files, members, change }) => [
      `  ${files[0]}`,
      `${members.length} members`,
      change ? `L1 change in ${field} ${scientific(change[field])}` : '',
    ]);
  if (rows.length > 0) {
    parts.push(
      `At t = ${short(end)}, with deviations and pictures, in ${join(path, STATISTICS_FOLDER)}\n${alignColumns(rows)}`,
    );
  }
  parts.push(`Written to ${path}: sweep.json, sweep.csv${finished > 0 ? ', sweep.png' : ''}`);
  return parts.join('\n\n');
}
