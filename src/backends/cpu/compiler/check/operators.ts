// The typing of unary and binary operators.

import { SourceError } from '../parse.ts';
import { coerce, type Expression, isReference, mismatch } from './tree.ts';
import {
  commonScalar,
  concreteScalar,
  concreteType,
  isFloat,
  isInteger,
  isNumeric,
  isScalarOrVector,
  matrixType,
  sameType,
  type Scalar,
  scalarOf,
  sizeOf,
  type Type,
  vectorType,
  withScalar,
} from './types.ts';

/** Brings the arguments to one scalar type, which stays abstract only in a const-expression. */
export function unify(
  args: readonly Expression[],
  constant: boolean,
  float = false,
): Expression[] | undefined {
  let scalar = commonScalar(args.map((arg) => scalarOf(arg.type)));
  if (!scalar) return undefined;
  if (float && scalar === 'abstract-int') scalar = 'abstract-float';
  const target = constant ? scalar : concreteScalar(scalar);
  return args.map((arg) => coerce(arg, withScalar(arg.type, target)));
}

export function checkUnary(operator: string, operand: Expression, start: number): Expression {
  const { type, access, constant } = operand;
  if (operator === '&') {
    if (!isReference(operand)) throw new SourceError(operand, 'only a variable has an address');
    return { kind: 'address', operand, type: { kind: 'pointer', target: type }, start, constant, access };
  }
  if (operator === '*' && type.kind === 'pointer') {
    return { kind: 'dereference', operand, type: type.target, start, constant, access };
  }
  const scalar = scalarOf(type);
  const fits =
    (operator === '-' && isNumeric(scalar) && scalar !== 'u32') ||
    (operator === '!' && scalar === 'bool') ||
    (operator === '~' && isInteger(scalar));
  if (!fits || !isScalarOrVector(type)) throw mismatch({ start }, operator, [operand]);
  return { kind: 'unary', operator, operand, type, start, constant };
}

function productType(left: Type, right: Type, scalar: Scalar): Type | undefined {
  if (left.kind === 'scalar') return right;
  if (right.kind === 'scalar') return left;
  if (left.kind === 'matrix' && right.kind === 'vector')
    return left.count === right.count ? left.element : undefined;
  if (right.kind !== 'matrix' || !('count' in left) || left.count !== sizeOf(right.element)) return undefined;
  return left.kind === 'vector'
    ? vectorType(scalar, right.count)
    : matrixType(scalar, right.count, sizeOf(left.element));
}

function resultType(operator: string, left: Type, right: Type): Type | undefined {
  const scalar = scalarOf(left);
  if (!scalar || left.kind === 'array' || right.kind === 'array') return undefined;
  const same = sameType(left, right) ? left : undefined;
  if (left.kind === 'matrix' || right.kind === 'matrix') {
    if (!isFloat(scalar)) return undefined;
    return operator === '*' ? productType(left, right, scalar) : '+-'.includes(operator) ? same : undefined;
  }
  switch (operator) {
    case '&&':
    case '||':
      return scalar === 'bool' && left.kind === 'scalar' ? same : undefined;
    case '&':
    case '|':
      return isFloat(scalar) ? undefined : same;
    case '^':
      return isInteger(scalar) ? same : undefined;
    case '==':
    case '!=':
      return same && withScalar(same, 'bool');
    case '<':
    case '<=':
    case '>':
    case '>=':
      return same && isNumeric(scalar) ? withScalar(same, 'bool') : undefined;
    default:
      if (!isNumeric(scalar)) return undefined;
      return left.kind === 'scalar' ? right : right.kind === 'scalar' ? left : same;
  }
}

export function checkBinary(operator: string, a: Expression, b: Expression): Expression {
  const { start } = a;
  const constant = a.constant && b.constant;
  if (operator === '<<' || operator === '>>') {
    if (!isInteger(scalarOf(a.type)) || !isScalarOrVector(a.type)) throw mismatch(a, operator, [a, b]);
    const left = constant ? a : coerce(a, concreteType(a.type));
    const right = coerce(b, withScalar(a.type, 'u32'));
    return { kind: 'binary', operator, left, right, type: left.type, start, constant };
  }
  const [left, right] = unify([a, b], constant) ?? [];
  const type = left && resultType(operator, left.type, right.type);
  if (!type) throw mismatch(a, operator, [a, b]);
  return { kind: 'binary', operator, left, right, type, start, constant };
}
