// No text crashes or hangs the reader: it gives a problem that can be read again, or a CaseError.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { builtInCases } from '../../src/case/catalogue.ts';
import { CaseError } from '../../src/case/errors.ts';
import { readCase } from '../../src/case/read.ts';
import { encodeNpz } from '../../src/io/npz.ts';
import { BOX } from './support.ts';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const SMALL = { cells: [6, 6] };
const TEXTS = builtInCases()
  .filter(({ name, dimensions }) => dimensions === 2 && !name.startsWith('riemann'))
  .map(({ text }) => text);

const YAML_PIECES = [
  ...'{}[],:-?&*!|>#%@`"\'\\\n\t ',
  ...[
    ': ',
    '- ',
    '\n  ',
    '<<: ',
    '&a ',
    '*a',
    '---\n',
    '!!set ',
    '!!binary ',
    '? ',
    '~',
    '.inf',
    '1e400',
    '0',
    '-1',
    '1,5',
  ],
  ...['__proto__', 'constructor', 'where', 'file', 'wall', 'periodic', 'x', 'rho', '\ud800', '\u2028'],
];
const FORMULA_PIECES = [
  ...'+-*/^(),<>=! .e01279xytπ−²',
  ...[
    '<=',
    '==',
    ' and ',
    ' or ',
    ' not ',
    'sin(',
    'max(',
    'if(',
    'noise(',
    'sqrt(',
    'rho',
    'p',
    'dx',
    'gamma',
    '1e38',
    '1e308',
  ],
  ...['constructor', '__proto__', 'toString', '//', '/*', ';', '}', '#cell'],
];
const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));

/** Returns whether the case was accepted. */
function readsOrRefuses(input, options) {
  let problem;
  try {
    problem = readCase(input, options);
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object|Cannot read|is not a function;$/);
    return false;
  }
  expect(readCase(JSON.stringify(problem.resolved), { readFile: options?.readFile }).resolved).toEqual(
    problem.resolved,
  );
  return true;
}

/** Some inputs must get through, or only the first checks would be tested. */
function check(inputs, read, leastAccepted) {
  let accepted = 0;
  fc.assert(
    fc.property(inputs, (input) => void (accepted += Number(read(input)))),
    RUNS,
  );
  expect(accepted).toBeGreaterThanOrEqual(leastAccepted);
}

function edited(originals, piece) {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), piece), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.constantFrom(...originals), edits).map(([original, changes]) =>
    changes.reduce((text, [place, cut, insert]) => {
      const at = place % text.length;
      return text.slice(0, at) + insert + text.slice(at + cut);
    }, original),
  );
}

function keysIn(value, prefix = '') {
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, item]) => [prefix + key, ...keysIn(item, `${prefix}${key}.`)]);
}

describe('the reader survives', () => {
  it('arbitrary bytes and text', () => {
    check(
      fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' }), joined(YAML_PIECES, 40)),
      (input) => readsOrRefuses(input),
      0,
    );
  });

  it('damaged case files', () => {
    check(edited(TEXTS, joined(YAML_PIECES, 2)), (text) => readsOrRefuses(text, { overrides: SMALL }), 20);
  });

  it('any value at any key', () => {
    const cases = TEXTS.map((text) => ({ ...parse(text), ...SMALL }));
    const extraKeys = [
      'tracers',
      'seed',
      'source.mass',
      'exact',
      'output.probes',
      'solids',
      'symmetry.mirror',
      'time.every',
    ];
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      joined(FORMULA_PIECES, 3),
      fc.integer({ min: -2, max: 9 }),
    );
    const changes = fc.constantFrom(...cases).chain((data) => {
      const keys = [...keysIn(data).filter((key) => !key.startsWith('cells')), ...extraKeys];
      return fc.tuple(fc.constant(data), fc.constantFrom(...keys), value);
    });
    check(changes, ([data, key, item]) => readsOrRefuses(data, { overrides: { [key]: item } }), 20);
  });

  it('any formula', () => {
    const formulas = fc.oneof(
      joined(FORMULA_PIECES, 12),
      edited(['if(x < 1, -y^2, max(t, 2)/3)'], joined(FORMULA_PIECES, 1)),
    );
    const read = (u) =>
      readsOrRefuses({ ...BOX, initial: { ...BOX.initial, u }, boundary: { all: { ...BOX.initial, u } } });
    check(formulas, read, 20);
  });

  it('damaged data files', () => {
    const archive = Buffer.from(
      encodeNpz({ p: { shape: [3, 4], data: new Float64Array(12).fill(2) } }),
    ).toString('latin1');
    const files = edited(
      [archive, 'x;y;p\n0;0;1,5\n4;0;2\n0;3;2\n4;3;"2"\n'],
      joined([...';,"#\n \t.-e019(\0'], 2),
    );
    const initial = [BOX.initial, { file: 'data' }];
    check(
      files,
      (file) => readsOrRefuses({ ...BOX, initial }, { readFile: () => Buffer.from(file, 'latin1') }),
      4,
    );
  });
});
