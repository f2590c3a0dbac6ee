// The page's address, read and written. Its parameters are promises: docs/workbench.md lists them.

import type { Overrides } from '../../case/overrides.ts';
import { parseCells, parseOverride } from '../../case/read.ts';
import { quote, requireName, unknownName } from '../../case/text/names.ts';
import { rounded } from '../../common/describe.ts';
import { InputError } from '../../common/errors.ts';
import { refuseContradictions } from '../../simulation/engine.ts';
import { type Camera, MOST_ZOOM, WHOLE } from '../view/camera.ts';
import { checkLook, COLOUR_CHOICES, type Look } from '../view/look.ts';
import { packCase, unpackCase } from './link.ts';
import { builtInSetup, type Setup } from './setup.ts';

/** What a link reproduces. */
export interface Scene {
  readonly setup: Setup;
  /** Only what differs from the case's own picture. */
  readonly look: Partial<Look>;
  readonly camera: Camera;
}

/** How this browser runs it, which a shared link leaves to its reader. */
export interface Preferences {
  /** WebGPU where there is any, when absent. */
  readonly backend?: 'webgpu' | 'cpu';
  readonly precision?: 'f32' | 'f64';
  readonly pace?: 'on' | 'off';
}

const FIRST_CASE = 'double-mach';

export const ADDRESS_KEYS = [
  'case',
  'cells',
  'set',
  'compare',
  'field',
  'colours',
  'scale',
  'range',
  'contours',
  'smooth',
  'view',
  'backend',
  'precision',
  'pace',
  'paused',
];

function numbers(query: URLSearchParams, key: string, count: number): number[] | undefined {
  const text = query.get(key);
  const values = text?.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (!values || (values.length === count && values.every(Number.isFinite))) return values;
  throw new InputError(
    `In the address, ${key} takes ${count === 1 ? 'a number' : `${count} numbers`}, not ${quote(text!)}.`,
  );
}

function choice<Name extends string>(
  query: URLSearchParams,
  key: string,
  names: readonly Name[],
): Name | undefined {
  return query.has(key) ? requireName(key, query.get(key)!, names) : undefined;
}

function withoutAbsent<T extends object>(record: T): Partial<T> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as Partial<T>;
}

function readLook(query: URLSearchParams): Partial<Look> {
  const smooth = choice(query, 'smooth', ['on', 'off']);
  const look = withoutAbsent({
    field: query.get('field') ?? undefined,
    colours: choice(query, 'colours', COLOUR_CHOICES),
    scale: choice(query, 'scale', ['linear', 'log']),
    range: numbers(query, 'range', 2) as [number, number] | undefined,
    contours: numbers(query, 'contours', 1)?.[0],
    smooth: smooth && smooth === 'on',
  });
  checkLook(look);
  return look;
}

function readCamera(query: URLSearchParams): Camera {
  const [zoom, x, y] = numbers(query, 'view', 3) ?? [WHOLE.zoom, ...WHOLE.centre];
  if (zoom >= 1 && zoom <= MOST_ZOOM) return { zoom, centre: [x, y] };
  throw new InputError(`In the address, the zoom of view must be from 1 to ${MOST_ZOOM}, not ${zoom}.`);
}

export function readScene({ searchParams: query, hash }: URL): Scene {
  const overridesOf = (key: string): Overrides => Object.fromEntries(query.getAll(key).map(parseOverride));
  const cells = query.get('cells');
  const packed = unpackCase(hash);
  if (packed && query.has('case'))
    throw new InputError('The address names a case, and also carries one after its #.');
  const setup = {
    ...(packed ?? builtInSetup(query.get('case') ?? FIRST_CASE)),
    overrides: { ...(cells !== null && { cells: parseCells(cells) }), ...overridesOf('set') },
    ...(query.has('compare') && { rival: overridesOf('compare') }),
  };
  return { setup, look: readLook(query), camera: readCamera(query) };
}

export function readPreferences({ searchParams: query }: URL): Preferences {
  const preferences = withoutAbsent({
    backend: choice(query, 'backend', ['webgpu', 'cpu']),
    precision: choice(query, 'precision', ['f32', 'f64']),
    pace: choice(query, 'pace', ['on', 'off']),
  });
  refuseContradictions(preferences);
  return preferences;
}

export function readPaused({ searchParams: query }: URL): boolean {
  if (query.get('paused')) throw new InputError('In the address, paused stands alone. Leave it out to play.');
  return query.has('paused');
}

/** No reason to refuse an address, since other sites add parameters of their own to links. */
export function doubtAboutKeys({ searchParams: query }: URL): string | undefined {
  const unknown = [...query.keys()].find((key) => !ADDRESS_KEYS.includes(key));
  return (
    unknown &&
    `A part of the address has no effect: ${unknownName('parameter', unknown, ADDRESS_KEYS).message}`
  );
}

function assignment([key, value]: [string, unknown]): string {
  const isBare = typeof value === 'string' && /^[a-z][\w-]*$/i.test(value);
  return `${key}=${isBare ? value : JSON.stringify(value)}`;
}

/** Unlike a relative address, this drops the present query even if the new one is empty. */
export function linkOf(address: string): string {
  return `${location.origin}${location.pathname}${address}`;
}

/** The query and fragment. Nothing if the case is the user's own and too large for a link. */
export function writeAddress(
  { setup, look, camera }: Scene,
  preferences: Preferences = {},
): string | undefined {
  const fragment = setup.builtIn ? '' : packCase(setup);
  if (fragment === undefined) return undefined;
  const { cells, ...overrides } = setup.overrides;
  const counts = [cells].flat();
  const arePlain = counts.every(Number.isInteger);
  const view = [camera.zoom, ...camera.centre].map((value) => rounded(value, 6));
  const entries = Object.entries({
    case: setup.builtIn ? setup.name : undefined,
    cells: arePlain ? counts.join('x') : undefined,
    set: Object.entries(arePlain ? overrides : setup.overrides).map(assignment),
    compare: Object.entries(setup.rival ?? {}).map(assignment),
    ...look,
    range: look.range?.join(),
    smooth: look.smooth === false ? 'off' : undefined,
    view: camera.zoom > 1 ? view.join() : undefined,
    ...preferences,
  });
  const query = entries
    .flatMap(([key, values]) => [values ?? []].flat().map((value) => `${key}=${encodeURIComponent(value)}`))
    .join('&')
    .replace(/%2C|%3D/g, decodeURIComponent);
  return `${query && `?${query}`}${fragment && `#${fragment}`}`;
}
