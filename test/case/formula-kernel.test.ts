// A formula has the same value on the host and in a kernel.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import text from '../../shaders/common/formulas.wgsl?raw';
import { constant, variable } from '../../src/case/formula/expression.ts';
import { FUNCTIONS, OPERATORS } from '../../src/case/formula/operations.ts';
import { parseFormula } from '../../src/case/formula/parse.ts';
import { ROUNDING } from '../../src/program/module.ts';
import { engineFor, PROGRAM_BACKENDS } from '../support/engines.ts';
import { formula } from './support.ts';

/** What one operation may be off by, in roundings of the larger of its result and one. docs/case-files.md states it. */
const ROUNDINGS = 16;
/** A point is near a threshold, or a pole, where the errors of the operations could add up to this. */
const DOUBT = 1e-2;
const EXPONENTIAL = [OPERATORS['^'], ...['exp', 'sinh', 'cosh'].map((name) => FUNCTIONS.get(name))];

/** The value of a tree, and how far a kernel may be from it: each operation's own error, plus what it makes of its operands'. */
function bounded(node, point, rounding) {
  if (node.kind === 'constant')
    return { value: node.value, error: node.isCondition ? 0 : rounding * Math.abs(node.value) };
  if (node.kind === 'variable') return { value: point[node.name], error: 0 };
  const { operation } = node;
  const operands = node.operands.map((operand) => bounded(operand, point, rounding));
  const at = (corner) =>
    operation.evaluate(
      ...operands.map(({ value, error }, slot) => value + ((corner >> slot) & 1 ? error : -error)),
    );
  const value = operation.evaluate(...operands.map((operand) => operand.value));
  const carried = Math.max(...[0, 1, 2, 3, 4, 5, 6, 7].map((corner) => Math.abs(at(corner) - value)));
  const isDoubtful = operands.some(
    (operand) => !(operand.error < DOUBT * Math.max(1, Math.abs(operand.value))),
  );
  if (isDoubtful || !(Math.abs(value) < 1e30)) return { value, error: Infinity };
  if (node.isCondition) return { value, error: carried };
  // An exponential turns the rounding of its exponent into an error that grows with it.
  const growth = EXPONENTIAL.includes(operation) ? Math.max(1, Math.log(Math.abs(value))) : 1;
  const size = Math.max(
    1,
    Math.abs(value),
    operation === FUNCTIONS.get('mod') ? Math.abs(operands[0].value) : 0,
  );
  return { value, error: carried + ROUNDINGS * rounding * growth * size };
}

const { number: randomFormula } = fc.letrec((tie) => {
  const wrap = (parts) => `(${parts.join(' ')})`;
  const call = ([name, { arity }]) =>
    fc
      .tuple(
        ...Array.from({ length: arity }, (_, slot) =>
          tie(name === 'if' && slot === 0 ? 'condition' : 'number'),
        ),
      )
      .map((operands) => `${name}(${operands.join(', ')})`);
  const depth = { maxDepth: 4, depthIdentifier: 'formula' };
  const comparison = fc
    .tuple(tie('number'), fc.constantFrom('<', '<=', '>', '>=', '==', '!='), tie('number'))
    .map(wrap);
  return {
    number: fc.oneof(
      depth,
      { weight: 2, arbitrary: fc.constantFrom('x', 'y', 'x', 'y', 'pi', '2', '0.3', '-1.5', '7') },
      {
        weight: 3,
        arbitrary: fc.tuple(tie('number'), fc.constantFrom('+', '-', '*', '/', '^'), tie('number')).map(wrap),
      },
      { weight: 4, arbitrary: fc.oneof(...[...FUNCTIONS].map(call)) },
      fc.tuple(fc.constant('-'), tie('number'), fc.constant('^'), fc.integer({ min: -5, max: 9 })).map(wrap),
      tie('condition'),
    ),
    condition: fc.oneof(
      depth,
      comparison,
      fc.tuple(tie('condition'), fc.constantFrom('and', 'or', 'and not'), tie('condition')).map(wrap),
    ),
  };
});

function treeOf(source) {
  return parseFormula(source, { lookUp: (name) => (name === 'pi' ? constant(Math.PI) : variable(name)) });
}

function dependsOnPoint(source) {
  try {
    const { variables, toWgsl } = formula(source);
    return toWgsl({ x: 'x', y: 'y' }) && variables.size > 0;
  } catch {
    // Such as the root of a negative constant, which a case is refused for.
    return false;
  }
}

/** Runs all the formulas in one kernel, since compiling takes far longer than running. */
async function runKernel(backend, sources, points) {
  const lines = sources.map(
    (source, slot) =>
      `results[${slot * points.length} + at.x] = ${formula(source).toWgsl({ x: 'point.x', y: 'point.y' })};`,
  );
  const kernel = `fn evaluate(at: vec2i) {\nlet point = points[at.x];\n${lines.join('\n')}\n}`;
  const pass = {
    label: 'formulas',
    sources: [
      { name: 'shaders/common/formulas.wgsl', text },
      { name: 'kernel', text: kernel },
    ],
    entry: 'evaluate',
    extent: [points.length, 1],
    bindings: {
      points: { buffer: 'points', access: 'read' },
      results: { buffer: 'results', access: 'read_write' },
    },
  };
  const initial = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
  const loaded = await backend.load({
    buffers: {
      points: { kind: 'array', element: 'vec2f', length: points.length, initial },
      results: { kind: 'array', element: 'f32', length: points.length * sources.length },
    },
    schedules: { run: [pass] },
  });
  loaded.run('run', 1);
  const results = await loaded.readArray('results');
  loaded.dispose();
  return results;
}

/** Returns the share of the finite values that were far enough from thresholds and poles to compare. */
async function compare(backend, sources, points) {
  const results = await runKernel(backend, sources, points);
  const misses = [];
  let [finite, compared] = [0, 0];
  sources.forEach((source, slot) => {
    const [tree, host] = [treeOf(source), formula(source)];
    points.forEach((point, index) => {
      const { error } = bounded(tree, point, ROUNDING[backend.info.precision]);
      const [value, found] = [host.evaluate(point), results[slot * points.length + index]];
      if (Number.isFinite(Math.fround(value))) finite++;
      if (!(error < DOUBT * Math.max(1, Math.abs(value)))) return;
      compared++;
      if (!(Math.abs(found - value) <= error)) misses.push({ source, point, value, found, error });
    });
  });
  expect(misses.slice(0, 5)).toEqual([]);
  return compared / finite;
}

function randomPoints(reach, seed) {
  const coordinate = fc
    .noBias(fc.integer({ min: -1e6, max: 1e6 }))
    .map((step) => Math.fround((reach * step) / 1e6));
  return fc.sample(fc.record({ x: coordinate, y: coordinate }), { seed, numRuns: 100 });
}

describe.each(PROGRAM_BACKENDS)('formulas on %s', (name) => {
  it('agree with the host for each function, from small arguments to large', async () => {
    const calls = [...FUNCTIONS].map(([callee, { arity }]) =>
      callee === 'if' ? 'if(x < y, x, 2)' : `${callee}(${['x', 'y', '2'].slice(0, arity).join(', ')})`,
    );
    const powers = [
      'x^0',
      'x^1',
      'x^2',
      'x^3',
      'x^0.5',
      'x^-3',
      'x^13',
      'x^63',
      'x^65',
      '(-2)^floor(x)',
      '0^abs(x)',
    ];
    const awkward = ['clamp(x, 2, 1)', '1/3', '1 < 2', 'x - -1', '- -x', 'x*1e21/1e21', 'if(x < y, 1, 2)'];
    const corners = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));
    const points = [...corners, ...[1e-3, 1, 10, 1000].flatMap(randomPoints)];
    expect(await compare(await engineFor(name), [...calls, ...powers, ...awkward], points)).toBeGreaterThan(
      0.8,
    );
  });

  it('agree with the host for seeded random formulas', async () => {
    const sources = fc.sample(fc.noBias(randomFormula).filter(dependsOnPoint), { seed: 4, numRuns: 120 });
    expect(await compare(await engineFor(name), sources, randomPoints(3, 5))).toBeGreaterThan(0.8);
  });

  it('compile at the greatest depth allowed', async () => {
    const sources = ['x' + ' + y'.repeat(100), 'abs('.repeat(99) + 'x' + ')'.repeat(99)];
    expect(await compare(await engineFor(name), sources, randomPoints(1, 6))).toBe(1);
  });
});
