// A precedence-climbing parser. Formulas read as in mathematics: -x^2 is -(x^2), 2^3^2 is 512, 0 < x < 1 is a range.

import { InputError } from '../../common/errors.ts';
import { LIMITS } from '../limits.ts';
import { quote, requireName } from '../text/names.ts';
import { apply, constant, type Expression, tooDeep } from './expression.ts';
import { FUNCTIONS, HOST_FUNCTIONS, OPERATORS } from './operations.ts';
import { type Token, tokenize } from './tokens.ts';

/** What the names in a formula stand for. */
export interface Vocabulary {
  lookUp(name: string): Expression;
  noise(stream: Expression): Expression;
}

const LEVEL = { or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6, sign: 7, power: 8 };

const INFIX_LEVELS = {
  or: LEVEL.or,
  and: LEVEL.and,
  '<': LEVEL.comparison,
  '<=': LEVEL.comparison,
  '>': LEVEL.comparison,
  '>=': LEVEL.comparison,
  '==': LEVEL.comparison,
  '!=': LEVEL.comparison,
  '+': LEVEL.sum,
  '-': LEVEL.sum,
  '*': LEVEL.product,
  '/': LEVEL.product,
  '^': LEVEL.power,
};
type Infix = keyof typeof INFIX_LEVELS;

export const FUNCTION_NAMES = [...FUNCTIONS.keys(), ...HOST_FUNCTIONS.keys(), 'noise'];
const VARIADIC = ['min', 'max'];

class Parser {
  private readonly tokens: readonly Token[];
  /** Looked up before parsing starts, so that the depths of formulas that name each other do not multiply. */
  private readonly meanings: readonly (Expression | undefined)[];
  private next = 0;
  private nesting = 0;

  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
  ) {
    this.tokens = tokenize(text);
    this.meanings = this.tokens.map((token, index) =>
      token.kind === 'name' && this.tokens[index + 1]?.text !== '('
        ? vocabulary.lookUp(token.text)
        : undefined,
    );
  }

  whole(): Expression {
    if (this.tokens.length === 0) throw new InputError('the formula is empty');
    const expression = this.expression(0);
    if (this.next < this.tokens.length) throw this.unexpected();
    return expression;
  }

  /** Reads on while operators bind more tightly than `floor`. */
  private expression(floor: number): Expression {
    if (++this.nesting > LIMITS.formulaDepth) throw tooDeep();
    let left = this.operand();
    let lastCompared: Expression | undefined;
    for (let symbol = this.infix(floor); symbol; symbol = this.infix(floor)) {
      const level = INFIX_LEVELS[symbol];
      const right = this.expression(symbol === '^' ? LEVEL.sign : level);
      left =
        level === LEVEL.comparison && lastCompared
          ? apply(OPERATORS.and, [left, apply(OPERATORS[symbol], [lastCompared, right])])
          : apply(OPERATORS[symbol], [left, right]);
      lastCompared = level === LEVEL.comparison ? right : undefined;
    }
    this.nesting--;
    return left;
  }

  private infix(floor: number): Infix | undefined {
    const symbol = this.tokens[this.next]?.text as Infix;
    return Object.hasOwn(INFIX_LEVELS, symbol) && INFIX_LEVELS[symbol] > floor && this.take(symbol)
      ? symbol
      : undefined;
  }

  private operand(): Expression {
    if (this.take('-')) return apply(OPERATORS.negate, [this.expression(LEVEL.sign)]);
    if (this.take('+')) return this.expression(LEVEL.sign);
    if (this.take('not')) return apply(OPERATORS.not, [this.expression(LEVEL.not)]);
    if (this.take('(')) return this.closed(this.expression(0));
    const token = this.tokens[this.next];
    if (!token || token.kind === 'symbol') throw this.unexpected();
    const meaning = this.meanings[this.next++];
    if (token.kind === 'name') return meaning ?? this.call(token.text);
    if (!Number.isFinite(Number(token.text))) throw new InputError(`${quote(token.text)} is too large`);
    return constant(Number(token.text));
  }

  private call(typed: string): Expression {
    const name = requireName('function', typed, FUNCTION_NAMES);
    const operands: Expression[] = [];
    this.take('(');
    if (this.tokens[this.next]?.text !== ')') {
      do operands.push(this.expression(0));
      while (this.take(','));
    }
    this.closed(operands);
    const operation = FUNCTIONS.get(name) ?? HOST_FUNCTIONS.get(name);
    if (!operation) {
      if (operands.length > 1) throw new InputError('noise takes one argument at most');
      return this.vocabulary.noise(operands[0] ?? constant(0));
    }
    if (VARIADIC.includes(name) && operands.length > 2) {
      return operands.reduce((left, right) => apply(operation, [left, right]));
    }
    if (operands.length === operation.arity) return apply(operation, operands);
    const wanted = operation.arity === 1 ? '1 argument' : `${operation.arity} arguments`;
    throw new InputError(`${name} takes ${wanted}, not ${operands.length}, in ${quote(this.text)}`);
  }

  private closed<T>(inside: T): T {
    if (this.take(')')) return inside;
    throw this.next < this.tokens.length
      ? this.unexpected()
      : new InputError(`a ")" is missing in ${quote(this.text)}`);
  }

  private take(symbol: string): boolean {
    const found = this.tokens[this.next]?.text === symbol;
    if (found) this.next++;
    return found;
  }

  private unexpected(): InputError {
    const [before, token, after] = [-1, 0, 1].map((offset) => this.tokens[this.next + offset]);
    const formula = quote(this.text);
    if (!token) return new InputError(`${formula} ends too soon`);
    if (token.text === ',' && before?.kind === 'number' && after?.kind === 'number') {
      return new InputError(`${formula} has a decimal comma; write ${before.text}.${after.text}`);
    }
    const lacksOperator = token.kind !== 'symbol' || token.text === '(';
    const advice = lacksOperator ? '; an operator such as * is missing before it' : '';
    return new InputError(`unexpected ${quote(token.text)} in ${formula}${advice}`);
  }
}

export function parseFormula(text: string, vocabulary: Vocabulary): Expression {
  return new Parser(text, vocabulary).whole();
}
