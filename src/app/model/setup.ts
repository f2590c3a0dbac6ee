// What the page has been asked to run: a case, and the changes made to it with the controls.

import { isCollection, parseDocument, stringify } from 'yaml';
import { builtInCase } from '../../case/catalogue.ts';
import { applyOverrides, type Overrides } from '../../case/overrides.ts';
import { readCase } from '../../case/read.ts';
import { type Mapping, readDocument } from '../../case/text/document.ts';
import type { Problem } from '../../problem/problem.ts';
import { schemeOverrides } from './scheme-settings.ts';

export interface Setup {
  readonly name: string;
  readonly text: string;
  /** Whether `text` is that of the built-in case of this name. */
  readonly builtIn: boolean;
  readonly overrides: Overrides;
  /** Data files and masks, by the path that the case gives or by its last part. */
  readonly files: Readonly<Record<string, Uint8Array>>;
  /** The settings in which a second scheme, run beside the first, differs from it. */
  readonly rival?: Overrides;
}

const YAML_STYLE = { lineWidth: 0, flowCollectionPadding: true } as const;

export function builtInSetup(typed: string): Setup {
  const { name, text } = builtInCase(typed);
  return { name, text, builtIn: true, overrides: {}, files: {} };
}

export function ownSetup(name: string, text: string, files: Setup['files'] = {}): Setup {
  return { name, text, builtIn: false, overrides: {}, files };
}

export function withOverrides(setup: Setup, overrides: Overrides): Setup {
  return { ...setup, overrides: { ...setup.overrides, ...overrides } };
}

export function readSetup({ name, text, overrides, files }: Setup): Problem {
  const readFile = (path: string): Uint8Array => files[path] ?? files[path.replace(/^.*[\\/]/, '')];
  return readCase(text, { name, overrides, readFile });
}

/** One problem, or two that differ in their scheme alone. */
export function problemsOf(setup: Setup): Problem[] {
  const first = readSetup(setup);
  if (!setup.rival) return [first];
  return [first, readSetup(withOverrides(setup, schemeOverrides(first, setup.rival)))];
}

export function yamlOf(data: unknown): string {
  return stringify(data, YAML_STYLE);
}

/** Keeps comments and layout. It knows less of the case language than `applyOverrides`, so it may go wrong. */
function editInPlace(text: string, overrides: Overrides): string | undefined {
  try {
    const document = parseDocument(text);
    for (const [key, value] of Object.entries(overrides)) {
      const path = key.split('.');
      const node = document.createNode(value);
      if (isCollection(node)) node.flow = key !== 'solids';
      if (value !== null) document.setIn(path, node);
      else if (document.hasIn(path)) document.deleteIn(path);
    }
    return document.toString(YAML_STYLE);
  } catch {
    return undefined;
  }
}

/** The case as one file, with the overrides written into it. */
export function wholeText({ text, overrides }: Setup): string {
  if (Object.keys(overrides).length === 0) return text;
  const dataOf = (source: string): Mapping => readDocument(source).data as Mapping;
  const wanted = applyOverrides(dataOf(text), overrides);
  const edited = editInPlace(text, overrides);
  // Setting a key to nothing spells out the same shorthands on both sides.
  const spelled = (data: Mapping): string => JSON.stringify(applyOverrides(data, { '#': null }));
  return edited !== undefined && spelled(dataOf(edited)) === spelled(wanted) ? edited : yamlOf(wanted);
}
