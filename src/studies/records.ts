// A study's results as JSON and as CSV.

import type { Overrides } from '../case/overrides.ts';
import { utf8 } from '../io/bytes.ts';
import { csvLine } from '../io/csv-write.ts';
import type { Folder } from '../io/folder.ts';
import { describeValue } from './variation.ts';

/** Each file that a study can write, by name. One that these results do not call for is undefined. */
export type StudyFiles = Readonly<Record<string, Uint8Array | undefined>>;

export type Row = Readonly<Record<string, string | number | undefined>>;

/** Every column that any row has. A missing value leaves its place empty. */
export function encodeRows(rows: readonly Row[]): Uint8Array {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return utf8(
    [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))].map(csvLine).join(''),
  );
}

/** `{ rho: { l1: 2 } }` gives the column `rho_l1`, followed by the suffix. */
export function columnsOf(groups: Readonly<Record<string, object>> = {}, suffix = ''): Row {
  return Object.fromEntries(
    Object.entries(groups).flatMap(([name, group]) =>
      Object.entries(group as Row).map(([key, value]) => [`${name}_${key}${suffix}`, value]),
    ),
  );
}

export function settingsColumns(settings: Overrides): Row {
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, describeValue(value)]));
}

/** Removes a file that the results do not call for, so that none is left over from earlier ones. */
export async function writeStudyFiles(folder: Folder, files: StudyFiles): Promise<void> {
  for (const [name, bytes] of Object.entries(files))
    await (bytes ? folder.write(name, bytes) : folder.remove(name));
}
