// The parts of the workbench that need no browser.

import { readFileSync } from 'node:fs';
import { deflateSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import {
  ADDRESS_KEYS,
  readPaused,
  readPreferences,
  readScene,
  writeAddress,
} from '../../src/app/model/address.ts';
import { refuseIfBeyondPage } from '../../src/app/model/grids.ts';
import { packCase, unpackCase } from '../../src/app/model/link.ts';
import {
  defaultRival,
  nameScheme,
  schemeOverrides,
  settingsOf,
} from '../../src/app/model/scheme-settings.ts';
import {
  builtInSetup,
  ownSetup,
  problemsOf,
  readSetup,
  wholeText,
  withOverrides,
} from '../../src/app/model/setup.ts';
import { WHOLE } from '../../src/app/view/camera.ts';
import { layOutFigure } from '../../src/app/view/figure.ts';
import { builtInCase } from '../../src/case/catalogue.ts';
import { InputError } from '../../src/common/errors.ts';

const urlOf = (address) => new URL(address, 'http://localhost/');

describe('links', () => {
  test('one of format 1 opens', () => {
    // Written by Python's zlib and base64 from the layout in docs/workbench.md. It must open in every release.
    expect(
      unpackCase('#v1=q1bKS8xNVbJSUCopTUpV0gHSqRUlYH5mSU6qlULQ4W0ZRakxeSCptMyc1GKgXLVSol5ycRlIlW68haNSbS0A'),
    ).toEqual(ownSetup('tube', 'title: Röhre\n', { 'a.csv': Uint8Array.of(251, 255, 0) }));
  });

  test('a later format, and one that would fill the memory, are refused', () => {
    expect(() => unpackCase('#v2=abc')).toThrow(/format 2, which needs a newer machstem/);
    const huge = new TextEncoder().encode(JSON.stringify({ name: '', text: ' '.repeat(2 ** 22), files: {} }));
    expect(() => unpackCase(`#v1=${Buffer.from(deflateSync(huge)).toString('base64url')}`)).toThrow(
      InputError,
    );
    expect(packCase(ownSetup('big', '', { data: new Uint8Array(2 ** 21) }))).toBeUndefined();
  });
});

describe('addresses', () => {
  const overrides = {
    cells: [64, 16],
    'scheme.flux': 'rusanov',
    'parameters.u2': 'max(1, 2) + 5',
    'scheme.cfl': null,
    solids: ['x > 3.9'],
  };
  const look = { field: 'p', colours: 'grey', scale: 'log', range: [1e-3, 1e21], contours: 7, smooth: false };

  test.each([builtInSetup('double-mach'), ownSetup('mine', 'any: text')])(
    'keep the whole scene of $name',
    (base) => {
      const scene = {
        setup: { ...base, overrides, rival: { cfl: 0.2, positivity: false } },
        look,
        camera: { zoom: 3, centre: [0.6, 0.25] },
      };
      const url = urlOf(writeAddress(scene, { backend: 'cpu', pace: 'off' }));
      expect(readScene(url)).toEqual(scene);
      expect(readPreferences(url)).toEqual({ backend: 'cpu', pace: 'off' });
    },
  );

  test('have the parameters that were released, and the manual lists just those', () => {
    const released =
      'backend case cells colours compare contours field pace paused precision range scale set smooth view';
    const manual = readFileSync(new URL('../../docs/workbench.md', import.meta.url), 'utf8');
    const firstColumn = manual
      .split('## Addresses')[1]
      .split('\n## ')[0]
      .match(/^\| `[^|]+/gm);
    expect(ADDRESS_KEYS.toSorted().join(' ')).toBe(released);
    expect(firstColumn.join().match(/\w+/g).sort().join(' ')).toBe(released);
  });

  test('from the first release still mean the same', () => {
    const url = urlOf(
      '?cells=6x3&set=parameters.jump=5&compare=flux=rusanov&field=p&colours=inferno&scale=log&range=1,10' +
        '&contours=12&smooth=off&view=2,0.25,0.5&backend=cpu&precision=f64&pace=off&paused' +
        '#v1=JY_RCoMwDEV_JfS5iA4fRn_F-lBntnW0qdR2U8R_X7K9hBs495AcilxEZUBNaVMaVMGtyLrua8FoAGvAbGlxmbmCeTVwwMPF6Ax0Ta_hVePCsYXT0pyi8yTEZmBoNVxGDfs_dqMQNwyBFcNVQz9a8uSLd0Ea-ZlYo6EaYPr9mywWvRSnVGl2mWUfF4Kl4iNKDWlmtOmEkfvvPuDKDxzn-QU',
    );
    const { setup, look, camera } = readScene(url);
    const [first, second] = problemsOf(setup);
    expect([first.name, second.scheme.flux]).toEqual(['box', 'rusanov']);
    expect([...first.initial.p]).toEqual(Array(18).fill(5));
    expect(look).toEqual({
      field: 'p',
      colours: 'inferno',
      scale: 'log',
      range: [1, 10],
      contours: 12,
      smooth: false,
    });
    expect(camera).toEqual({ zoom: 2, centre: [0.25, 0.5] });
    expect(readPreferences(url)).toEqual({ backend: 'cpu', precision: 'f64', pace: 'off' });
    expect(readPaused(url)).toBe(true);
  });

  test('are short for a built-in case', () => {
    expect(writeAddress({ setup: builtInSetup('sod'), look: {}, camera: WHOLE })).toBe('?case=sod');
  });

  test.each([
    'cells=many',
    'range=2,1',
    'range=1',
    'contours=1e6',
    'colours=pink',
    'view=0,0,0',
    'set=cfl',
    'scale=log&range=0,1',
    'paused=off',
    'backend=webgpu&precision=f64',
    `case=sod#${packCase(ownSetup('', ''))}`,
  ])('refuse %s', (query) => {
    const readAll = () => [readScene, readPreferences, readPaused].map((read) => read(urlOf(`?${query}`)));
    expect(readAll).toThrow(InputError);
  });
});

describe('changes made with the controls', () => {
  test.each(['sod', 'double-mach', 'cylinder-mach-3', 'kelvin-helmholtz'].map(builtInCase))(
    'go into the text of $name, which then gives the same problem',
    ({ name, cells }) => {
      const setup = withOverrides(builtInSetup(name), {
        cells: cells.map(() => 40),
        'scheme.cfl': 0.3,
        'output.probes': null,
      });
      const { resolved } = readSetup(ownSetup(name, wholeText(setup)));
      expect(resolved).toEqual(readSetup(setup).resolved);
    },
  );

  test('keep comments, and change an entry that has an alias in that one place', () => {
    const setup = withOverrides(builtInSetup('double-mach'), { cells: [16, 4] });
    expect(wholeText(setup)).toContain("# the shock's exact motion");
    const { boundary, initial } = readSetup(
      ownSetup('mine', wholeText(withOverrides(setup, { 'initial.0.p': 2 }))),
    ).resolved;
    expect([initial[0].p, boundary.top[0].p]).toEqual([2, 1]);
  });

  test('a grid beyond the memory of the page is refused before it is filled, also as a formula', () => {
    vi.stubGlobal('navigator', { deviceMemory: 8 });
    const setup = (n) =>
      withOverrides(builtInSetup('double-mach'), { 'parameters.n': n, cells: ['4*n', 'n'] });
    expect(() => refuseIfBeyondPage(setup(480))).not.toThrow();
    expect(() => refuseIfBeyondPage(setup(4000))).toThrow(/16000 × 4000 cells is too large.* 7324 × 1831/);
    vi.unstubAllGlobals();
  });

  test('a second scheme inherits only the settings that apply to it', () => {
    const setup = withOverrides(builtInSetup('sod'), { 'scheme.cfl': 0.3, 'scheme.acousticFloor': false });
    const problems = problemsOf({ ...setup, rival: defaultRival(readSetup(setup)) });
    expect(problems[1].scheme).toMatchObject({ flux: 'adaptive-central', cfl: 0.3 });
    expect(settingsOf(problems[1]).map(({ key }) => key)).not.toContain('acousticFloor');
    expect(problems.map((problem) => nameScheme(problem, problems))).toEqual([
      'Flux curh, Acoustic floor off',
      'Flux adaptive-central',
    ]);
  });

  test('a case with a random variable is compared under a method that takes it', () => {
    const setup = withOverrides(builtInSetup('stochastic-sod'), { cells: 8 });
    const [first, second] = problemsOf({ ...setup, rival: defaultRival(readSetup(setup)) });
    expect(second.scheme.method).toBe('stochastic-galerkin');
    expect(second.scheme).not.toEqual(first.scheme);
  });

  test.each([
    ['sod', 20],
    ['double-mach', [16, 4]],
  ])('each method, flux and stepper on offer for %s can be chosen after any other', (name, cells) => {
    const afterEachChoice = (setup) => {
      const problem = readSetup(setup);
      return settingsOf(problem)
        .filter(({ key }) => ['method', 'flux', 'stepper'].includes(key))
        .flatMap(({ key, choices = [] }) =>
          choices.map((choice) => ({
            key,
            choice,
            setup: withOverrides(setup, schemeOverrides(problem, { [key]: choice })),
          })),
        );
    };
    const first = afterEachChoice(
      withOverrides(builtInSetup(name), { cells, 'scheme.acousticFloor': false }),
    );
    expect(first.length).toBeGreaterThan(8);
    for (const { key, choice, setup } of first.flatMap(({ setup }) => afterEachChoice(setup))) {
      expect(readSetup(setup).scheme[key]).toBe(choice);
    }
  });
});

test.each([
  [1440, 700],
  [390, 560],
])('a figure keeps true proportions and stays on a stage of %i by %i', (width, height) => {
  for (const [x, y] of [
    [4, 1],
    [1, 1],
    [1, 4],
  ]) {
    for (const count of [1, 2]) {
      for (const zoom of [1, 2.5, 100]) {
        const grid = { dimensions: 2, nx: 8, ny: 8, x: [0, x], y: [-y, 0] };
        const { panes, bar } = layOutFigure({ width, height }, { grid, output: { picture: {} } }, count, {
          zoom,
          centre: [1, 0],
        });
        for (const box of [bar, ...panes.map((pane) => pane.box)]) {
          expect(
            Math.min(box.left, box.top, width - box.left - box.width, height - box.top - box.height),
          ).toBeGreaterThan(0);
        }
        const [{ box, window }] = panes;
        expect(
          box.width / (window.x[1] - window.x[0]) / (box.height / (window.y[1] - window.y[0])),
        ).toBeCloseTo(1, 1);
        expect([window.x[1], window.y[0]]).toEqual([expect.closeTo(x, 9), expect.closeTo(-y, 9)]);
      }
    }
  }
});
