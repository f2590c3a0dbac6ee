// From a case file to a Problem.

import { atKey, KeyError } from '../problem/key-error.ts';
import type { Problem } from '../problem/problem.ts';
import { CaseError } from './errors.ts';
import { DataFiles } from './files.ts';
import { domainOfJunction } from './mesh/junction.ts';
import {
  applyOverrides,
  comesFromOverride,
  expandBoundary,
  isTouched,
  OVERRIDE,
  type Overrides,
} from './overrides.ts';
import { buildAnyProblem } from './sampling/random.ts';
import { type CaseData, caseSchema } from './schema.ts';
import { conform } from './text/conform.ts';
import { type CaseDocument, copyData, isMapping, type Mapping, readDocument } from './text/document.ts';
import { missingKeyReason } from './text/hints.ts';
import { findName } from './text/names.ts';

export { parseCells, parseOverride } from './overrides.ts';

export interface ReadOptions {
  /** The problem's name, unless the case has a `name`. Without either, that of the file. */
  readonly name?: string;
  /** What errors call the case. */
  readonly file?: string;
  /** Take the published grid. Overrides apply after it. */
  readonly paper?: boolean;
  /** By dotted key, such as `scheme.cfl` or `initial.0.p`. Null removes a key. */
  readonly overrides?: Overrides;
  /** Gives the data files and masks that the case names, by the path as written there. */
  readonly readFile?: (path: string) => Uint8Array;
}

const PROSE_KEYS = ['$schema', 'name', 'title', 'description', 'reference'];

function mappingOf(document: CaseDocument): Mapping {
  const data = copyData(document.data);
  if (isMapping(data)) return expandBoundary(data);
  const found =
    data === null ? 'this is empty' : Array.isArray(data) ? 'this is a list' : 'this is a single value';
  throw new KeyError([], `a case has keys such as domain, cells and initial, but ${found}`);
}

function withDomain(data: Omit<CaseData, 'domain'> & Partial<Pick<CaseData, 'domain'>>): CaseData {
  const { junction, domain = junction && domainOfJunction(junction) } = data;
  if (!domain) throw new KeyError(['domain'], missingKeyReason(['domain']));
  const surplus = junction && (['domain', 'mesh'] as const).find((key) => data[key]);
  if (surplus) throw new KeyError([surplus], 'does not go with a junction, which has a shape of its own');
  return { ...data, domain };
}

function conformCase(written: Mapping, { paper, overrides = {} }: ReadOptions): CaseData {
  const data = withDomain(conform(caseSchema, applyOverrides(written, overrides), []));
  if (!paper) return data;
  if (!data.paper) throw new KeyError(['paper'], 'this case has no published grid');
  return conformCase(applyOverrides(written, data.paper), { overrides });
}

function namesIn(value: unknown): string[] {
  if (typeof value === 'string') return value.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(namesIn) : [];
}

/** The names in those formulas of the file that overrides, or the choice between two grids, may have put aside. */
function namesPutAside(written: Mapping, overrides: Overrides): Set<string> {
  const mayBeAside = (key: string): boolean =>
    Object.keys(overrides).length > 0 ? !findName(key, PROSE_KEYS) : !!findName(key, ['cells', 'paper']);
  return new Set(Object.entries(written).flatMap(([key, value]) => (mayBeAside(key) ? namesIn(value) : [])));
}

/** A case's keys with their defaults, checked for their shape alone. */
export function outlineCase(text: string): CaseData {
  return conformCase(mappingOf(readDocument(text)), {});
}

/** Reads and checks a case: YAML or JSON as text or bytes, or the same as an object. Throws `CaseError`. */
export function readCase(input: string | Uint8Array | object, options: ReadOptions = {}): Problem {
  const { file, overrides = {} } = options;
  let document: CaseDocument | undefined;
  let written: Mapping = {};
  const placed = (fault: KeyError): CaseError => {
    const { path, position } = fault;
    if (!position && comesFromOverride(written, overrides, path)) return new CaseError(OVERRIDE, fault);
    const place =
      position ?? document?.locate(options.paper && path[0] === 'cells' ? ['paper', ...path] : path);
    return new CaseError(file ?? options.name ?? 'case', fault, place);
  };
  try {
    document = atKey([], () => readDocument(input));
    written = mappingOf(document);
    const data = conformCase(written, options);
    const name = data.name ?? options.name ?? file?.replace(/^.*[\\/]|\.(ya?ml|json)$/gi, '') ?? 'case';
    const aside = namesPutAside(written, overrides);
    const { problem, doubts } = buildAnyProblem(data, name, new DataFiles(options.readFile), {
      touches: (path) => isTouched(overrides, path),
      putAside: (used) => aside.has(used),
    });
    return { ...problem, warnings: doubts.map((doubt) => placed(doubt).message) };
  } catch (error) {
    throw error instanceof KeyError ? placed(error) : error;
  }
}
