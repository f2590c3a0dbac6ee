// Keys of a case that take several values, and every combination of those.

import type { Overrides } from '../case/overrides.ts';
import { parseOverride } from '../case/read.ts';
import { quote } from '../case/text/names.ts';
import { InputError } from '../common/errors.ts';
import type { Problem } from '../problem/problem.ts';

export interface Variation {
  /** Dotted, as in `scheme.cfl`. */
  readonly key: string;
  readonly values: readonly unknown[];
}

/** The case of a study, with these keys changed. */
export type CaseReader = (overrides: Overrides) => Problem;

const MOST_COMBINATIONS = 100_000;
const RANGE = /^(-?\d+)\.\.(-?\d+)$/;

function expandRange(value: unknown): unknown[] {
  const ends = typeof value === 'string' ? RANGE.exec(value) : null;
  if (!ends) return [value];
  const [first, last] = ends.slice(1).map(Number);
  if (last < first || last - first >= MOST_COMBINATIONS)
    throw new InputError(`the range ${ends[0]} must run upward, over at most ${MOST_COMBINATIONS} values`);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function describeValue(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '');
}

/** `KEY=A,B`. The values are YAML, as with `--set`, and `1..4` stands for those whole numbers. */
export function parseVariation(text: string): Variation {
  const [, key, list] = /^\s*([^=\s]+)\s*=(.*\S.*)$/s.exec(text) ?? [];
  if (!key) throw new InputError(`--vary takes KEY=A,B, such as scheme.cfl=0.2,0.4, not ${quote(text)}`);
  if (key.toLowerCase() === 'cells') throw new InputError('give the grids with --cells, not with --vary');
  const values = (parseOverride(`${key}=[${list}]`)[1] as unknown[]).flatMap(expandRange);
  const seen = new Set<string>();
  for (const label of values.map(describeValue)) {
    if (seen.has(label)) throw new InputError(`${key} is given the value ${label} twice`);
    seen.add(label);
  }
  return { key, values };
}

/** The last key runs fastest. */
export function combinationsOf(variations: readonly Variation[]): Overrides[] {
  const count = variations.reduce((product, { values }) => product * values.length, 1);
  if (count > MOST_COMBINATIONS)
    throw new InputError(`that makes ${count} runs, and a study may have ${MOST_COMBINATIONS}`);
  return variations.reduce<Overrides[]>(
    (earlier, { key, values }) =>
      earlier.flatMap((some) => values.map((value) => ({ ...some, [key]: value }))),
    [{}],
  );
}

/** The last part of a key, where that tells it from the others. */
export function shortKey(key: string, keys: readonly string[]): string {
  const endOf = (dotted: string): string => dotted.split('.').at(-1)!;
  const isClear =
    !/^\d+$/.test(endOf(key)) && keys.filter((other) => endOf(other) === endOf(key)).length === 1;
  return isClear ? endOf(key) : key;
}

/** `flux=curh, cfl=0.3` */
export function describeSettings(settings: Overrides): string {
  const keys = Object.keys(settings);
  return keys.map((key) => `${shortKey(key, keys)}=${describeValue(settings[key])}`).join(', ');
}

/** Bad input then says which run of the study it is about. */
export function readVariant(read: CaseReader, settings: Overrides): Problem {
  try {
    return read(settings);
  } catch (error) {
    if (!(error instanceof InputError) || Object.keys(settings).length === 0) throw error;
    throw new InputError(`with ${describeSettings(settings)}: ${error.message}`, { cause: error });
  }
}
