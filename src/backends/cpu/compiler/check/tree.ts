// The typed tree: names resolved, every expression typed, every conversion written out.

import { SourceError } from '../parse.ts';
import { nameOf, sameType, scalarConverts, scalarOf, type Type, withScalar } from './types.ts';

export type Declared =
  | { readonly kind: 'const'; readonly type: Type; readonly value: Expression }
  /** A `let` or a parameter. */
  | { readonly kind: 'let'; readonly type: Type }
  /** A private one belongs to the module, and every function sees it. */
  | { readonly kind: 'var'; readonly type: Type; readonly isPrivate?: true }
  | { readonly kind: 'binding'; readonly type: Type; readonly index: number; readonly writable: boolean };

export interface TypedFunction {
  readonly parameters: readonly Declared[];
  readonly result: Type;
  readonly body: readonly Statement[];
  /** The private variables that a call may write. */
  readonly written: ReadonlySet<Declared>;
}

type Form =
  | { readonly kind: 'literal'; readonly value: number }
  | { readonly kind: 'name'; readonly declared: Declared }
  /** A struct's member or a vector's component, which starts `offset` scalars into its base. */
  | { readonly kind: 'member'; readonly base: Expression; readonly offset: number }
  | { readonly kind: 'swizzle'; readonly base: Expression; readonly components: readonly number[] }
  | { readonly kind: 'index'; readonly base: Expression; readonly index: Expression }
  | { readonly kind: 'address' | 'dereference' | 'convert'; readonly operand: Expression }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** The arguments' scalars in a row; zeros if there are none, and one scalar repeated if there is one. */
  | { readonly kind: 'construct'; readonly args: readonly Expression[] }
  | { readonly kind: 'builtin'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'call'; readonly callee: TypedFunction; readonly args: readonly Expression[] };

export type Expression = Form & {
  readonly type: Type;
  readonly start: number;
  /** A const-expression in WGSL's sense. Only these may have abstract types. */
  readonly constant: boolean;
  /** Set where the expression names memory, or points to it. */
  readonly access?: 'read' | 'read_write';
};

/** `for`, `while` and `loop` alike. */
export interface Loop {
  readonly kind: 'loop';
  readonly condition?: Expression;
  /** The statements before any `continue`, whose declarations `continuing` may use. */
  readonly head: readonly Statement[];
  readonly tail: readonly Statement[];
  readonly continuing: readonly Statement[];
  /** The variables and pointers through which the loop may write. */
  readonly written: ReadonlySet<Declared>;
}

interface Clause {
  readonly selectors: readonly Expression[];
  readonly body: readonly Statement[];
}

export type Statement =
  | { readonly kind: 'declare'; readonly declared: Declared; readonly value: Expression }
  | { readonly kind: 'assign'; readonly target: Expression; readonly value: Expression }
  | { readonly kind: 'evaluate'; readonly value: Expression }
  | {
      readonly kind: 'if';
      readonly condition: Expression;
      readonly then: readonly Statement[];
      readonly otherwise: readonly Statement[];
    }
  | {
      readonly kind: 'switch';
      readonly selector: Expression;
      readonly clauses: readonly Clause[];
      readonly otherwise: readonly Statement[];
    }
  | Loop
  | { readonly kind: 'break' | 'continue' }
  | { readonly kind: 'return'; readonly value?: Expression };

export const isPrivate = (declared: Declared): boolean => declared.kind === 'var' && !!declared.isPrivate;

export const isReference = (expression: Expression): boolean =>
  expression.access !== undefined && expression.type.kind !== 'pointer';

export function convert(operand: Expression, type: Type): Expression {
  if (sameType(operand.type, type)) return operand;
  return { kind: 'convert', operand, type, start: operand.start, constant: operand.constant };
}

/** Makes a conversion that WGSL makes unasked, or refuses. */
export function coerce(operand: Expression, type: Type): Expression {
  const [from, to] = [scalarOf(operand.type), scalarOf(type)];
  const reached = from && to && scalarConverts(from, to) ? withScalar(operand.type, to) : operand.type;
  if (!sameType(reached, type)) {
    throw new SourceError(operand, `expected ${nameOf(type)}, found ${nameOf(operand.type)}`);
  }
  return convert(operand, type);
}

export function mismatch(where: { start: number }, name: string, args: readonly Expression[]): SourceError {
  return new SourceError(
    where,
    `"${name}" does not take (${args.map((arg) => nameOf(arg.type)).join(', ')})`,
  );
}
