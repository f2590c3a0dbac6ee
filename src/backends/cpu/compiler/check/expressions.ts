// The typing of expressions.

import type { ExpressionElem, FunctionCallExpression, Literal, NameElem } from 'wesl/core';
import { foldOperators, SourceError, unsupported } from '../parse.ts';
import { checkBitcast, checkBuiltin } from './builtins.ts';
import { checkConstructor, inferConstructed } from './constructors.ts';
import { checkBinary, checkUnary } from './operators.ts';
import { findType, resolveType, type Scope, splitName } from './scope.ts';
import { coerce, type Declared, type Expression, mismatch } from './tree.ts';
import { concreteType, isInteger, nameOf, type Scalar, scalarType, sizeOf } from './types.ts';

export function literal(scalar: Scalar, value: number, start: number): Expression {
  return { kind: 'literal', value, type: scalarType(scalar), start, constant: true };
}

function checkLiteral(syntax: Literal): Expression {
  const { value: text, start } = syntax;
  if (text === 'true' || text === 'false') return literal('bool', Number(text === 'true'), start);
  const integer = /^(0x[\da-f]+|\d+)([iu]?)$/i.exec(text);
  if (integer) {
    const value = Number(integer[1]);
    if (!Number.isSafeInteger(value)) throw unsupported(syntax, 'integers beyond 2^53');
    const abstract = literal('abstract-int', value, start);
    return integer[2] ? coerce(abstract, scalarType(integer[2] === 'u' ? 'u32' : 'i32')) : abstract;
  }
  if (text.endsWith('h')) throw unsupported(syntax, 'f16');
  const hex = /^0x([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+)(f?))?$/i.exec(text);
  const value = hex
    ? parseInt(hex[1] + hex[2], 16) * 16 ** -hex[2].length * 2 ** Number(hex[3] ?? 0)
    : parseFloat(text);
  const abstract = literal('abstract-float', value, start);
  return (hex ? hex[4] : text.endsWith('f')) ? coerce(abstract, scalarType('f32')) : abstract;
}

export function nameExpression(declared: Declared, start: number): Expression {
  const { kind, type } = declared;
  const writable = kind === 'binding' ? declared.writable : kind === 'var' || type.kind === 'pointer';
  const access = writable ? 'read_write' : kind === 'binding' ? 'read' : undefined;
  return { kind: 'name', declared, type, start, constant: kind === 'const', access };
}

function checkName(scope: Scope, syntax: ExpressionElem): Expression {
  const { name } = splitName(syntax);
  const meaning = scope.find(name);
  if (!meaning) throw new SourceError(syntax, `"${name}" is not declared`);
  if (meaning.kind === 'type' || meaning.kind === 'function') {
    throw new SourceError(syntax, `"${name}" is a ${meaning.kind}, not a value`);
  }
  return nameExpression(meaning, syntax.start);
}

function checkMember(base: Expression, member: NameElem): Expression {
  const { type, start, constant, access } = base;
  if (type.kind === 'struct') {
    let offset = 0;
    for (const candidate of type.members) {
      if (candidate.name === member.name) {
        return { kind: 'member', base, offset, type: candidate.type, start, constant, access };
      }
      offset += sizeOf(candidate.type);
    }
  } else if (type.kind === 'vector' && /^([xyzw]{1,4}|[rgba]{1,4})$/.test(member.name)) {
    const components = [...member.name].map((letter) => 'xyzwrgba'.indexOf(letter) % 4);
    if (components.every((component) => component < type.count)) {
      return components.length === 1
        ? { kind: 'member', base, offset: components[0], type: type.element, start, constant, access }
        : { kind: 'swizzle', base, components, type: { ...type, count: components.length }, start, constant };
    }
  }
  throw new SourceError(member, `${nameOf(type)} has no member "${member.name}"`);
}

function checkIndex(scope: Scope, indexed: Expression, given: Expression): Expression {
  const base = given.constant ? indexed : coerce(indexed, concreteType(indexed.type));
  const { type, start, access } = base;
  if (!('element' in type)) throw new SourceError(base, `${nameOf(type)} cannot be indexed`);
  if (given.type.kind !== 'scalar' || !isInteger(given.type.scalar)) {
    throw new SourceError(given, `an index must be an integer, not ${nameOf(given.type)}`);
  }
  const index = coerce(given, concreteType(given.type));
  if (index.constant && 'count' in type) {
    const value = scope.evaluate(index);
    if (value < 0 || value >= type.count)
      throw new SourceError(index, `${nameOf(type)} has no element ${value}`);
  }
  const constant = base.constant && index.constant;
  return { kind: 'index', base, index, type: type.element, start, constant, access };
}

function checkCall(scope: Scope, syntax: FunctionCallExpression): Expression {
  const { start } = syntax;
  const { name, parameters: written } = splitName(syntax.function);
  const parameters = syntax.templateArgs ?? written;
  const given = syntax.arguments.map((arg) => scope.check(arg));
  const meaning = scope.find(name);
  if (meaning?.kind === 'function') {
    const { callee } = meaning;
    if (given.length !== callee.parameters.length) throw mismatch(syntax, name, given);
    const args = given.map((arg, k) => coerce(arg, callee.parameters[k].type));
    return { kind: 'call', callee, args, type: callee.result, start, constant: false };
  }
  if (meaning && meaning.kind !== 'type') throw new SourceError(syntax, `"${name}" is not a function`);
  if (name === 'bitcast' && parameters.length === 1) {
    return checkBitcast(resolveType(scope, parameters[0]), given, start);
  }
  const type = findType(scope, name, parameters) ?? inferConstructed(name, given);
  return type ? checkConstructor(type, given, start) : checkBuiltin(name, given, start);
}

export function checkExpression(scope: Scope, syntax: ExpressionElem): Expression {
  switch (syntax.kind) {
    case 'literal':
      return checkLiteral(syntax);
    case 'ref':
    case 'type':
      return checkName(scope, syntax);
    case 'parenthesized-expression':
      return scope.check(syntax.expression);
    case 'component-member-expression':
      return checkMember(scope.check(syntax.base), syntax.access);
    case 'component-expression':
      return checkIndex(scope, scope.check(syntax.base), scope.check(syntax.access));
    case 'unary-expression':
      return checkUnary(syntax.operator.value, scope.check(syntax.expression), syntax.start);
    case 'binary-expression':
      return foldOperators(syntax, (operand) => scope.check(operand), checkBinary);
    case 'call-expression':
      return checkCall(scope, syntax);
  }
}
