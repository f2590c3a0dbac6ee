// A formula as a tree. Constants are folded, and the limits enforced, as it is built.

import { brief } from '../../common/describe.ts';
import { InputError } from '../../common/errors.ts';
import { LIMITS } from '../limits.ts';
import { CHOICE, type Operation, OPERATORS } from './operations.ts';

export type Expression = { readonly size: number; readonly depth: number; readonly isCondition: boolean } & (
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'operation'; readonly operation: Operation; readonly operands: readonly Expression[] }
);

export function constant(value: number, isCondition = false): Expression {
  return { kind: 'constant', value, size: 1, depth: 0, isCondition };
}

export function variable(name: string): Expression {
  return { kind: 'variable', name, size: 1, depth: 0, isCondition: false };
}

export function tooDeep(): InputError {
  return new InputError(`the formula is more than ${LIMITS.formulaDepth} operations deep`);
}

export function apply(operation: Operation, operands: readonly Expression[]): Expression {
  if (operands.slice(0, operation.conditions ?? 0).some((operand) => !operand.isCondition)) {
    throw new InputError('"and", "or", "not" and "if" need a condition such as x < 1, not a number');
  }
  const values = operands.flatMap((operand) => (operand.kind === 'constant' ? [operand.value] : []));
  const [first, second, third] = operands;
  if (operation === OPERATORS['/'] && second.kind === 'constant' && second.value === 0) {
    throw new InputError('the formula divides by zero');
  }
  if (operation === CHOICE && first.kind === 'constant') return first.value ? second : third;
  const isCondition =
    operation === CHOICE ? second.isCondition && third.isCondition : !!operation.isCondition;
  if (values.length === operands.length) {
    const value = operation.evaluate(values[0], values[1], values[2]);
    if (Number.isFinite(value)) return constant(value, isCondition);
    throw new InputError(`an operation on ${values.map(brief).join(' and ')} gives ${value}`);
  }
  const size = operands.reduce((sum, operand) => sum + operand.size, 1);
  const depth = 1 + Math.max(...operands.map((operand) => operand.depth));
  if (depth > LIMITS.formulaDepth) throw tooDeep();
  if (size > LIMITS.formulaSize) {
    throw new InputError(`with its names written out, the formula has more than ${LIMITS.formulaSize} parts`);
  }
  return { kind: 'operation', operation, operands, size, depth, isCondition };
}

export function variablesOf(expression: Expression, found = new Set<string>()): Set<string> {
  if (expression.kind === 'variable') found.add(expression.name);
  if (expression.kind === 'operation') expression.operands.forEach((operand) => variablesOf(operand, found));
  return found;
}

/** Puts an expression in the place of each variable for which `replacement` gives one. */
export function substitute(
  expression: Expression,
  replacement: (name: string) => Expression | undefined,
): Expression {
  if (expression.kind === 'constant') return expression;
  if (expression.kind === 'variable') return replacement(expression.name) ?? expression;
  return apply(
    expression.operation,
    expression.operands.map((operand) => substitute(operand, replacement)),
  );
}
