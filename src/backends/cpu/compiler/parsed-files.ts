// Most of a pass's files are those of the other passes too, so each is parsed once.

import { visitAst } from 'wesl/core';
import type { SourceFile } from '../../../program/program.ts';
import { RecentlyUsed } from '../../recently-used.ts';
import { type Declaration, parseDeclarations, SourceError } from './parse.ts';

interface ParsedFile {
  /** What each position in its tree is counted from. No two files overlap, so a position tells its file. */
  readonly base: number;
  readonly declarations: Declaration[] | SourceError;
}

const MOST_KEPT = 512;
const kept = new RecentlyUsed<ParsedFile>(MOST_KEPT);
let nextBase = 0;

function parseFrom(base: number, text: string): ParsedFile['declarations'] {
  try {
    const declarations = parseDeclarations(text);
    const nodes = new Set<{ start: number }>();
    for (const declaration of declarations)
      visitAst(declaration, (syntax) => 'start' in syntax && nodes.add(syntax));
    for (const node of nodes) node.start += base;
    return declarations;
  } catch (error) {
    if (error instanceof SourceError) return new SourceError({ start: base + error.offset }, error.message);
    throw error;
  }
}

function parsed(text: string): ParsedFile {
  return kept.get(text, () => {
    const base = nextBase;
    nextBase += text.length + 1;
    return { base, declarations: parseFrom(base, text) };
  });
}

export function declarationsOf(sources: readonly SourceFile[]): Declaration[] {
  return sources.flatMap(({ text }) => {
    const { declarations } = parsed(text);
    if (declarations instanceof SourceError) throw declarations;
    return declarations;
  });
}

/** `file:line` of a position in these sources' declarations. */
export function locate(sources: readonly SourceFile[], position: number): string {
  for (const { name, text } of sources) {
    const offset = position - parsed(text).base;
    if (offset >= 0 && offset <= text.length) return `${name}:${text.slice(0, offset).split('\n').length}`;
  }
  return 'the module';
}
