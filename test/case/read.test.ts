import { describe, expect, it } from 'vitest';
import { readBuiltInCase } from '../../src/case/catalogue.ts';
import { parseCells, parseOverride, readCase } from '../../src/case/read.ts';
import { BOX, contentOf, faultOf, readBox, TUBE } from './support.ts';

const GAS = BOX.initial;

describe('states', () => {
  it('lie row after row from the bottom, and later entries override the variables they give', () => {
    const { initial } = readBox({
      initial: [
        { ...GAS, rho: 'x + 10*y' },
        { where: 'y > 2 and x > 1', p: '3*p + rho' },
      ],
    });
    expect([...initial.rho]).toEqual([5.5, 6.5, 7.5, 8.5, 15.5, 16.5, 17.5, 18.5, 25.5, 26.5, 27.5, 28.5]);
    expect([...initial.p]).toEqual([1, 1, 1, 1, 1, 1, 1, 1, 1, 29.5, 30.5, 31.5]);
  });

  it('may use the other variables of their entry, also through a named formula', () => {
    const { initial, parameters } = readBox({
      parameters: { c: 'sqrt(gamma*p/rho)', gamma: 'half*4', half: 'dx/2' },
      initial: { u: 'c', v: '-u', p: '8*rho', rho: 3 },
    });
    expect([initial.u[0], initial.v[0], initial.p[0]]).toEqual([4, -4, 24]);
    expect(parameters).toMatchObject({ gamma: 2, gravityX: 0, gravityY: 0, half: 0.5 });
  });

  it('may be anything where a later entry or a solid covers them', () => {
    const { initial, solid } = readBox({
      initial: [
        { ...GAS, p: 'sqrt(x - 2)' },
        { where: '1 < x < 2', p: 1 },
      ],
      solids: 'x < 1',
    });
    expect([...solid.subarray(0, 4)]).toEqual([1, 0, 0, 0]);
    expect([...initial.p.subarray(0, 2)]).toEqual([NaN, 1]);
  });

  it('have tracers, which are zero unless given', () => {
    const { initial, boundaries, source } = readBox({
      tracers: ['dye'],
      initial: [GAS, { where: 'x < 1', dye: 1 }],
      boundary: { all: GAS },
      source: { dye: '-rho*dye*t', Energy: 2 },
    });
    expect([...initial.dye.subarray(0, 2)]).toEqual([1, 0]);
    expect(boundaries.top[0].state.dye.evaluate({})).toBe(0);
    expect(source.dye.evaluate({ rho: 2, dye: 3, t: 5 })).toBe(-30);
    expect(Object.keys(source)).toEqual(['dye', 'energy']);
  });

  it('hide the variables along y in 1-D', () => {
    const { initial, boundaries, grid } = readCase(TUBE);
    expect([Object.keys(initial), Object.keys(boundaries)]).toEqual([
      ['rho', 'u', 'p'],
      ['left', 'right'],
    ]);
    expect(grid).toEqual({ dimensions: 1, nx: 4, ny: 1, x: [0, 4], y: [0, 1] });
  });

  it('on a boundary take what they leave out from the states before them', () => {
    const left = [
      GAS,
      { where: 'y > 1', rho: 2 },
      { where: 'y > 2 or y < 0.6', u: 'rho*t' },
      { where: 'y > 9', kind: 'wall' },
    ];
    const rules = readBox({ boundary: { all: 'outflow', left } }).boundaries.left;
    expect([0.5, 2.5].map((y) => rules[2].state.u.evaluate({ y, t: 3 }))).toEqual([3, 6]);
    expect(rules.map(({ kind }) => kind)).toEqual(['state', 'state', 'state', 'wall']);
  });
});

describe('an entry that the grid misses', () => {
  it('is a warning, since a finer grid may not', () => {
    const left = ['wall', { ...GAS, where: 'y < 0.1' }];
    const top = ['wall', { ...GAS, where: 't > 0.5' }];
    const changes = { initial: [GAS, { where: 'x < 0.1', p: 9 }], boundary: { all: 'wall', left, top } };
    expect(readBox(changes).warnings).toEqual([
      'case: initial.1.where: holds at the centre of no fluid cell, so the entry has no effect',
      'case: boundary.left.1.where: applies in no ghost cell of this side',
    ]);
    expect(readBox({ ...changes, cells: [40, 30] }).warnings).toEqual([]);
  });
});

describe('noise', () => {
  const noisy = (seed) =>
    readBox({ seed, cells: [100, 100], initial: { rho: 1, u: 'noise()', v: 'noise(1)', p: '2 + noise()' } })
      .initial;
  const meanProduct = (a, b, shift = 0) =>
    a.reduce((sum, value, cell) => sum + value * b[(cell + shift) % b.length], 0) / a.length;

  it('depends on the seed, the stream and the cell alone', () => {
    const { u, p } = noisy(7);
    expect(noisy(7).u).toEqual(u);
    expect(p).toEqual(u.map((value) => 2 + value));
  });

  it('is uniform in (−1, 1) and uncorrelated', () => {
    const { rho: ones, u, v } = noisy(7);
    expect(Math.max(...u.map(Math.abs))).toBeLessThan(1);
    // Four standard errors of a mean over 10,000 cells.
    expect(Math.abs(meanProduct(u, u) - 1 / 3)).toBeLessThan(0.012);
    expect(Math.abs(meanProduct(u, ones))).toBeLessThan(0.023);
    for (const [other, shift] of [
      [v, 0],
      [noisy(8).u, 0],
      [u, 1],
      [u, 100],
    ]) {
      expect(Math.abs(meanProduct(u, other, shift))).toBeLessThan(0.0134);
    }
  });
});

describe('times', () => {
  const outputs = (time) => readBox({ time }).time.outputs;

  it('are sorted, and leave out the start and the end', () => {
    expect(outputs({ end: 1, outputs: [1, '1/4', 0, 0.125, 0.5], every: 0.5 })).toEqual([0.125, 0.25, 0.5]);
  });

  it('at regular intervals do not depend on the end, and do not crowd it', () => {
    expect(outputs({ end: 0.35, every: 0.1 })).toEqual([0.1, 0.2, 0.3]);
    expect(outputs({ end: 7, every: 0.1 }).slice(0, 3)).toEqual([0.1, 0.2, 0.3]);
    expect(outputs({ end: 2.1, every: 0.7 })).toEqual([0.7, 1.4]);
    expect(outputs({ end: 0.5, outputs: ['1/3'], every: '1/3' })).toEqual([1 / 3]);
    expect(outputs({ end: 'pi', every: 'pi/4' })).toHaveLength(3);
  });
});

describe('the exact solution', () => {
  it('has the variables that the case gives, at any time', () => {
    const { exact } = readCase({ ...TUBE, exact: [{ rho: 1 }, { where: 'x < t', rho: 'x*t' }] });
    expect(exact(2)).toEqual({ rho: Float64Array.of(1, 3, 1, 1) });
  });

  it('of a Riemann problem starts from the jump as written, not from the nearest face', () => {
    const { exact, initial } = readBuiltInCase('sod', { overrides: { cells: 11 } });
    expect(exact(0)).toEqual(initial);
    // The middle cell sits on the jump, so it is just behind the contact at every time.
    expect(exact(1e-6).rho[5]).toBeCloseTo(0.42632, 5);
    expect(exact(0.2).p[8]).toBeCloseTo(0.30313, 5);
  });
});

describe('overrides', () => {
  it('set, add and remove any key, and leave the input alone', () => {
    const input = structuredClone(BOX);
    const overrides = {
      'Scheme.CFL': '0.6/2',
      cells: [2, 1],
      'initial.0.p': 2,
      'initial.1': { where: 'x > 2', p: 5 },
      'boundary.left': 'outflow',
      'parameters.gamma': 2,
    };
    const problem = readCase(input, { overrides });
    expect([problem.scheme.cfl, problem.parameters.gamma, ...problem.initial.p]).toEqual([0.3, 2, 2, 5]);
    expect([problem.boundaries.left, problem.boundaries.right]).toEqual([
      [{ kind: 'outflow' }],
      [{ kind: 'wall' }],
    ]);
    expect(input).toEqual(BOX);
    expect(readBuiltInCase('sod', { overrides: { exact: null } }).exact).toBeUndefined();
  });

  it('reach a side of a boundary that was given as one word', () => {
    const { boundaries } = readBox({}, { overrides: { boundary: 'outflow', 'boundary.top': 'wall' } });
    expect([boundaries.left[0].kind, boundaries.top[0].kind]).toEqual(['outflow', 'wall']);
  });

  it('change one place only, even where an alias shares its value', () => {
    const { initial, boundaries } = readBuiltInCase('forward-step', { overrides: { 'initial.u': 2 } });
    expect([initial.u[0], boundaries.left[0].state.u.evaluate({})]).toEqual([2, 3]);
  });

  it('of the end drop the later outputs', () => {
    const problem = readBuiltInCase('kelvin-helmholtz', { overrides: { 'time.end': 2, cells: [4, 4] } });
    expect(problem.time).toEqual({ end: 2, outputs: [1] });
    expect(contentOf(readCase(problem.resolved))).toEqual(contentOf(problem));
  });

  it('may leave a parameter of the file without a use, but may not add one', () => {
    const problem = readBuiltInCase('kelvin-helmholtz', { overrides: { initial: GAS } });
    expect(readCase(problem.resolved).parameters).toEqual(problem.parameters);
    expect(() => readBuiltInCase('sod', { overrides: { 'parameters.gama': 2 } })).toThrow(
      'did you mean "gamma"?',
    );
  });

  it.each([
    [{ 'scheme.cfl': 2 }, 'override: scheme.cfl: must be at most 1, not 2'],
    [{ 'sheme.cfl': 0.2 }, 'override: sheme: unknown key "sheme"; did you mean "scheme"?'],
    [{ 'initial.1.p': -1 }, 'override: initial.1.p: the pressure must be positive'],
    [{ 'initial.p': 1 }, 'override: initial.p: initial is a list; name an entry by its number'],
    [{ 'initial.5.p': 1 }, 'override: initial.5.p: initial has no entry 5'],
    [{ 'time.end.at': 1 }, 'override: time.end'],
    [
      { 'time.end': 0.1, 'time.outputs': [0.15] },
      'override: time.outputs.0: 0.15 is not between 0 and the end',
    ],
    [{ cells: [4, 4] }, 'override: cells: the domain is 1-D'],
    [{ exct: null }, 'override: exct: unknown key "exct"; did you mean "exact"?'],
    [{ '__proto__.polluted': 1 }, 'is not a key'],
  ])('%j is refused', (overrides, message) => {
    expect(faultOf(() => readBuiltInCase('sod', { overrides })).message).toContain(message);
  });

  it('are parsed from the command line', () => {
    expect(parseOverride('scheme.cfl=0.3')).toEqual(['scheme.cfl', 0.3]);
    expect(parseOverride('initial.1.where = x <= max(1, y)')).toEqual(['initial.1.where', 'x <= max(1, y)']);
    expect(parseOverride('time={ end: 1, outputs: [0.5] }')).toEqual(['time', { end: 1, outputs: [0.5] }]);
    expect(parseOverride('cells=48x12')).toEqual(['cells', [48, 12]]);
    expect([parseCells('480X120'), parseCells('400')]).toEqual([[480, 120], [400]]);
    expect(() => parseOverride('scheme.cfl')).toThrow('KEY=VALUE');
    expect(() => parseOverride('time={ end: 0,5 }')).toThrow('override: time.end: "0,5" has a decimal comma');
    expect(() => parseCells('480,120')).toThrow('480x120');
  });
});

describe('files as people save them', () => {
  const TEXT = `title: Stoßrohr – 1
domain: { x: [-1, 1] }
cells: 4
initial:
  - &gas { rho: 1, u: -0.5, p: 1 }
  - { <<: *gas, where: x < 0, p: 2 }
boundary: { left: wall, right: outflow }
scheme: { flux: rusanov }
time: { end: 1 }
`;
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const essence = (input) => ({ ...contentOf(readCase(input)), resolved: undefined });

  it.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\ufeff${TEXT}`),
      'UTF-16': utf16(`\ufeff${TEXT}`),
      'UTF-16, big end first': utf16(`\ufeff${TEXT}`).swap16(),
      'UTF-16 without a mark': utf16(TEXT),
      'Windows-1252': Buffer.from(TEXT.replace('–', '\x96'), 'latin1'),
      CRLF: TEXT.replaceAll('\n', '\r\n'),
      'no-break spaces': TEXT.replaceAll(' ', '\u00a0'),
      capitals: TEXT.replace(/\b(domain|x|cells|rho|p|where|left|wall|flux|rusanov|end)\b/g, (word) =>
        word.toUpperCase(),
      ),
      'a typographic minus': TEXT.replace(/-(?=\d)/g, '−'),
      'a YAML 1.1 directive': `%YAML 1.1\n---\n${TEXT}`,
      'JSON with tabs': JSON.stringify(readCase(TEXT).resolved, undefined, '\t'),
    }),
  )('read the same with %s', (_, input) => {
    expect(essence(input)).toEqual(essence(TEXT));
  });

  it('are named after their file', () => {
    expect(readCase(TEXT, { file: 'C:\\My cases\\Shock tube.YAML' }).name).toBe('Shock tube');
  });
});
