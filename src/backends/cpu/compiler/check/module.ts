// Step 2: syntax tree to typed tree. Declarations are checked as the entry function reaches them.

import type { ExpressionElem, GlobalDeclarationElem } from 'wesl/core';
import { type Declaration, SourceError, unsupported } from '../parse.ts';
import { checkExpression } from './expressions.ts';
import { type Meaning, resolveType, type Scope } from './scope.ts';
import { checkAssertion, checkFunction, checkInitialiser } from './statements.ts';
import type { Declared, Expression, Statement, TypedFunction } from './tree.ts';
import { nameOf, sameType, type Type } from './types.ts';

type Global = Exclude<GlobalDeclarationElem, { kind: 'do' }>;

export interface Entry {
  readonly name: string;
  /** Absent if whatever it returns is ignored. */
  readonly result?: Type;
  /** The module-scope variables that the backend supplies, in order. */
  readonly bindings: readonly string[];
}

class ModuleChecker implements Scope {
  readonly globals = new Map<string, Global>();
  /** Declare the private variables that have been reached. */
  readonly privates: Statement[] = [];
  private readonly meanings = new Map<string, Meaning>();
  private readonly begun = new Set<string>();

  constructor(
    private readonly bindings: readonly string[],
    private readonly fold: (expression: Expression) => number,
  ) {}

  add(syntax: Declaration): void {
    switch (syntax.kind) {
      case 'alias':
      case 'struct':
      case 'fn':
      case 'const':
      case 'gvar':
      case 'override': {
        const name = ('decl' in syntax.name ? syntax.name.decl : syntax.name).ident.originalName;
        if (this.globals.has(name)) throw new SourceError(syntax, `"${name}" is declared twice`);
        this.globals.set(name, syntax);
        return;
      }
      case 'assert':
      case 'empty':
        return;
      default:
        throw unsupported(syntax, `this ${syntax.kind}`);
    }
  }

  find(name: string): Meaning | undefined {
    const syntax = this.globals.get(name);
    if (!syntax || this.meanings.has(name)) return this.meanings.get(name);
    if (this.begun.has(name)) throw new SourceError(syntax, `"${name}" depends on itself`);
    this.begun.add(name);
    const meaning = this.meaningOf(name, syntax);
    this.meanings.set(name, meaning);
    return meaning;
  }

  check(syntax: ExpressionElem): Expression {
    return checkExpression(this, syntax);
  }

  evaluate(expression: Expression): number {
    if (!expression.constant || expression.type.kind !== 'scalar') {
      throw new SourceError(expression, 'expected a scalar const-expression');
    }
    return this.fold(expression);
  }

  private meaningOf(name: string, syntax: Global): Meaning {
    switch (syntax.kind) {
      case 'alias':
        return { kind: 'type', type: resolveType(this, syntax.typeRef) };
      case 'struct': {
        const members = syntax.members.map((member) => ({
          name: member.name.name,
          type: resolveType(this, member.typeRef),
        }));
        return { kind: 'type', type: { kind: 'struct', name, members } };
      }
      case 'fn':
        return { kind: 'function', callee: checkFunction(this, syntax) };
      case 'const': {
        const value = checkInitialiser(this, syntax);
        return { kind: 'const', type: value.type, value };
      }
      case 'gvar': {
        const index = this.bindings.indexOf(name);
        const [space, access] = (syntax.template ?? []).map((word) => word.name);
        if (space === 'private') {
          const value = checkInitialiser(this, syntax);
          const declared: Declared = { kind: 'var', type: value.type, isPrivate: true };
          this.privates.push({ kind: 'declare', declared, value });
          return declared;
        }
        if (index < 0 || !syntax.name.typeRef) {
          throw unsupported(
            syntax,
            `var${space ? `<${space}>` : ''} at module scope, other than a pass's bindings`,
          );
        }
        const type = resolveType(this, syntax.name.typeRef);
        return { kind: 'binding', type, index, writable: access === 'read_write' };
      }
      case 'override':
        throw unsupported(syntax, 'override');
    }
  }
}

/** `fold` gives the value of a scalar const-expression, such as an array's length. */
export function checkModule(
  declarations: readonly Declaration[],
  entry: Entry,
  fold: (expression: Expression) => number,
): TypedFunction {
  const checker = new ModuleChecker(entry.bindings, fold);
  for (const syntax of declarations) checker.add(syntax);
  for (const syntax of declarations) if (syntax.kind === 'assert') checkAssertion(checker, syntax);
  const meaning = checker.find(entry.name);
  if (meaning?.kind === 'function') {
    const { parameters, result } = meaning.callee;
    const takesAt = parameters.map(({ type }) => nameOf(type)).join() === 'vec2<i32>';
    if (takesAt && sameType(result, entry.result ?? result))
      return { ...meaning.callee, body: [...checker.privates, ...meaning.callee.body] };
  }
  const where = checker.globals.get(entry.name) ?? declarations[declarations.length - 1];
  const arrow = entry.result ? ` -> ${nameOf(entry.result)}` : '';
  throw new SourceError(where, `expected fn ${entry.name}(at: vec2i)${arrow}`);
}
