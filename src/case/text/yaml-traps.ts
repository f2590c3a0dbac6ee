// Text that is valid YAML but does not mean what its writer meant, and plain words for text that is not valid.

import { isMap, isScalar, type Scalar, type YAMLError, type YAMLMap, type YAMLSeq } from 'yaml';
import type { KeyPath } from '../../problem/key-error.ts';
import { quote } from './names.ts';

interface Trap {
  readonly path: KeyPath;
  readonly reason: string;
  readonly offset: number;
}

interface Piece {
  readonly path: KeyPath;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A key with no colon after it: what a comma leaves behind in a mapping. */
  readonly isStray: boolean;
}

const PROSE_KEYS = ['title', 'description', 'reference', 'file', 'mask'];

/** The unquoted values between the commas of a `{ }` or `[ ]`. */
function piecesOf(collection: YAMLMap | YAMLSeq, path: KeyPath): Piece[] {
  const piece = (node: unknown, key: string | number, isStray: boolean): Piece[] => {
    if (!isScalar(node) || node.type !== 'PLAIN' || !node.range) return [];
    const [start, end] = node.range;
    return [{ path: [...path, key], text: node.source ?? '', start, end, isStray }];
  };
  return isMap(collection)
    ? collection.items.flatMap(({ key, value }) =>
        piece(value ?? key, (key as Scalar | null)?.source ?? '', value === null),
      )
    : collection.items.flatMap((item, index) => piece(item, index, false));
}

function isUnclosed({ text, path }: Piece): boolean {
  return text.split('(').length > text.split(')').length && !PROSE_KEYS.includes(String(path.at(-1)));
}

/** Inside `{ }` and `[ ]`, every comma ends a value: also that of `max(1, x)` and that of `1,4`. */
export function findCommaTrap(collection: YAMLMap | YAMLSeq, text: string, path: KeyPath): Trap | undefined {
  // JSON has its formulas in quotes, and is mostly written by programs.
  if (!collection.flow || text.startsWith('{"')) return undefined;
  const pieces = piecesOf(collection, path);
  const commasAreSpaced = pieces.some(({ end }) => text.startsWith(', ', end));
  for (const [index, piece] of pieces.entries()) {
    const trap = (reason: string): Trap => ({ path: piece.path, reason, offset: piece.start });
    if (piece.isStray && piece.text.includes(':')) {
      return trap(`YAML needs a space after the colon in ${quote(piece.text)}`);
    }
    const next = pieces[index + 1];
    if (!next || !(next.isStray || !isMap(collection))) continue;
    if (isUnclosed(piece)) {
      return trap(
        `YAML split the formula at the comma after ${quote(piece.text)}; put the formula in quotes`,
      );
    }
    const looksDecimal = next.start === piece.end + 1 && /(^|[^\w.])\d+$/.test(piece.text.slice(-30));
    if (!looksDecimal || !/^\d+(?![\d.])/.test(next.text)) continue;
    // [0,1] is two numbers, but [0,1, 0,2] is hardly four, and nobody asks for an output at time zero.
    if (next.isStray || commasAreSpaced || (piece.text === '0' && path.at(-1) === 'outputs')) {
      const [typed, meant] = [',', '.'].map((mark) => quote(piece.text + mark + next.text));
      const otherwise = next.isStray ? '' : ', or put a space after the comma if these are two numbers';
      return trap(`${typed} has a decimal comma; write ${meant.slice(1, -1)}${otherwise}`);
    }
  }
  return undefined;
}

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'indent with spaces',
  TAG_RESOLVE_FAILED: 'a case has no tags, and a formula that starts with ! needs quotes',
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put text that holds ": " in quotes',
  MULTILINE_IMPLICIT_KEY: 'check the indentation, and that a space follows each colon',
};

export function explainSyntaxError({ code, message }: YAMLError): string {
  const advice = ADVICE[code];
  return `not valid YAML or JSON: ${message.slice(0, 200)}${advice ? `; ${advice}` : ''}`;
}
