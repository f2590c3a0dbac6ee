// The typing of value constructors and explicit conversions.

import { unify } from './operators.ts';
import { shapedType } from './scope.ts';
import { coerce, convert, type Expression, mismatch } from './tree.ts';
import { isScalarOrVector, nameOf, sameType, scalarOf, sizeOf, type Type, withScalar } from './types.ts';

/** The type that each argument must have, if the constructor takes that many of that shape. */
function parameterTypes(type: Type, args: readonly Expression[]): readonly Type[] | undefined {
  if (type.kind === 'struct') return type.members.map((member) => member.type);
  if (!('count' in type)) return undefined;
  const scalar = scalarOf(type);
  if (type.kind === 'array' || !scalar || (type.kind === 'matrix' && args.length === type.count)) {
    return Array<Type>(type.count).fill(type.element);
  }
  const size = args.reduce((sum, arg) => sum + sizeOf(arg.type), 0);
  const fits =
    type.kind === 'vector'
      ? args.every((arg) => isScalarOrVector(arg.type)) && (size === 1 || size === type.count)
      : size === args.length && size === sizeOf(type);
  return fits ? args.map((arg) => withScalar(arg.type, scalar)) : undefined;
}

export function checkConstructor(type: Type, given: readonly Expression[], start: number): Expression {
  const constant = given.every((arg) => arg.constant);
  if (given.length === 0) return { kind: 'construct', args: [], type, start, constant };
  const scalar = scalarOf(type);
  if (
    scalar &&
    type.kind !== 'array' &&
    given.length === 1 &&
    sameType(withScalar(given[0].type, scalar), type)
  ) {
    return convert(given[0], type);
  }
  const parameters = parameterTypes(type, given);
  if (parameters?.length !== given.length) throw mismatch({ start }, nameOf(type), given);
  return {
    kind: 'construct',
    args: given.map((arg, k) => coerce(arg, parameters[k])),
    type,
    start,
    constant,
  };
}

/** The type of `vec3(…)`, `mat2x2(…)` or `array(…)`, which take it from their arguments. */
export function inferConstructed(name: string, given: readonly Expression[]): Type | undefined {
  if (name !== 'array' && !shapedType(name, 'f32')) return undefined;
  const constant = given.every((arg) => arg.constant);
  const first = (unify(given, constant, name.startsWith('mat')) ?? given).at(0)?.type;
  if (name === 'array') return first && { kind: 'array', element: first, count: given.length };
  return shapedType(name, first ? scalarOf(first) : 'abstract-int');
}
