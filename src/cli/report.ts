// What `run` and `resume` tell a person.

import type { BackendInfo } from '../backends/backend.ts';
import { rounded } from '../common/describe.ts';
import { alignColumns } from '../common/table.ts';
import type { Folder } from '../io/folder.ts';
import type { Summary } from '../run/summary.ts';
import { describeDuration } from './progress.ts';

const LIST_WIDTH = 84;

export function short(value: number, digits = 6): string {
  const shown = rounded(value, digits);
  return shown !== 0 && Math.abs(shown) < 1e-3 ? shown.toExponential() : `${shown}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeBackend({ backend, precision, adapter, software, threads }: BackendInfo): string {
  const details = [precision, adapter, ...(backend === 'cpu' && threads ? [counted(threads, 'thread')] : [])];
  const line = `Backend: ${backend} (${details.join(', ')})`;
  return software
    ? `${line}\nThis adapter is software: it emulates a GPU on the CPU, and is far slower than one.`
    : line;
}

export function resumeCommand(folder: Folder): string {
  const path = folder.pathOf();
  return `machstem resume ${/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`}`;
}

function headline({ name, status, time, steps }: Summary, seconds: number): string {
  const verb = {
    finished: 'Finished',
    paused: 'Paused',
    interrupted: 'Interrupted',
    failed: 'Stopped',
    running: 'Running',
  };
  return `${verb[status]} ${name} at t = ${short(time)}, after ${counted(steps, 'step')} (${describeDuration(seconds)}).`;
}

/** With commas between the entries, and a new line before one that would not fit. */
function listLines(entries: readonly string[]): string[] {
  const lines: string[] = [];
  for (const entry of entries) {
    const last = lines.at(-1);
    if (last === undefined || last.length + entry.length > LIST_WIDTH) lines.push(entry);
    else lines[lines.length - 1] = `${last}, ${entry}`;
  }
  return lines;
}

function limiterLines(counts: Summary['counts']): string[] {
  const spaced = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const lines = listLines(Object.entries(counts).map(([name, count]) => `${spaced(name)} ${count}`));
  const remark = 'These keep the flow physical, and are usual at strong shocks and near a vacuum.';
  return Object.values(counts).some(Boolean) ? [...lines, remark] : lines;
}

export function describeRun(summary: Summary, folder: Folder, seconds: number): string {
  const { status, counts, extremes, errorNorms = {}, frames, cellStagesPerSecond } = summary;
  const ranges = Object.entries(extremes).map(([name, { min, max }]) =>
    min === max ? `${name} ${short(min, 4)}` : `${name} ${short(min, 4)} to ${short(max, 4)}`,
  );
  const lastFiles = frames.at(-1)?.files ?? [];
  const picture = lastFiles.find((file) => file.endsWith('.png'));
  const rows = {
    Speed: cellStagesPerSecond > 0 && `${short(cellStagesPerSecond / 1e6, 3)} million cell-stages a second`,
    Range: listLines(ranges),
    'L1 error': listLines(Object.entries(errorNorms).map(([name, { l1 }]) => `${name} ${short(l1, 3)}`)),
    Limiter: limiterLines(counts),
    Output: `${counted(frames.length, 'frame')} in ${folder.pathOf()}`,
    'Last good frame': status === 'failed' && folder.pathOf(lastFiles[0]),
    Continue: (status === 'paused' || status === 'interrupted') && resumeCommand(folder),
    Picture: picture && status !== 'interrupted' && folder.pathOf(picture),
  };
  const shown = Object.entries(rows).flatMap(([label, text]) =>
    [text || []].flat().map((line, index) => [index === 0 ? `  ${label}` : '', line]),
  );
  return `${headline(summary, seconds)}\n${alignColumns(shown)}`;
}
