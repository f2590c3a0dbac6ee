// The `time` section.

import { range } from 'd3-array';
import { brief, rounded } from '../../common/describe.ts';
import { KeyError } from '../../problem/key-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { LIMITS } from '../limits.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';

/** Two times that are closer than this share of their size differ by rounding alone. */
const ROUNDING_GAP = 1e-12;

function positiveTime(section: CaseData['time'], key: 'end' | 'every' | 'maxStep', scope: Scope): number {
  const time = scope.number(section[key]!, ['time', key]);
  if (time > 0) return time;
  throw new KeyError(['time', key], `must be greater than 0, not ${brief(time)}`);
}

/** With `dropLate`, outputs beyond the end are left out, also from `written`, where they would be an error. */
export function readTime(
  section: CaseData['time'],
  scope: Scope,
  dropLate: boolean,
): { time: Problem['time']; written: CaseData['time'] } {
  const end = positiveTime(section, 'end', scope);
  const isLate = (time: number): boolean => time > end * (1 + ROUNDING_GAP);
  const listed = section.outputs.map((amount, index) => {
    const path = ['time', 'outputs', index];
    const time = scope.number(amount, path);
    if (time >= 0 && (dropLate || !isLate(time))) return time;
    throw new KeyError(path, `${brief(time)} is not between 0 and the end, ${brief(end)}`);
  });
  const every = section.every === undefined ? Infinity : positiveTime(section, 'every', scope);
  const tooMany = (): KeyError =>
    new KeyError(
      ['time', 'every'],
      `asks for more than ${LIMITS.outputs} frames between the start and the end`,
    );
  if (end / every > LIMITS.outputs + 2) throw tooMany();
  // Fifteen digits make 3 × 0.1 the 0.3 that was meant. A listed time keeps all of its own, and is not taken twice.
  const taken = new Set(listed.map((time) => rounded(time, 15)));
  const regular = range(Math.floor(end / every))
    .map((k) => rounded((k + 1) * every, 15))
    .filter((time) => !taken.has(time));
  const outputs = [...new Set([...listed, ...regular])]
    .filter((time) => time > 0 && time < end * (1 - ROUNDING_GAP))
    .sort((a, b) => a - b);
  if (outputs.length > LIMITS.outputs) throw tooMany();
  const kept = section.outputs.filter((_, index) => !isLate(listed[index]));
  const cap = section.maxStep !== undefined && { maxStep: positiveTime(section, 'maxStep', scope) };
  return { time: { end, outputs, ...cap }, written: { ...section, outputs: kept } };
}
