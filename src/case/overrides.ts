// Values that replace a case's own, by dotted key, and the command-line forms of them.

import { InputError } from '../common/errors.ts';
import { KeyError, type KeyPath } from '../problem/key-error.ts';
import { CaseError } from './errors.ts';
import { copyData, isMapping, type Mapping, readDocument } from './text/document.ts';
import { findName, quote } from './text/names.ts';

export type Overrides = Readonly<Record<string, unknown>>;

/** What errors name in place of a file. */
export const OVERRIDE = 'override';

/** `KEY=VALUE` as `--set` takes it. The value is YAML: a number, a formula, `[1, 2]`, `{ a: 1 }` or `null`. */
export function parseOverride(text: string): [key: string, value: unknown] {
  const equals = text.indexOf('=');
  const [key, value] = [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
  if (equals < 0 || !key || !value) {
    throw new InputError(`--set takes KEY=VALUE, such as scheme.cfl=0.3, not ${quote(text)}`);
  }
  try {
    return [
      key,
      key.toLowerCase() === 'cells' && /^\d+[x×]/i.test(value) ? parseCells(value) : readDocument(value).data,
    ];
  } catch (error) {
    if (!(error instanceof KeyError)) throw error;
    throw new CaseError(OVERRIDE, new KeyError([key, ...error.path], error.reason));
  }
}

/** `480x120`, or `400` in 1-D, as `--cells` takes it. */
export function parseCells(text: string): number[] {
  if (!/^\s*\d+\s*([x×]\s*\d+\s*)?$/i.test(text)) {
    throw new InputError(`cells are given as 480x120, or as 400 in 1-D, not ${quote(text)}`);
  }
  return text.split(/[x×]/i).map(Number);
}

/** A copy of `target` with `value` at `path[depth…]`. Null removes what is there. */
function withValue(target: unknown, path: readonly string[], depth: number, value: unknown): unknown {
  if (depth === path.length) return value;
  const step = path[depth];
  const removes = value === null && depth === path.length - 1;
  const here = path.slice(0, depth).join('.');
  if (/^\d+$/.test(step)) {
    // Where a list may stand, a single entry counts as a list of one.
    const items: unknown[] = Array.isArray(target) ? target : target === undefined ? [] : [target];
    const index = Number(step);
    if (index > items.length - Number(removes)) {
      throw new KeyError(path, `${here} has no entry ${step}: it has ${items.length}, counted from 0`);
    }
    return removes
      ? items.toSpliced(index, 1)
      : items.toSpliced(index, 1, withValue(items[index], path, depth + 1, value));
  }
  if (Array.isArray(target)) {
    throw new KeyError(path, `${here} is a list; name an entry by its number, as in ${here}.0.${step}`);
  }
  const mapping = isMapping(target) ? target : {};
  const key = findName(step, Object.keys(mapping)) ?? step;
  // A removed key stays as undefined, so that its spelling is still checked.
  const previous = Object.hasOwn(mapping, key) ? mapping[key] : undefined;
  return { ...mapping, [key]: removes ? undefined : withValue(previous, path, depth + 1, value) };
}

/** `boundary: wall` is short for `boundary: { all: wall }`, which lets an override set one side. */
export function expandBoundary(data: Mapping): Mapping {
  const key = findName('boundary', Object.keys(data));
  return key && typeof data[key] === 'string' ? { ...data, [key]: { all: data[key] } } : data;
}

export function applyOverrides(data: Mapping, overrides: Overrides): Mapping {
  let result = data;
  for (const [key, value] of Object.entries(overrides)) {
    if (value === undefined) continue;
    const path = key.split('.');
    if (path.includes('') || path.includes('__proto__') || /^\d+$/.test(path[0])) {
      throw new KeyError([key], 'is not a key such as scheme.cfl');
    }
    result = expandBoundary(withValue(result, path, 0, copyData(value, path)) as Mapping);
  }
  return result;
}

function holds(outer: KeyPath, inner: KeyPath): boolean {
  return `${inner.join('.')}.`.toLowerCase().startsWith(`${outer.join('.')}.`.toLowerCase());
}

function pathsOf(overrides: Overrides): KeyPath[] {
  return Object.keys(overrides)
    .filter((key) => overrides[key] !== undefined)
    .map((key) => [key]);
}

/** Whether an override set this key, one above it or one below it. */
export function isTouched(overrides: Overrides, path: KeyPath): boolean {
  return pathsOf(overrides).some((overridden) => holds(overridden, path) || holds(path, overridden));
}

/** Whether an override set this key or one above it, or made it up on the way to one below it. */
export function comesFromOverride(written: Mapping, overrides: Overrides, path: KeyPath): boolean {
  if (pathsOf(overrides).some((overridden) => holds(overridden, path))) return true;
  const own = path.reduce<unknown>(
    (value, step) => value && (value as Mapping)[findName(String(step), Object.keys(value)) ?? step],
    written,
  );
  return isTouched(overrides, path) && typeof own !== 'object';
}
