// YAML or JSON text, or an object, to plain data within the limits; and from a key back to its place in the text.

import {
  type Alias,
  Composer,
  type CST,
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  Parser,
  visit,
  type YAMLMap,
} from 'yaml';
import { decodeText } from '../../io/text.ts';
import { KeyError, type KeyPath, type Position } from '../../problem/key-error.ts';
import { LIMITS } from '../limits.ts';
import { findName, quote } from './names.ts';
import { explainSyntaxError, findCommaTrap } from './yaml-traps.ts';

export type Mapping = Record<string, unknown>;

export interface CaseDocument {
  readonly data: unknown;
  /** The place of a key, or of the nearest key above it that the text has. */
  locate(path: KeyPath): Position | undefined;
}

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const TOO_DEEP = `the case is nested more than ${LIMITS.nesting} levels deep`;

/** Returns a function to call once for each value, which says what limit that value breaks, if any. */
function budget(): (depth: number) => string | undefined {
  let count = 0;
  return (depth) => {
    if (depth > LIMITS.nesting) return TOO_DEEP;
    return ++count > LIMITS.values
      ? `with its aliases expanded, the case has more than ${LIMITS.values} values`
      : undefined;
  };
}

/** A copy of JSON data that shares nothing, not even with itself. */
export function copyData(value: unknown, path: KeyPath = [], spend = budget()): unknown {
  const excess = spend(path.length);
  if (excess) throw new KeyError(path, excess);
  if (Array.isArray(value))
    return Array.from(value, (item, index) => copyData(item, [...path, index], spend));
  if (Object.prototype.toString.call(value) === '[object Object]') {
    const entries = Object.entries(value as Mapping).filter(([, item]) => item !== undefined);
    if (entries.some(([key]) => key === '__proto__')) throw new KeyError(path, '"__proto__" cannot be a key');
    return Object.fromEntries(entries.map(([key, item]) => [key, copyData(item, [...path, key], spend)]));
  }
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new KeyError(path, `must be a finite number, not ${value}`);
  }
  if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return value;
  throw new KeyError(path, 'must be text, a number, true or false, a list or a mapping');
}

/** A value with the place of its key, and the same for the values inside it. */
interface Placed {
  readonly value: unknown;
  readonly offset: number;
  readonly children?: ReadonlyMap<string, Placed>;
}

class TextDocument implements CaseDocument {
  readonly data: unknown;
  private readonly root: Placed;
  private readonly lines = new LineCounter();
  private readonly anchored = new Map<Alias, Node | undefined>();
  private readonly spend = budget();

  constructor(private readonly text: string) {
    const document = this.compose();
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.anchored.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    this.root = this.convert(document.contents, [], 0, 0);
    this.data = this.root.value;
  }

  locate(path: KeyPath): Position {
    let place = this.root;
    for (const step of path) {
      const child = place.children?.get(findName(String(step), [...place.children.keys()]) ?? '');
      if (!child) break;
      place = child;
    }
    return this.positionOf(place.offset);
  }

  private positionOf(offset: number): Position {
    const { line, col } = this.lines.linePos(offset);
    return { line, column: col };
  }

  private fault(path: KeyPath, reason: string, offset: number): KeyError {
    return new KeyError(path, reason, this.positionOf(offset));
  }

  private compose(): Document.Parsed {
    const parser = new Parser(this.lines.addNewLine);
    const tokens: CST.Token[] = [];
    this.lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(this.text)) {
      tokens.push(...parser.next(lexeme));
      // Stops before anything recurses through the nesting. The document and a scalar take a level each.
      if (parser.stack.length > LIMITS.nesting + 2) throw this.fault([], TOO_DEEP, parser.offset);
    }
    tokens.push(...parser.end());
    // The core schema holds even under a YAML 1.1 directive, which would read the key `y` as true.
    const composer = new Composer({ schema: 'core', uniqueKeys: false, resolveKnownTags: false });
    const [document, ...others] = composer.compose(tokens, true, this.text.length);
    const [error] = [...document.errors, ...document.warnings];
    if (error) throw this.fault([], explainSyntaxError(error), error.pos[0]);
    const second = others.find(({ contents }) => !isScalar(contents) || contents.value !== null);
    if (second) throw this.fault([], 'a file holds one case, but a second starts here', second.range[0]);
    return document;
  }

  /** `depth` counts merges too, which add nothing to the path. */
  private convert(node: unknown, path: KeyPath, offset: number, depth: number): Placed {
    const excess = this.spend(depth);
    if (excess) throw this.fault(path, excess, offset);
    if (isAlias(node)) {
      const target = this.anchored.get(node);
      if (target) return this.convert(target, path, offset, depth);
      throw this.fault(path, `no anchor named ${quote(node.source)} comes before this alias`, offset);
    }
    const trap = isCollection(node) ? findCommaTrap(node, this.text, path) : undefined;
    if (trap) throw this.fault(trap.path, trap.reason, trap.offset);
    if (isMap(node)) return this.convertMap(node, path, offset, depth);
    if (!isSeq(node)) return { value: isScalar(node) ? node.value : null, offset };
    const items = node.items.map((item, index) =>
      this.convert(item, [...path, index], startOf(item) ?? offset, depth + 1),
    );
    const children = new Map(items.map((item, index) => [String(index), item]));
    return { value: items.map((item) => item.value), offset, children };
  }

  private convertMap(node: YAMLMap, path: KeyPath, offset: number, depth: number): Placed {
    const own = new Map<string, Placed>();
    const merged: Placed[] = [];
    for (const { key, value } of node.items) {
      const start = startOf(key) ?? offset;
      if (!isScalar(key)) throw this.fault(path, 'a key must be a plain name', start);
      const name = key.source ?? String(key.value);
      if (own.has(name)) throw this.fault([...path, name], `${quote(name)} is given twice`, start);
      if (name !== '<<') own.set(name, this.convert(value, [...path, name], start, depth + 1));
      else {
        const sources = isSeq(value) ? value.items : [value];
        merged.push(...sources.map((source) => this.convert(source, path, start, depth + 1)));
      }
    }
    for (const { value, children, offset: start } of merged) {
      if (!isMapping(value)) throw this.fault(path, '"<<" merges mappings only', start);
      children?.forEach((child, name) => own.has(name) || own.set(name, child));
    }
    const value = Object.fromEntries([...own].map(([name, child]) => [name, child.value]));
    return { value, offset, children: own };
  }
}

function startOf(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}

export function readDocument(input: string | Uint8Array | object): CaseDocument {
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) {
    return { data: input, locate: () => undefined };
  }
  if (input.length > LIMITS.caseBytes) {
    throw new KeyError([], `a case file may have ${LIMITS.caseBytes / 1024} KiB at most`);
  }
  return new TextDocument(decodeText(input));
}
