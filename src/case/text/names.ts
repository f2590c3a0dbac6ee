// Matching what a user typed to the names that are valid there.

import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../../common/errors.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import { hintFor } from './hints.ts';

/** Uniform on [−1, 1], for the methods that take it. */
export const RANDOM_VARIABLE = 'z';

const LONGEST_LIST = 24;
const LONGEST_QUOTE = 60;

export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** The valid name that is spelled the same, or else the same but for capitals. */
export function findName<Name extends string>(typed: string, valid: readonly Name[]): Name | undefined {
  const lower = typed.trim().toLowerCase();
  return valid.find((name) => name === typed) ?? valid.find((name) => name.toLowerCase() === lower);
}

/** `; did you mean "x"?`, or nothing where no valid name is much like the one typed and all can be listed. */
export function suggestion(typed: string, valid: readonly string[]): string {
  const lower = typed.slice(0, LONGEST_QUOTE).toLowerCase();
  const candidates = valid.map((name) => name.toLowerCase());
  if (candidates.length === 0) return '';
  // Swapping two letters counts as two edits, yet is the likeliest slip of all.
  const lettersOf = (name: string): string => [...name].sort().join('');
  const nearest =
    candidates.find((name) => lettersOf(name) === lettersOf(lower)) ?? closest(lower, candidates);
  const isNear = distance(lower, nearest) <= Math.max(lower.length, nearest.length) / 2;
  const begun = candidates.find((name) => name.startsWith(lower) || lower.startsWith(name));
  const choice = isNear ? nearest : (begun ?? (valid.length > LONGEST_LIST ? nearest : undefined));
  return choice === undefined ? '' : `; did you mean "${valid[candidates.indexOf(choice)]}"?`;
}

export function unknownName(what: string, typed: string, valid: readonly string[]): InputError {
  const hint = hintFor(typed, valid);
  if (hint) return new InputError(`unknown ${what} ${quote(typed)}; ${hint}`);
  const list = valid.length > 0 && valid.length <= LONGEST_LIST ? ` (valid: ${valid.join(', ')})` : '';
  return new InputError(`unknown ${what} ${quote(typed)}${suggestion(typed, valid)}${list}`);
}

export function requireName<Name extends string>(what: string, typed: string, valid: readonly Name[]): Name {
  const name = findName(typed, valid);
  if (name === undefined) throw unknownName(what, typed, valid);
  return name;
}

/** The same mapping under the names that `rename` gives. Two keys may not come to the same name. */
export function renameKeys<Value>(
  mapping: Readonly<Record<string, Value>>,
  path: KeyPath,
  rename: (key: string) => string,
): Map<string, Value> {
  const renamed = new Map<string, Value>();
  for (const [key, value] of Object.entries(mapping)) {
    const name = atKey([...path, key], () => rename(key));
    if (renamed.has(name)) throw new KeyError([...path, key], `"${name}" is given twice`);
    renamed.set(name, value);
  }
  return renamed;
}
