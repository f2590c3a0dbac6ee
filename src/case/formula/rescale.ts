// Rewrites a formula so that each of its parts is of order one, whatever the case's units. A mass of 1e30 can then
// be squared in float32.

import { powerOfTwoNear } from '../../schemes/assembly/scales.ts';
import { apply, constant, type Expression } from './expression.ts';
import { CHOICE, FUNCTIONS, type Operation, OPERATORS } from './operations.ts';

/** A formula's value is `scale` times that of `expression`. Zero has the scale zero, so that it sets none. */
export interface Scaled {
  readonly expression: Expression;
  readonly scale: number;
}

/** A term this much smaller than another is lost in either precision, and float32 can still hold the factor. */
const LEAST_FACTOR = 2 ** -120;

const functions = (...names: string[]): Operation[] => names.map((name) => FUNCTIONS.get(name)!);
const operators = (...names: (keyof typeof OPERATORS)[]): Operation[] => names.map((name) => OPERATORS[name]);

/** Their operands share a unit. The first kind has it too, and the second is a pure number. */
const KEEP_UNIT = [
  ...operators('+', '-', 'negate'),
  ...functions('abs', 'min', 'max', 'clamp', 'hypot', 'mod'),
];
const DROP_UNIT = [...operators('<', '<=', '>', '>=', '==', '!='), ...functions('sign', 'atan2')];
const LOGARITHMS = functions('log', 'ln', 'log10');
const [SQUARE_ROOT, ABSOLUTE] = functions('sqrt', 'abs');

/** The formula's value over `unit`. */
export function inUnitsOf({ expression, scale }: Scaled, unit: number): Expression {
  if (scale === unit || scale === 0) return expression;
  return apply(OPERATORS['*'], [expression, constant(Math.max(scale / unit, LEAST_FACTOR))]);
}

function inOneUnit(terms: readonly Scaled[]): [Expression[], number] {
  const unit = Math.max(...terms.map(({ scale }) => scale)) || 1;
  return [terms.map((term) => inUnitsOf(term, unit)), unit];
}

function combine(operation: Operation, operands: readonly Scaled[]): Scaled {
  const [a, b] = operands;
  const result = (parts: Expression[], scale: number): Scaled => ({
    expression: apply(operation, parts),
    scale,
  });
  if (operation === OPERATORS['*']) return result([a.expression, b.expression], a.scale * b.scale);
  if (operation === OPERATORS['/']) return result([a.expression, b.expression], a.scale / (b.scale || 1));
  if (KEEP_UNIT.includes(operation)) return result(...inOneUnit(operands));
  if (DROP_UNIT.includes(operation)) return result(inOneUnit(operands)[0], 1);
  if (operation === CHOICE) {
    const [arms, unit] = inOneUnit(operands.slice(1));
    return result([a.expression, ...arms], unit);
  }
  if (operation === SQUARE_ROOT) {
    const root = powerOfTwoNear(Math.sqrt(a.scale));
    return result([inUnitsOf(a, root * root)], root);
  }
  if (operation === OPERATORS['^'] && b.expression.kind === 'constant') {
    const exponent = b.expression.value * b.scale;
    return result([a.expression, constant(exponent)], (a.scale || 1) ** exponent);
  }
  if (LOGARITHMS.includes(operation)) {
    const parts = [a.expression, constant(a.scale || 1)].map((factor) => apply(operation, [factor]));
    return { expression: apply(OPERATORS['+'], parts), scale: 1 };
  }
  const plain = operands.map((operand) => inUnitsOf(operand, 1));
  return result(plain, 1);
}

/** In the result, each variable stands for its value over its scale. */
export function rescale(node: Expression, scales: Readonly<Record<string, number>>): Scaled {
  if (node.kind === 'variable') return { expression: node, scale: scales[node.name] };
  if (node.kind === 'operation') {
    const operands = node.operands.map((operand) => rescale(operand, scales));
    return combine(node.operation, operands);
  }
  if (node.value === 0) return { expression: node, scale: 0 };
  const scale = powerOfTwoNear(Math.abs(node.value));
  return { expression: constant(node.value / scale, node.isCondition), scale };
}

/** What a formula would come to if its terms did not cancel. Its rounding error goes with this. */
export function withoutCancelling(node: Expression): Expression {
  if (node.kind === 'operation') {
    const adds = node.operation === OPERATORS['+'] || node.operation === OPERATORS['-'];
    if (adds || node.operation === OPERATORS['*'])
      return apply(OPERATORS[adds ? '+' : '*'], node.operands.map(withoutCancelling));
  }
  return apply(ABSOLUTE, [node]);
}
