// Splits a formula into numbers, names and symbols, reading typographic signs as their plain forms.

import { InputError } from '../../common/errors.ts';
import { LIMITS } from '../limits.ts';
import { quote } from '../text/names.ts';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol';
  readonly text: string;
}

export const WORD_OPERATORS = ['and', 'or', 'not'];
const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const TOKEN = new RegExp(String.raw`(${NUMBER})|(${NAME})|([<>=!]=|[-+*/^<>(),])|(\S)`, 'gu');
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');

const PLAIN_FORMS: readonly (readonly [RegExp, string])[] = [
  [/[−–‐‑]/g, '-'],
  [/\*\*/g, '^'],
  [/[×·⋅]/g, '*'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/≠/g, '!='],
  [/²/g, '^2 '],
  [/³/g, '^3 '],
  [/(?<!\p{L})π(?!\p{L})/gu, ' pi '],
  [/&&/g, ' and '],
  [/\|\|/g, ' or '],
  [/!(?!=)/g, ' not '],
];

const ADVICE: Readonly<Record<string, string>> = {
  '=': '; compare with ==',
  '%': '; a remainder is mod(a, b)',
  '|': '; write abs(a), or join conditions with "or"',
  '&': '; join conditions with "and"',
  '?': '; write if(condition, a, b)',
  '“': '; use straight quotes',
  '‘': '; use straight quotes',
};

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export function tokenize(formula: string): Token[] {
  if (formula.length > LIMITS.formulaLength) {
    throw new InputError(`the formula is longer than ${LIMITS.formulaLength} characters`);
  }
  const plain = PLAIN_FORMS.reduce((text, [sign, form]) => text.replace(sign, form), formula);
  return Array.from(plain.matchAll(TOKEN), ([text, number, name, symbol]): Token => {
    if (number) return { kind: 'number', text };
    if (symbol || WORD_OPERATORS.includes(text.toLowerCase())) {
      return { kind: 'symbol', text: text.toLowerCase() };
    }
    if (name) return { kind: 'name', text };
    throw new InputError(`unexpected ${quote(text)} in ${quote(formula)}${ADVICE[text] ?? ''}`);
  });
}
