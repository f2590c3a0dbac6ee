// The settings of a scheme as its schema describes them, so that a new one gets its control by itself.

import { z } from 'zod';
import type { Overrides } from '../../case/overrides.ts';
import { misfitOf } from '../../case/sections/scheme-fit.ts';
import { RANDOM_VARIABLE } from '../../case/text/names.ts';
import type { SchemeSettings } from '../../problem/options.ts';
import type { Problem } from '../../problem/problem.ts';
import { schemeOf } from '../../schemes/registry.ts';
import {
  conflictingSettings,
  idleSettings,
  schemaFor,
  settingsWithoutEffect,
  withDefaults,
  writtenSettings,
} from '../../schemes/settings.ts';

export interface SchemeSetting {
  readonly key: string;
  readonly label: string;
  readonly value: unknown;
  readonly description?: string;
  /** Those that go with the other settings, or with their defaults. */
  readonly choices?: readonly string[];
}

/** The scheme with changes, and with some settings back at their defaults. */
function changed(problem: Problem, changes: Overrides, reset: readonly string[] = []): SchemeSettings {
  const kept = Object.entries(writtenSettings(problem)).filter(([key]) => !reset.includes(key));
  return withDefaults(problem.system, { ...Object.fromEntries(kept), ...changes });
}

function keysAtFault(scheme: SchemeSettings, { system, grid }: Problem): string[] {
  return [
    ...idleSettings({ system, scheme }),
    ...conflictingSettings({ system, scheme }, grid.dimensions),
  ].map(({ key }) => key);
}

/** The present settings that these changes leave without effect, do not go with, or give another default. */
export function staleSettings(problem: Problem, changes: Overrides): string[] {
  // A name that does not exist is for the case's reader to refuse.
  const isUnknown = ([key, value]: [string, unknown]): boolean =>
    choicesOf(problem, key)?.includes(value as string) === false;
  if (Object.entries(changes).some(isUnknown)) return [];
  const present = writtenSettings(problem);
  const defaultOf = (key: string, after: Overrides, reset: readonly string[] = []): unknown =>
    (changed(problem, after, [...reset, key]) as Overrides)[key];
  // A default that the schema states does not depend on other settings.
  const atDefault = Object.keys(present).filter(
    (key) => schemaOf(problem, key).default === undefined && present[key] === defaultOf(key, {}),
  );
  const stale: string[] = [];
  for (;;) {
    const outdated = atDefault.filter((key) => present[key] !== defaultOf(key, changes, stale));
    const faults = keysAtFault(changed(problem, changes, stale), problem);
    const next = [...outdated, ...faults].find((key) => !(key in changes) && !stale.includes(key));
    if (next === undefined) return stale;
    stale.push(next);
  }
}

/** Overrides that make these changes, and take back the settings that they leave stale. */
export function schemeOverrides(problem: Problem, changes: Overrides): Overrides {
  const entries = [
    ...Object.entries(changes),
    ...staleSettings(problem, changes).map((key) => [key, null] as const),
  ];
  return Object.fromEntries(entries.map(([key, value]) => [`scheme.${key}`, value]));
}

const descriptions = new WeakMap<z.ZodType, z.core.JSONSchema.JSONSchema>();

function schemaOf({ system }: Problem, key: string): z.core.JSONSchema.JSONSchema {
  const schema = schemaFor(system).shape[key] as z.ZodType | undefined;
  if (!schema) return {};
  if (!descriptions.has(schema)) descriptions.set(schema, z.toJSONSchema(schema, { io: 'input' }));
  return descriptions.get(schema)!;
}

function choicesOf(problem: Problem, key: string): string[] | undefined {
  const { type, enum: choices } = schemaOf(problem, key);
  return type === 'string' ? choices?.map(String) : undefined;
}

/** `acousticFloor` reads "Acoustic floor", and a key without a vowel is an abbreviation. */
function labelOf(key: string): string {
  if (!/[aeiouy]/i.test(key)) return key.toUpperCase();
  return key[0].toUpperCase() + key.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** A junction has methods of its own, and no method takes all that a case may have. */
function suitsCase(problem: Problem, method: string): boolean {
  const { resolved, scheme } = problem;
  if (method === scheme.method) return true;
  const other = { ...problem, scheme: changed(problem, { method }, staleSettings(problem, { method })) };
  const { takes } = schemeOf(other);
  const suitsGrid =
    takes.includes('junction') === 'junction' in resolved &&
    (takes.includes('mesh') || !('mesh' in resolved));
  const isRandom = problem.realisations !== undefined && RANDOM_VARIABLE in problem.parameters;
  return suitsGrid && (takes.includes('random variable') || !isRandom) && !misfitOf(other);
}

/** Those settings that would have an effect if they were changed. */
export function settingsOf(problem: Problem): SchemeSetting[] {
  const idle = settingsWithoutEffect(problem).map(({ key }) => key);
  const isPossible = (change: Overrides): boolean =>
    keysAtFault(changed(problem, change, staleSettings(problem, change)), problem).length === 0;
  return Object.entries(writtenSettings(problem))
    .filter(([key]) => !idle.includes(key))
    .map(([key, value]) => {
      const choices = choicesOf(problem, key)?.filter(
        (choice) => isPossible({ [key]: choice }) && (key !== 'method' || suitsCase(problem, choice)),
      );
      return { key, label: labelOf(key), value, description: schemaOf(problem, key).description, choices };
    });
}

/** A second scheme to start a comparison with: the next choice of the first setting that has another. */
export function defaultRival(problem: Problem): Overrides {
  const { key, value, choices } = settingsOf(problem).find(({ choices = [] }) => choices.length > 1) ?? {};
  return key && choices ? { [key]: choices[(choices.indexOf(String(value)) + 1) % choices.length] } : {};
}

/** Names a problem's scheme by the settings that set it apart from the others, or else by its method and flux. */
export function nameScheme(problem: Problem, others: readonly Problem[]): string {
  const { method, flux } = problem.scheme;
  if (others.some(({ scheme }) => scheme.method !== method)) return `Method ${method}`;
  const idle = settingsWithoutEffect(problem).map(({ key }) => key);
  const apart = Object.entries(writtenSettings(problem))
    .filter(
      ([key, value]) =>
        !idle.includes(key) && others.some(({ scheme }) => (scheme as Overrides)[key] !== value),
    )
    .map(
      ([key, value]) =>
        `${labelOf(key)} ${typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value)}`,
    );
  return apart.join(', ') || (schemeOf(problem).fluxes.length > 1 ? `${method}, ${flux}` : method);
}
