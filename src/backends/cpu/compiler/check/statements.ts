// The typing of function bodies.

import type * as Syntax from 'wesl/core';
import { SourceError, unsupported } from '../parse.ts';
import { checkExpression, literal, nameExpression } from './expressions.ts';
import { checkBinary, checkUnary, unify } from './operators.ts';
import { type Meaning, resolveType, type Scope } from './scope.ts';
import {
  coerce,
  type Declared,
  type Expression,
  isPrivate,
  isReference,
  type Statement,
  type TypedFunction,
} from './tree.ts';
import { BOOL, concreteType, isInteger, nameOf, scalarOf, type Type, VOID } from './types.ts';

/** The value that a declaration gives its name, in the declared type. */
export function checkInitialiser(
  scope: Scope,
  syntax: Syntax.ConstElem | Syntax.LetElem | Syntax.VarElem | Syntax.GlobalVarElem,
): Expression {
  const type = syntax.name.typeRef && resolveType(scope, syntax.name.typeRef);
  if (!syntax.init) {
    if (!type) throw new SourceError(syntax, 'a declaration needs a type or a value');
    return { kind: 'construct', args: [], type, start: syntax.start, constant: true };
  }
  const value = scope.check(syntax.init);
  if (syntax.kind === 'const' && !value.constant) throw new SourceError(value, 'expected a const-expression');
  if (value.type.kind === 'pointer' && value.access === 'read')
    throw unsupported(value, 'named read-only pointers');
  return coerce(value, type ?? (syntax.kind === 'const' ? value.type : concreteType(value.type)));
}

export function checkAssertion(scope: Scope, syntax: Syntax.ConstAssertElem): void {
  if (!scope.evaluate(coerce(scope.check(syntax.expression), BOOL))) {
    throw new SourceError(syntax, 'const_assert failed');
  }
}

function rootOf(expression: Expression): Declared | undefined {
  if (expression.kind === 'name') return expression.declared;
  return 'base' in expression
    ? rootOf(expression.base)
    : 'operand' in expression
      ? rootOf(expression.operand)
      : undefined;
}

/** Whether running the statements can reach their end, and whether it can reach a `break` that leaves them. */
function outcomes(statements: readonly Statement[]): { ends: boolean; breaks: boolean } {
  let breaks = false;
  for (const statement of statements) {
    let ends = statement.kind !== 'return' && statement.kind !== 'continue' && statement.kind !== 'break';
    breaks ||= statement.kind === 'break';
    if (statement.kind === 'if') {
      const arms = [statement.then, statement.otherwise].map(outcomes);
      ends = arms.some((arm) => arm.ends);
      breaks ||= arms.some((arm) => arm.breaks);
    } else if (statement.kind === 'switch') {
      const arms = [...statement.clauses.map((clause) => clause.body), statement.otherwise].map(outcomes);
      ends = arms.some((arm) => arm.ends || arm.breaks);
    } else if (statement.kind === 'loop' && !statement.condition) {
      ends = [[...statement.head, ...statement.tail], statement.continuing].some(
        (part) => outcomes(part).breaks,
      );
    }
    if (!ends) return { ends, breaks };
  }
  return { ends: true, breaks };
}

class FunctionChecker implements Scope {
  readonly writtenPrivates = new Set<Declared>();
  private readonly blocks = [new Map<string, Declared>()];
  private readonly loops: { written: Set<Declared>; continued: boolean }[] = [];
  private switchDepth = 0;

  constructor(
    private readonly module: Scope,
    private readonly result: Type,
  ) {}

  find(name: string): Meaning | undefined {
    return this.blocks.findLast((block) => block.has(name))?.get(name) ?? this.module.find(name);
  }

  check(syntax: Syntax.ExpressionElem): Expression {
    const expression = checkExpression(this, syntax);
    if (expression.type.kind === 'pointer') this.noteWritten(rootOf(expression));
    if (expression.kind === 'call') for (const root of expression.callee.written) this.noteWritten(root);
    return expression;
  }

  evaluate(expression: Expression): number {
    return this.module.evaluate(expression);
  }

  declare({ decl }: Syntax.TypedDeclElem, declared: Declared): Declared {
    const block = this.blocks[this.blocks.length - 1];
    const name = decl.ident.originalName;
    if (block.has(name)) throw new SourceError(decl, `"${name}" is declared twice`);
    block.set(name, declared);
    return declared;
  }

  statements(list: readonly Syntax.Statement[]): Statement[] {
    return list.flatMap((syntax) => this.statement(syntax));
  }

  private noteWritten(root: Declared | undefined): void {
    if (!root) return;
    for (const loop of this.loops) loop.written.add(root);
    if (isPrivate(root)) this.writtenPrivates.add(root);
  }

  private nested<T>(check: () => T): T {
    this.blocks.push(new Map());
    const checked = check();
    this.blocks.pop();
    return checked;
  }

  private statement(syntax: Syntax.Statement): Statement[] {
    switch (syntax.kind) {
      case 'block':
        return this.nested(() => this.statements(syntax.body));
      case 'const':
      case 'let':
      case 'var':
        return this.declaration(syntax);
      case 'assign':
        if (syntax.lhs.kind === 'phony') return [{ kind: 'evaluate', value: this.check(syntax.rhs) }];
        return this.assignment(syntax.lhs, syntax.op.value.slice(0, -1), this.check(syntax.rhs));
      case 'increment':
      case 'decrement': {
        const one = literal('abstract-int', 1, syntax.start);
        return this.assignment(syntax.target, syntax.kind === 'increment' ? '+' : '-', one);
      }
      case 'call':
        return [{ kind: 'evaluate', value: this.check(syntax.call) }];
      case 'if': {
        const condition = this.condition(syntax.condition);
        const then = this.statement(syntax.body);
        return [{ kind: 'if', condition, then, otherwise: syntax.else ? this.statement(syntax.else) : [] }];
      }
      case 'switch':
        return [this.switch(syntax)];
      case 'for':
        return this.nested(() => [...(syntax.init ? this.statement(syntax.init) : []), this.loop(syntax)]);
      case 'while':
      case 'loop':
        return [this.loop(syntax)];
      case 'continuing':
        return this.statement(syntax.body);
      case 'break':
        if (this.loops.length + this.switchDepth === 0)
          throw new SourceError(syntax, 'nothing to break from');
        if (!syntax.condition) return [{ kind: 'break' }];
        return [
          {
            kind: 'if',
            condition: this.condition(syntax.condition),
            then: [{ kind: 'break' }],
            otherwise: [],
          },
        ];
      case 'continue':
        if (this.loops.length === 0) throw new SourceError(syntax, 'no loop to continue');
        this.loops[this.loops.length - 1].continued = true;
        return [{ kind: 'continue' }];
      case 'return':
        if (syntax.value) return [{ kind: 'return', value: coerce(this.check(syntax.value), this.result) }];
        if (this.result !== VOID)
          throw new SourceError(syntax, `expected ${nameOf(this.result)}, found nothing`);
        return [{ kind: 'return' }];
      case 'assert':
        checkAssertion(this, syntax);
        return [];
      case 'empty':
        return [];
      case 'discard':
        throw unsupported(syntax, 'discard');
    }
  }

  private condition(syntax: Syntax.ExpressionElem): Expression {
    return coerce(this.check(syntax), BOOL);
  }

  private declaration(syntax: Syntax.ConstElem | Syntax.LetElem | Syntax.VarElem): Statement[] {
    const value = checkInitialiser(this, syntax);
    const { type } = value;
    if (syntax.kind !== 'const') {
      return [{ kind: 'declare', declared: this.declare(syntax.name, { kind: syntax.kind, type }), value }];
    }
    this.declare(syntax.name, { kind: 'const', type, value });
    return [];
  }

  private assignment(syntax: Syntax.ExpressionElem, operator: string, value: Expression): Statement[] {
    const target = this.check(syntax);
    const { start, type } = target;
    if (!isReference(target) || target.access === 'read')
      throw new SourceError(target, 'this cannot be assigned to');
    this.noteWritten(rootOf(target));
    if (!operator) return [{ kind: 'assign', target, value: coerce(value, type) }];
    // `a[f()] += b` calls f once, so the place is found first and kept in a pointer.
    const address = checkUnary('&', target, start);
    const pointer: Declared = { kind: 'let', type: address.type };
    const place = checkUnary('*', nameExpression(pointer, start), start);
    return [
      { kind: 'declare', declared: pointer, value: address },
      { kind: 'assign', target: place, value: coerce(checkBinary(operator, place, value), type) },
    ];
  }

  private switch(syntax: Syntax.SwitchElem): Statement {
    const given = this.check(syntax.selector);
    const cases = syntax.clauses.map(({ selectors }) =>
      selectors.filter((selector) => selector !== 'default').map((selector) => this.check(selector)),
    );
    const selector = unify([given, ...cases.flat()], false)?.[0];
    if (selector?.type.kind !== 'scalar' || !isInteger(scalarOf(selector.type))) {
      throw new SourceError(given, 'a switch and its cases need integers of one type');
    }
    this.switchDepth++;
    const clauses = syntax.clauses.map(({ body }, k) => ({
      selectors: cases[k].map((value) => coerce(value, selector.type)),
      body: this.statement(body),
    }));
    this.switchDepth--;
    const fallback = syntax.clauses.findIndex(({ selectors }) => selectors.includes('default'));
    if (fallback < 0) throw new SourceError(syntax, 'a switch needs a default');
    const [{ body: otherwise }] = clauses.splice(fallback, 1);
    return { kind: 'switch', selector, clauses, otherwise };
  }

  private loop(syntax: Syntax.ForElem | Syntax.WhileElem | Syntax.LoopElem): Statement {
    const state = { written: new Set<Declared>(), continued: false };
    this.loops.push(state);
    const condition =
      syntax.kind !== 'loop' && syntax.condition ? this.condition(syntax.condition) : undefined;
    const continuing = syntax.kind === 'for' && syntax.update ? this.statement(syntax.update) : [];
    const [head, tail]: Statement[][] = [[], []];
    this.nested(() => {
      const bypassed = new Set<string>();
      const names = this.blocks[this.blocks.length - 1];
      for (const inner of syntax.body.body) {
        if (inner.kind === 'continuing') {
          for (const name of bypassed) names.delete(name);
          continuing.push(...this.statement(inner));
          continue;
        }
        const checked = this.statement(inner);
        (state.continued ? tail : head).push(...checked);
        if (state.continued && 'name' in inner) bypassed.add(inner.name.decl.ident.originalName);
      }
    });
    this.loops.pop();
    return { kind: 'loop', condition, head, tail, continuing, written: state.written };
  }
}

export function checkFunction(module: Scope, syntax: Syntax.FnElem): TypedFunction {
  const result = syntax.returnType ? resolveType(module, syntax.returnType) : VOID;
  const checker = new FunctionChecker(module, result);
  const parameters = syntax.params.map(({ name }) => {
    if (!name.typeRef) throw new SourceError(name, 'a parameter needs a type');
    return checker.declare(name, { kind: 'let', type: resolveType(module, name.typeRef) });
  });
  const body = checker.statements(syntax.body.body);
  if (result !== VOID && outcomes(body).ends)
    throw new SourceError(syntax, 'a path through this function returns nothing');
  return { parameters, result, body, written: checker.writtenPrivates };
}
