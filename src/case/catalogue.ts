// The built-in cases: the files in cases/, bundled as text and read like any other.

import type { Problem } from '../problem/problem.ts';
import { outlineCase, readCase, type ReadOptions } from './read.ts';
import type { CaseData } from './schema.ts';
import { scopeOf } from './sections/system.ts';
import { findName, requireName } from './text/names.ts';

export interface BuiltInCase {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** Where the set-up comes from: the case's `reference`. */
  readonly source: string;
  readonly system: string;
  readonly dimensions: 1 | 2;
  readonly cells: readonly number[];
  readonly paperCells?: readonly number[];
  /** Where the published grid covers another domain than the case's own. */
  readonly paperDomain?: CaseData['domain'];
  readonly text: string;
}

const FILES = import.meta.glob<string>('../../cases/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const TEXTS = new Map(
  Object.entries(FILES).map(([path, text]) => [path.replace(/^.*\/|\.yaml$/g, ''), text]),
);
const NAMES = [...TEXTS.keys()].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

export function isBuiltInCase(typed: string): boolean {
  return findName(typed, NAMES) !== undefined;
}

/** An unknown name is refused with the nearest valid one. */
export function builtInCase(typed: string): BuiltInCase {
  const name = requireName('case', typed, NAMES);
  const text = TEXTS.get(name)!;
  const data = outlineCase(text);
  const { title = name, description = '', reference: source = '', paper } = data;
  const scope = scopeOf(data);
  const cells = scope.cellCounts(data.cells, ['cells']);
  const paperCells = paper && scope.cellCounts(paper.cells, ['paper', 'cells']);
  return {
    name,
    title,
    description,
    source,
    system: scope.system.name,
    dimensions: scope.dimensions,
    cells,
    paperCells,
    paperDomain: paper?.domain,
    text,
  };
}

export function builtInCases(): BuiltInCase[] {
  return NAMES.map(builtInCase);
}

export function readBuiltInCase(typed: string, options: ReadOptions = {}): Problem {
  const name = requireName('case', typed, NAMES);
  return readCase(TEXTS.get(name)!, { name, file: `cases/${name}.yaml`, ...options });
}
