// WGSL's types and the conversions it makes without being asked.

export type Scalar = 'bool' | 'i32' | 'u32' | 'f32' | 'abstract-int' | 'abstract-float';

interface Member {
  readonly name: string;
  readonly type: Type;
}

export type Type =
  | { readonly kind: 'scalar'; readonly scalar: Scalar }
  | { readonly kind: 'atomic'; readonly scalar: Scalar }
  /** A matrix is `count` columns. */
  | { readonly kind: 'vector' | 'matrix' | 'array'; readonly element: Type; readonly count: number }
  | { readonly kind: 'buffer'; readonly element: Type }
  | { readonly kind: 'struct'; readonly name: string; readonly members: readonly Member[] }
  | { readonly kind: 'pointer'; readonly target: Type }
  | { readonly kind: 'void' };

export const scalarType = (scalar: Scalar): Type => ({ kind: 'scalar', scalar });
export const vectorType = (scalar: Scalar, count: number): Type => ({
  kind: 'vector',
  element: scalarType(scalar),
  count,
});
export const matrixType = (scalar: Scalar, columns: number, rows: number): Type => ({
  kind: 'matrix',
  element: vectorType(scalar, rows),
  count: columns,
});
export const VOID: Type = { kind: 'void' };
export const BOOL = scalarType('bool');

export const isFloat = (scalar?: Scalar): boolean => scalar === 'f32' || scalar === 'abstract-float';
export const isInteger = (scalar?: Scalar): boolean =>
  scalar === 'i32' || scalar === 'u32' || scalar === 'abstract-int';
export const isNumeric = (scalar?: Scalar): boolean => isFloat(scalar) || isInteger(scalar);
export const isScalarOrVector = (type: Type): boolean => type.kind === 'scalar' || type.kind === 'vector';

export function nameOf(type: Type): string {
  switch (type.kind) {
    case 'scalar':
      return type.scalar;
    case 'atomic':
      return `atomic<${type.scalar}>`;
    case 'vector':
      return `vec${type.count}<${scalarOf(type)}>`;
    case 'matrix':
      return `mat${type.count}x${sizeOf(type.element)}<${scalarOf(type)}>`;
    case 'array':
      return `array<${nameOf(type.element)}, ${type.count}>`;
    case 'buffer':
      return `array<${nameOf(type.element)}>`;
    case 'struct':
      return type.name;
    case 'pointer':
      return `ptr<${nameOf(type.target)}>`;
    case 'void':
      return 'nothing';
  }
}

export const sameType = (a: Type, b: Type): boolean => nameOf(a) === nameOf(b);

/** The one scalar type that a scalar, vector, matrix or array of them is made of. */
export function scalarOf(type: Type): Scalar | undefined {
  if (type.kind === 'scalar') return type.scalar;
  return 'count' in type ? scalarOf(type.element) : undefined;
}

export function withScalar(type: Type, scalar: Scalar): Type {
  if (type.kind === 'scalar') return scalarType(scalar);
  return 'count' in type ? { ...type, element: withScalar(type.element, scalar) } : type;
}

/** The scalars of a value in order. Lowering keeps every value as such a flat list. */
export function scalarsOf(type: Type): Scalar[] {
  if ('scalar' in type) return [type.scalar];
  if (type.kind === 'struct') return type.members.flatMap((member) => scalarsOf(member.type));
  return 'count' in type ? Array<Scalar[]>(type.count).fill(scalarsOf(type.element)).flat() : [];
}

export function sizeOf(type: Type): number {
  if ('scalar' in type) return 1;
  if (type.kind === 'struct') return type.members.reduce((sum, member) => sum + sizeOf(member.type), 0);
  return 'count' in type ? type.count * sizeOf(type.element) : 0;
}

export function scalarConverts(from: Scalar, to: Scalar): boolean {
  return (
    from === to || (from === 'abstract-int' && isNumeric(to)) || (from === 'abstract-float' && to === 'f32')
  );
}

/** The scalar type that all the given ones convert to. */
export function commonScalar(scalars: readonly (Scalar | undefined)[]): Scalar | undefined {
  return scalars.find((to) => to && scalars.every((from) => from && scalarConverts(from, to)));
}

export function concreteScalar(scalar: Scalar): Scalar {
  return scalar === 'abstract-int' ? 'i32' : scalar === 'abstract-float' ? 'f32' : scalar;
}

export function concreteType(type: Type): Type {
  const scalar = scalarOf(type);
  return scalar ? withScalar(type, concreteScalar(scalar)) : type;
}
