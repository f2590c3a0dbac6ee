// What names mean, and how written types become types.

import type { ExpressionElem } from 'wesl/core';
import { SourceError, unsupported } from '../parse.ts';
import type { Declared, Expression, TypedFunction } from './tree.ts';
import { matrixType, type Scalar, scalarOf, scalarType, type Type, vectorType } from './types.ts';

export type Meaning =
  | Declared
  | { readonly kind: 'type'; readonly type: Type }
  | { readonly kind: 'function'; readonly callee: TypedFunction };

export interface Scope {
  find(name: string): Meaning | undefined;
  /** Checks an expression in this scope. */
  check(syntax: ExpressionElem): Expression;
  /** The value of a scalar const-expression. */
  evaluate(expression: Expression): number;
}

const SUFFIXES: Readonly<Record<string, Scalar>> = { f: 'f32', i: 'i32', u: 'u32' };

/** An identifier and what follows it in angle brackets. */
export function splitName(syntax: ExpressionElem): { name: string; parameters: ExpressionElem[] } {
  if (syntax.kind === 'ref') return { name: syntax.ident.originalName, parameters: [] };
  if (syntax.kind === 'type')
    return { name: syntax.name.originalName, parameters: syntax.templateParams ?? [] };
  throw new SourceError(syntax, 'expected a name');
}

/** The vector or matrix that a name such as `vec3`, `vec3u` or `mat2x2f` stands for. */
export function shapedType(name: string, scalar?: Scalar): Type | undefined {
  const [, count, columns, rows, suffix] = /^(?:vec([234])|mat([234])x([234]))([fiu])?$/.exec(name) ?? [];
  const component = SUFFIXES[suffix] ?? scalar;
  if (!component) return undefined;
  if (count) return vectorType(component, Number(count));
  return columns ? matrixType(component, Number(columns), Number(rows)) : undefined;
}

export function findType(scope: Scope, name: string, parameters: ExpressionElem[]): Type | undefined {
  const meaning = scope.find(name);
  if (meaning) return meaning.kind === 'type' ? meaning.type : undefined;
  if (name === 'bool' || name === 'i32' || name === 'u32' || name === 'f32') return scalarType(name);
  const [first, second] = parameters;
  if (!first) return shapedType(name);
  if (name === 'ptr' && second) {
    if (splitName(first).name !== 'function')
      throw unsupported(first, 'pointers other than ptr<function, T>');
    return { kind: 'pointer', target: resolveType(scope, second) };
  }
  if (name === 'array') {
    const element = resolveType(scope, first);
    if (!second) return { kind: 'buffer', element };
    const count = scope.evaluate(scope.check(second));
    if (!Number.isInteger(count) || count < 1)
      throw new SourceError(second, `an array cannot have ${count} elements`);
    return { kind: 'array', element, count };
  }
  if (!/^(vec|mat|atomic)/.test(name)) return undefined;
  const scalar = scalarOf(resolveType(scope, first));
  return name === 'atomic' && scalar ? { kind: 'atomic', scalar } : shapedType(name, scalar);
}

export function resolveType(scope: Scope, syntax: ExpressionElem): Type {
  const { name, parameters } = splitName(syntax);
  const type = findType(scope, name, parameters);
  if (!type) throw new SourceError(syntax, `"${name}" is not a type that the CPU backend knows`);
  return type;
}
