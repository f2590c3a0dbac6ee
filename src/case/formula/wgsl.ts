// A formula as WGSL. Every operation left in a folded tree has an operand that is unknown until the kernel
// runs, so the compiler meets no constant expression but a literal, and cannot fail on one.

import { brief } from '../../common/describe.ts';
import { InputError } from '../../common/errors.ts';
import type { Expression } from './expression.ts';
import { OPERATORS } from './operations.ts';

const FLOAT32_RANGE = [2 ** -126, (2 - 2 ** -23) * 2 ** 127];
/** What `formula_whole_power` in shaders/common/formulas.wgsl covers. */
const LARGEST_WHOLE_POWER = 63;
const SHORT_POWERS = new Map([
  [0.5, 'sqrt'],
  [2, 'formula_square'],
  [3, 'formula_cube'],
]);

function literal(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < FLOAT32_RANGE[0] || size > FLOAT32_RANGE[1])) {
    const range = FLOAT32_RANGE.map((end) => end.toPrecision(2)).join(' to ');
    throw new InputError(`${brief(value)} is beyond what a kernel's float32 can hold (${range})`);
  }
  const digits = String(value);
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

function constantPower(base: string, exponent: number): string | undefined {
  const short = SHORT_POWERS.get(exponent);
  if (short) return `${short}(${base})`;
  const isWhole = Number.isInteger(exponent) && Math.abs(exponent) <= LARGEST_WHOLE_POWER;
  return isWhole ? `formula_whole_power(${base}, ${exponent})` : undefined;
}

export function toWgsl(expression: Expression, variables: Readonly<Record<string, string>>): string {
  const write = (node: Expression): string => {
    if (node.kind === 'constant') return literal(node.value);
    if (node.kind === 'variable') {
      if (!Object.hasOwn(variables, node.name)) throw new Error(`No WGSL was given for "${node.name}".`);
      const text = variables[node.name];
      return /^[\w.[\]]+$/.test(text) ? text : `(${text})`;
    }
    const [a, b, c] = node.operands.map(write);
    const exponent = node.operation === OPERATORS['^'] ? node.operands[1] : undefined;
    const power = exponent?.kind === 'constant' ? constantPower(a, exponent.value) : undefined;
    return power ?? node.operation.wgsl(a, b, c);
  };
  return expression.kind === 'constant' ? `f32(${write(expression)})` : write(expression);
}
