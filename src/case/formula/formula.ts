// A tree as a `Formula`. On the host it runs as nested closures: no text of a case is ever run as code.

import type { Formula } from '../../problem/problem.ts';
import { type Expression, variablesOf } from './expression.ts';
import { toWgsl } from './wgsl.ts';

function evaluator(node: Expression): Formula['evaluate'] {
  if (node.kind === 'constant') {
    const { value } = node;
    return () => value;
  }
  if (node.kind === 'variable') {
    const { name } = node;
    // A fixed property is several times quicker to read than a computed one, and these are read most.
    if (name === 'x') return (scope) => scope.x;
    if (name === 'y') return (scope) => scope.y;
    if (name === 't') return (scope) => scope.t;
    return (scope) => scope[name];
  }
  const { evaluate } = node.operation;
  const [a, b, c] = node.operands.map(evaluator);
  if (c) return (scope) => evaluate(a(scope), b(scope), c(scope));
  if (b) return (scope) => evaluate(a(scope), b(scope), 0);
  return (scope) => evaluate(a(scope), 0, 0);
}

export function formulaOf(expression: Expression): Formula {
  return {
    variables: variablesOf(expression),
    evaluate: evaluator(expression),
    toWgsl: (variables) => toWgsl(expression, variables),
  };
}

/** As `formulaOf`, but refuses now what `toWgsl` would refuse when the kernels are built. */
export function kernelFormulaOf(expression: Expression): Formula {
  const formula = formulaOf(expression);
  formula.toWgsl(Object.fromEntries([...formula.variables].map((name) => [name, name])));
  return formula;
}
