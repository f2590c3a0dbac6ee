// Step 1: text to syntax tree.

import {
  type AbstractElem,
  type BinaryExpression,
  type ExpressionElem,
  firstError,
  parseSrcModule,
  visitAst,
} from 'wesl/core';

/** WGSL that is wrong or outside the subset. `offset` counts characters from the start of the module. */
export class SourceError extends Error {
  readonly offset: number;

  constructor(where: { readonly start: number }, message: string) {
    super(message);
    this.offset = where.start;
  }
}

export function unsupported(where: { readonly start: number }, what: string): SourceError {
  return new SourceError(where, `the CPU backend does not support ${what}`);
}

export type Declaration = Exclude<AbstractElem, { kind: 'synthetic' }>;

/** A lone `<` that does not follow one of the words that take parameters in angle brackets. */
const LESS_THAN = /<(?![<=])(?<!<<|\b(?:vec\d|mat\dx\d|array|ptr|atomic|bitcast|var|texture_\w+)\s*<)/g;

export function parseDeclarations(text: string): Declaration[] {
  // wesl 0.7 takes the `<` of `f(a < b) > c` for an opening bracket, so it is shown a `>` instead.
  const src = text.replace(LESS_THAN, '>');
  const tree = parseSrcModule({ modulePath: 'package::kernel', debugFilePath: 'kernel', src });
  const error = firstError(tree.diagnostics);
  if (error) throw new SourceError(error, error.message);
  visitAst(tree.moduleElem, (syntax) => {
    const operator = syntax.kind === 'binary-expression' ? syntax.operator : undefined;
    if (operator?.value === '>' && text[operator.span[0]] === '<') operator.value = '<';
  });
  return tree.moduleElem.decls.filter((declaration) => declaration.kind !== 'synthetic');
}

const LOOSEST_FIRST = ['||', '&&', '|', '^', '&', '== != < <= > >=', '<< >>', '+ -', '* / %'];
const precedenceOf = ({ operator }: BinaryExpression): number =>
  LOOSEST_FIRST.findIndex((level) => level.split(' ').includes(operator.value));

/**
 * Evaluates a chain of binary operators in the order of WGSL's precedence. The parser's own grouping cannot be
 * trusted where three levels meet: wesl 0.7 reads `a < b * c + d` as `(a < b * c) + d`.
 */
export function foldOperators<T>(
  chain: BinaryExpression,
  operand: (syntax: ExpressionElem) => T,
  combine: (operator: string, left: T, right: T) => T,
): T {
  const values: T[] = [];
  const pending: BinaryExpression[] = [];
  const applyDownTo = (precedence: number): void => {
    for (let last = pending.at(-1); last && precedenceOf(last) >= precedence; last = pending.at(-1)) {
      const [left, right] = values.splice(-2);
      values.push(combine(last.operator.value, left, right));
      pending.pop();
    }
  };
  const read = (syntax: ExpressionElem): void => {
    if (syntax.kind !== 'binary-expression') return void values.push(operand(syntax));
    read(syntax.left);
    applyDownTo(precedenceOf(syntax));
    pending.push(syntax);
    read(syntax.right);
  };
  read(chain);
  applyDownTo(0);
  return values[0];
}
