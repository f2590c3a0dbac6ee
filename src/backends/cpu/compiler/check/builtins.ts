// The typing of built-in functions.

import { SourceError } from '../parse.ts';
import { unify } from './operators.ts';
import { coerce, type Expression, mismatch } from './tree.ts';
import {
  BOOL,
  concreteType,
  isFloat,
  isInteger,
  isNumeric,
  isScalarOrVector,
  matrixType,
  sameType,
  type Scalar,
  scalarOf,
  scalarType,
  sizeOf,
  type Type,
  VOID,
  withScalar,
} from './types.ts';

/** The arguments as converted and the result's type, or nothing if the function does not take them. */
type Match = { args: readonly Expression[]; type: Type } | undefined;
type Signature = (args: readonly Expression[], constant: boolean) => Match;

/** `count` scalars or vectors of one type. */
function alike(
  count: number,
  accepts: (scalar?: Scalar) => boolean,
  result: (type: Type) => Type | undefined = (type) => type,
): Signature {
  return (given, constant) => {
    const args = given.length === count ? unify(given, constant, accepts === isFloat) : undefined;
    if (!args?.every(({ type }) => isScalarOrVector(type) && sameType(type, args[0].type))) return undefined;
    const type = accepts(scalarOf(args[0].type)) ? result(args[0].type) : undefined;
    return type && { args, type };
  };
}

const component = (type: Type): Type => (type.kind === 'vector' ? type.element : type);
const ifVector = (type: Type): Type | undefined => (type.kind === 'vector' ? type : undefined);

/** Repeats a scalar third argument to the shape of the first. */
function spreadThird(args: readonly Expression[]): readonly Expression[] {
  const scalar = args.length === 3 && args[2].type.kind === 'scalar' ? args[2].type.scalar : undefined;
  if (!scalar || args[0].type.kind !== 'vector') return args;
  const { start, constant } = args[2];
  const type = withScalar(args[0].type, scalar);
  return [args[0], args[1], { kind: 'construct', args: [args[2]], type, start, constant }];
}

const select: Signature = (given, constant) => {
  const match = given.length === 3 ? alike(2, () => true)(given.slice(0, 2), constant) : undefined;
  if (!match) return undefined;
  const condition = coerce(spreadThird(given)[2], withScalar(match.type, 'bool'));
  return { args: [...match.args, condition], type: match.type };
};

function ofMatrix(result: (scalar: Scalar, columns: number, rows: number) => Type | undefined): Signature {
  return (args) => {
    const matrix = args.length === 1 ? args[0].type : VOID;
    if (matrix.kind !== 'matrix') return undefined;
    const type = result(scalarOf(matrix) ?? 'f32', matrix.count, sizeOf(matrix.element));
    return type && { args, type };
  };
}

function atomic(operands: number, result: (value: Type) => Type = (value) => value): Signature {
  return ([pointer, ...rest]) => {
    if (pointer?.type.kind !== 'pointer' || pointer.type.target.kind !== 'atomic') return undefined;
    if (rest.length !== operands) return undefined;
    if (pointer.access !== 'read_write')
      throw new SourceError(pointer, 'an atomic needs a read_write binding');
    const value = scalarType(pointer.type.target.scalar);
    return { args: [pointer, ...rest.map((arg) => coerce(arg, value))], type: result(value) };
  };
}

const exchangeResult = (value: Type): Type => ({
  kind: 'struct',
  name: `__atomic_compare_exchange_result<${scalarOf(value)}>`,
  members: [
    { name: 'old_value', type: value },
    { name: 'exchanged', type: BOOL },
  ],
});

const arrayLength: Signature = (args) =>
  args.length === 1 && args[0].type.kind === 'pointer' && args[0].type.target.kind === 'buffer'
    ? { args, type: scalarType('u32') }
    : undefined;

const GROUPS: readonly (readonly [string, Signature])[] = [
  [
    'sqrt inverseSqrt exp exp2 log log2 floor ceil round trunc fract saturate degrees radians',
    alike(1, isFloat),
  ],
  ['sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh', alike(1, isFloat)],
  ['pow atan2 step', alike(2, isFloat)],
  ['fma smoothstep', alike(3, isFloat)],
  ['mix', (args, constant) => alike(3, isFloat)(spreadThird(args), constant)],
  ['abs', alike(1, isNumeric)],
  ['sign', alike(1, (scalar) => isNumeric(scalar) && scalar !== 'u32')],
  ['min max', alike(2, isNumeric)],
  ['clamp', alike(3, isNumeric)],
  ['countOneBits countLeadingZeros countTrailingZeros', (args) => alike(1, isInteger)(args, false)],
  ['length', alike(1, isFloat, component)],
  ['distance', alike(2, isFloat, component)],
  ['normalize', alike(1, isFloat, ifVector)],
  ['reflect', alike(2, isFloat, ifVector)],
  ['dot', alike(2, isNumeric, (type) => ifVector(type) && component(type))],
  ['cross', alike(2, isFloat, (type) => (sizeOf(type) === 3 ? type : undefined))],
  ['all any', alike(1, (scalar) => scalar === 'bool', component)],
  ['select', select],
  ['transpose', ofMatrix((scalar, columns, rows) => matrixType(scalar, rows, columns))],
  ['determinant', ofMatrix((scalar, columns, rows) => (columns === rows ? scalarType(scalar) : undefined))],
  ['arrayLength', arrayLength],
  ['atomicLoad', atomic(0)],
  ['atomicStore', atomic(1, () => VOID)],
  ['atomicAdd atomicSub atomicMin atomicMax atomicAnd atomicOr atomicXor atomicExchange', atomic(1)],
  ['atomicCompareExchangeWeak', atomic(2, exchangeResult)],
];

const SIGNATURES = new Map(
  GROUPS.flatMap(([names, signature]) => names.split(' ').map((name) => [name, signature] as const)),
);

export function checkBuiltin(name: string, given: readonly Expression[], start: number): Expression {
  const signature = SIGNATURES.get(name);
  if (!signature) throw new SourceError({ start }, `"${name}" is not a function that the CPU backend knows`);
  const constant = given.every((arg) => arg.constant);
  const match = signature(given, constant);
  if (!match) throw mismatch({ start }, name, given);
  return { kind: 'builtin', name, ...match, start, constant };
}

export function checkBitcast(type: Type, given: readonly Expression[], start: number): Expression {
  const args = given.map((arg) => coerce(arg, concreteType(arg.type)));
  const fits = (side: Type): boolean =>
    isScalarOrVector(side) && isNumeric(scalarOf(side)) && sizeOf(side) === sizeOf(type);
  if (args.length !== 1 || !fits(type) || !fits(args[0].type)) throw mismatch({ start }, 'bitcast', given);
  return { kind: 'builtin', name: 'bitcast', args, type, start, constant: args[0].constant };
}
