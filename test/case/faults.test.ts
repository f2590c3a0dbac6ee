// Wrong input is refused with its file, line, key and cause.

import { describe, expect, it } from 'vitest';
import { readCase } from '../../src/case/read.ts';
import { InputError } from '../../src/common/errors.ts';
import { BOX, faultOf, readBox, TUBE } from './support.ts';

const GAS = BOX.initial;
const TEXT = `parameters:
  gamma: 1.4
domain: { x: [0, 4], y: [0, 3] }
cells: [4, 3]
initial:
  - { rho: 1, u: 0, v: 0, p: 1 }
  - where: x < 1
    p: 2
boundary:
  left: wall
  right: outflow
  bottom: wall
  top: wall
time: { end: 1, outputs: [0.5] }
`;

const faultIn = (text) => faultOf(() => readCase(text, { file: 'my case.yaml' }));

describe('a fault in the text', () => {
  it('carries its place as data', () => {
    const fault = faultIn(TEXT.replace('v: 0', 'v: speed'));
    expect(fault).toBeInstanceOf(InputError);
    expect(fault).toMatchObject({ file: 'my case.yaml', line: 6, column: 21, key: 'initial.0.v' });
  });

  it.each([
    ['boundary:', 'boundry:', '9: boundry: unknown key "boundry"; did you mean "boundary"?'],
    ['outflow', 'outflw', '11: boundary.right: unknown name "outflw"; did you mean "outflow"?'],
    [
      'gamma',
      'gama',
      '2: parameters.gama: is not a parameter of euler, and no formula uses it; did you mean "gamma"?',
    ],
    ['p: 2', 'pressure: 2', '8: initial.1.pressure: unknown variable "pressure"; did you mean "p"?'],
    ['p: 2', 'p: 2*gamm', '8: initial.1.p: unknown name "gamm"; did you mean "gamma"?'],
    ['p: 2', 'p: T', '8: initial.1.p: unknown name "T"'],
    [
      'left: wall',
      'Left: periodic',
      '10: boundary.left: the left side is periodic, so the right side must be too',
    ],
    [
      'time:',
      'scheme: { method: bound-preserving }\ntime:',
      '14: scheme.method: unknown name "bound-preserving"; that is the method "finite-volume"',
    ],
    ['outflow', 'inflow', '11: boundary.right: unknown name "inflow"; an inflow is a state'],
    ['parameters:\n  ', '', '1: gamma: unknown key "gamma"; it belongs under "parameters"'],
    ['p: 2', 'gamma: 2', '8: initial.1.gamma: is a parameter, and a state gives the variables: rho, u'],
    ['  top: wall\n', '', '9: boundary.top: is missing'],
    ['cells: [4, 3]\n', '', '1: cells: is missing; give one such as [200, 100]'],
    ['{ rho', '{ where: y < 2, rho', '5: initial: no entry gives rho at x = 0.5, y = 2.5 (cell 0, 2)'],
    [
      'p: 2',
      'p: 1 - y',
      '8: initial.1.p: the pressure must be positive, but is -0.5 at x = 0.5, y = 1.5 (cell 0, 1)',
    ],
    ['u: 0', 'u: sqrt(3 - x)', '6: initial.0.u: the x-velocity is NaN at x = 3.5, y = 0.5 (cell 3, 0)'],
    ['u: 0', 'u: .nan', '6: initial.0.u: must be a finite number, not NaN'],
    ['1.4', '1,4', '2: parameters.gamma: "1,4" has a decimal comma; write 1.4'],
    ['rho: 1,', 'rho: 1,4,', '6: initial.0.rho: "1,4" has a decimal comma; write 1.4'],
    ['rho: 1,', 'rho: 1,4e-3*x,', '6: initial.0.rho: "1,4e-3*x" has a decimal comma'],
    ['[0, 4]', '[0, 4,5]', '3: domain.x.1: "4,5" has a decimal comma'],
    ['[0.5]', '[0,5]', '14: time.outputs.0: "0,5" has a decimal comma'],
    [
      'rho: 1,',
      'rho: max(1, x),',
      '6: initial.0.rho: YAML split the formula at the comma after "max(1"; put the formula in quotes',
    ],
    ['[0.5]', '[min(0.5, 1)]', '14: time.outputs.0: YAML split the formula'],
    ['rho: 1,', 'rho:1,', '6: initial.0.rho:1: YAML needs a space after the colon'],
    ['p: 2', 'p: 2\n    p: 3', '9: initial.1.p: "p" is given twice'],
    ['p: 2', 'p: 2\n    P: 3', '9: initial.1.P: "p" is given twice'],
    ['p: 2', 'p:', '8: initial.1.p: has no value'],
    ['p: 2', 'p: *other', '8: initial.1.p: no anchor named "other"'],
    ['p: 2', 'p: !!js/function "f()"', '8: not valid YAML or JSON: Unresolved tag'],
    [
      '  left',
      '\tleft',
      '10: not valid YAML or JSON: Tabs are not allowed as indentation; indent with spaces',
    ],
    ['time:', '---\ntime:', '14: a file holds one case, but a second starts here'],
    ['x < 1', 'x - 1', '7: initial.1.where: must be a condition'],
    ['[0.5]', '[0.5, 2]', '14: time.outputs.1: 2 is not between 0 and the end, 1'],
    ['1.4', '1', '2: parameters.gamma: must be greater than 1'],
  ])('%j → %j', (from, to, message) => {
    expect(faultIn(TEXT.replace(from, to)).message).toContain(`my case.yaml:${message}`);
  });

  it('is found in JSON too', () => {
    expect(faultIn(JSON.stringify({ ...BOX, cells: [4, 0] }, undefined, 1))).toMatchObject({
      line: 14,
      key: 'cells.1',
    });
  });

  it('is not imagined in JSON written without spaces', () => {
    expect(readCase(JSON.stringify({ ...BOX, time: { end: 9, outputs: [0, 5] } })).time.outputs).toEqual([5]);
  });
});

describe('a fault in the values', () => {
  it.each([
    [{ name: '../up' }, 'name', 'cannot name a folder'],
    [{ system: 'eular' }, 'system', 'did you mean "euler"?'],
    [{ domain: { x: [1, 0], y: [0, 1] } }, 'domain.x', 'from a lower to a higher end'],
    [{ domain: { x: [1, 1 + 1e-14], y: [0, 1] } }, 'domain.x', 'its cells coincide'],
    [{ domain: { x: [0, '4*dx'], y: [0, 1] } }, 'domain.x.1', 'dx is defined in terms of itself'],
    [{ cells: 4 }, 'cells', 'the domain is 2-D'],
    [{ cells: [4, 2.5] }, 'cells.1', 'positive whole number'],
    [{ parameters: { gamma: 'a', a: 'b', b: 'a' } }, 'parameters.b', 'a → b → a'],
    [{ parameters: { gamma: 'x' } }, 'parameters.gamma', 'must be a constant, but depends on x'],
    [{ parameters: { pi: 3 } }, 'parameters.pi', 'already has a meaning'],
    [{ parameters: { a: 'a' } }, 'parameters.a', 'no formula uses it'],
    [{ initial: { ...GAS, u: 'v', v: 'u' } }, 'initial.v', 'u → v → u'],
    [{ initial: { ...GAS, p: '2*p' } }, 'initial.p', 'has no value here yet'],
    [{ initial: [GAS, { where: 'x < 1' }] }, 'initial.1', 'gives no variable'],
    [{ initial: [GAS, { ...GAS, p: 2 }] }, 'initial.1', 'hides the entry before it'],
    [{ tracers: ['P'] }, 'tracers.0', 'already has a meaning'],
    [{ tracers: ['a b'] }, 'tracers.0', 'is not a name'],
    [{ seed: 3 }, 'seed', 'no formula calls noise()'],
    [{ boundary: { all: { ...GAS, u: 'noise()' } } }, 'boundary.all.u', '"initial" and "solids" only'],
    [{ boundary: { all: { ...GAS, p: 1e39 } } }, 'boundary.all.p', 'float32'],
    [{ boundary: { all: { rho: 1, u: 0, v: 0 } } }, 'boundary.all', 'the state has no p'],
    [
      { boundary: { all: { ...GAS, p: 'x + 2' } } },
      'boundary.all.p',
      'but is -0.5 in the ghost cell at x = -2.5',
    ],
    [
      { boundary: { all: { kind: 'wall', where: 'y < 5' } } },
      'boundary.all',
      'no entry holds in the ghost cell at x = 0.5, y = 5.5',
    ],
    [{ boundary: { all: { kind: 'wall', p: 1 } } }, 'boundary.all', 'both a state and the kind wall'],
    [{ boundary: { all: ['periodic', { ...GAS, where: 'x < 1' }] } }, 'boundary.all.0', 'a whole side'],
    [{ boundary: { all: [{ ...GAS, where: 'x < 1' }, 'wall'] } }, 'boundary.all.1', 'put it first'],
    [{ boundary: { all: [{ ...GAS, where: 'x < 1' }, GAS] } }, 'boundary.all.1', 'put it first'],
    [{ solids: ['x < t'] }, 'solids.0', 'cannot depend on t'],
    [{ solids: ['x < 0.1'] }, 'solids.0', 'none of the 4x3 cells'],
    [{ solids: ['x < 9'] }, 'solids', 'every cell is solid'],
    [{ source: { momentum: 1 } }, 'source.momentum', 'did you mean "momentumX"?'],
    [{ source: { mass: '1/u' } }, 'source.mass', 'is Infinity at the start'],
    [{ scheme: { flux: 'rusanof' } }, 'scheme.flux', 'did you mean "rusanov"?'],
    [{ scheme: { positivity: 'no' } }, 'scheme.positivity', 'must be true or false, not "no"'],
    [{ scheme: { flux: 'rusanov', acousticFloor: false } }, 'scheme.acousticFloor', 'only to the curh flux'],
    [{ time: { end: 0 } }, 'time.end', 'greater than 0'],
    [{ output: { fields: ['vorticty'] } }, 'output.fields.0', 'did you mean "vorticity"?'],
    [{ output: { probes: [{ name: 'a', x: 5, y: 1 }] } }, 'output.probes.0.x', 'outside the domain'],
    [{ solids: 'x < 1', output: { probes: [{ name: 'a', x: 0.9, y: 1 }] } }, 'output.probes.0', 'solid cell'],
    [
      { exact: { where: 'x > t', rho: 1 } },
      'exact',
      'no entry gives rho at x = 0.5, y = 0.5 (cell 0, 0) and t = 1',
    ],
    [{ exact: 'riemann' }, 'exact', 'the case is 2-D'],
    [{ ...TUBE, exact: 'riemann', initial: { rho: 'x', u: 0, p: 1 } }, 'exact', 'changes a second time'],
    [{ ...TUBE, exact: 'riemann', parameters: { gravityX: 1 } }, 'exact', 'gravityX is not zero'],
    [{ ...TUBE, initial: GAS }, 'initial.v', 'no meaning in 1-D'],
    [{ ...TUBE, parameters: { gravityY: 1 } }, 'parameters.gravityY', 'no meaning in 1-D'],
    [{ ...TUBE, boundary: { all: 'wall', top: 'wall' } }, 'boundary.top', 'only a left and a right'],
    [{ ...TUBE, output: { picture: { field: 'vorticity' } } }, 'output.picture.field', 'no meaning in 1-D'],
  ])('%j', (changes, key, reason) => {
    expect(faultOf(() => readBox(changes))).toMatchObject({ key, reason: expect.stringContaining(reason) });
  });
});

describe('the limits', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
  const withParameters = (count, definition) =>
    TEXT.replace(
      '  gamma: 1.4',
      `  a0: x\n${lines(count, (index) => `  a${index + 1}: ${definition(`a${index}`)}`)}`,
    ).replace('p: 2', `p: a${count}`);
  const cycle = { ...BOX };
  cycle.initial = [cycle];

  it.each([
    ['size', TEXT + '#'.repeat(300_000), '256 KiB'],
    ['nesting in brackets', '['.repeat(100_000), '16 levels'],
    ['nesting in dashes', '- '.repeat(100_000), '16 levels'],
    [
      'alias expansion',
      `a0: &a0 [1]\n${lines(9, (index) => `a${index + 1}: &a${index + 1} [${`*a${index}, `.repeat(9)}]`)}`,
      '50000 values',
    ],
    ['an alias inside itself', 'a: &a [*a]', '16 levels'],
    ['a merge inside itself', 'a: &a { <<: *a }', '16 levels'],
    ['an object inside itself', cycle, '16 levels'],
    ['doubling formulas', withParameters(60, (name) => `${name} + ${name}`), '2000 parts'],
    ['parameters', withParameters(300, (name) => name), '200 parameters'],
    ['cells', { ...BOX, cells: [1e5, 1e5] }, '67108864 cells'],
    ['outputs', { ...BOX, time: { end: 1, every: 1e-12 } }, '9998 frames'],
    ['tracers', { ...BOX, tracers: [...'abcde'] }, '4 entries at most'],
    ['binary data', Uint8Array.of(0x89, 0x50, 0, 0, 0, 13, 7, 200, 9, 9, 9, 9), 'not text'],
    ['an empty file', '# nothing\n', 'this is empty'],
  ])('refuse %s', (_, input, reason) => {
    expect(faultIn(input).reason).toContain(reason);
  });

  it('allow the longest chain of parameters', () => {
    expect(readCase(withParameters(199, (name) => '('.repeat(90) + name + ')'.repeat(90))).initial.p[0]).toBe(
      0.5,
    );
  });
});
