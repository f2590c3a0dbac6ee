import { mean, sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { lineTransform } from '../../src/common/fourier.ts';
import { spectrumFile } from '../../src/run/files.ts';
import { writeLastFrame } from '../../src/run/frame-files.ts';
import { energySpectrum } from '../../src/systems/spectrum.ts';
import { problemOf, solveOn } from '../support/engines.ts';

const after = (steps, name, overrides?) => solveOn('cpu-f64', problemOf(name, overrides), steps);

it.each([1, 2, 7, 12, 45, 64])('transforms %i values as the plain sum does', (count) => {
  const [re, im] = [Math.sin, Math.cos].map((of) =>
    Float64Array.from({ length: count }, (_, k) => of(k * k)),
  );
  const values = { re: re.slice(), im: im.slice() };
  lineTransform(count)(values, 0, 1);
  for (let k = 0; k < count; k++) {
    const angle = (j) => (2 * Math.PI * j * k) / count;
    expect(values.re[k]).toBeCloseTo(
      sum(re, (_, j) => re[j] * Math.cos(angle(j)) + im[j] * Math.sin(angle(j))),
      10,
    );
    expect(values.im[k]).toBeCloseTo(
      sum(re, (_, j) => im[j] * Math.cos(angle(j)) - re[j] * Math.sin(angle(j))),
      10,
    );
  }
});

describe('the spectrum', () => {
  const frameOf = (initial) => {
    const problem = problemOf('decaying-turbulence', { cells: [18, 15], initial });
    return { problem, frame: { time: 0, grid: problem.grid, fields: problem.initial } };
  };

  it('puts each wave in its shell, as shear or as compression', () => {
    const { solenoidal, compressive } = energySpectrum(
      frameOf({ rho: 1, u: '1 + 2*sin(3*y) + cos(2*x)', v: 0, p: 1 }).frame,
    );
    [0.5, 0, 0, 1, 0].forEach((energy, shell) => expect(solenoidal[shell]).toBeCloseTo(energy, 13));
    [0, 0, 0.25, 0, 0].forEach((energy, shell) => expect(compressive[shell]).toBeCloseTo(energy, 13));
  });

  it('is written with a frame, and adds up to the kinetic energy', async () => {
    const { problem, frame } = frameOf({ rho: '2 + noise()', u: 'noise(1)', v: 'noise(2)', p: 1 });
    const files = {};
    const folder = {
      list: async () => [],
      write: async (name, bytes) => (files[name] = new TextDecoder().decode(bytes)),
    };
    await writeLastFrame(folder, problem, frame, { formats: [], frames: [frame], precision: 'f64' });
    const [header, ...rows] = files[spectrumFile(0)].trim().split('\n');
    expect(header).toBe('t,k,energy,solenoidal,compressive,weighted');
    const { rho, u, v } = frame.fields;
    expect(sum(rows, (row) => row.split(',')[5])).toBeCloseTo(
      mean(rho, (density, cell) => (density * (u[cell] ** 2 + v[cell] ** 2)) / 2),
      13,
    );
  });
});

it('gives the bits of pure WENO with every point flagged, whatever the hyperviscosity', async () => {
  const hybrid = await after(80, 'viscous-burgers', { scheme: { wenoRegion: 'everywhere' } });
  const pure = await after(80, 'viscous-burgers', { scheme: { method: 'weno' } });
  expect(hybrid.frame.fields.u).toEqual(pure.frame.fields.u);
});

it('smooths along y as along x', async () => {
  const initial = { rho: '1 + cos(7*x)/9 + cos(7*y)/9', u: 'sin(6*y)', v: 'sin(6*x)', p: 3 };
  const smoothed = async (hyperviscosity) => {
    const scheme = { method: 'compact-weno', wenoRegion: 'nowhere', hyperviscosity };
    return (await after(5, 'decaying-turbulence', { cells: [16, 16], initial, scheme })).frame.fields;
  };
  const [{ u, v }, rough] = [await smoothed(5), await smoothed(0)];
  u.forEach((value, cell) => expect(value).toBeCloseTo(v[16 * (cell % 16) + Math.floor(cell / 16)], 12));
  expect(Math.max(...u)).toBeLessThan(0.9 * Math.max(...rough.u));
});

it('widens the shock region across the periodic side', async () => {
  const { frame } = await after(0, 'viscous-burgers', { 'initial.u': 'if(abs(x) > 0.99, 0, x)' });
  expect([...frame.fields.weno.keys()].filter((cell) => frame.fields.weno[cell])).toEqual([
    0, 1, 2, 3, 27, 28, 29,
  ]);
});

it.each([
  ['viscous-burgers', { boundary: 'outflow' }, 'needs periodic sides'],
  ['viscous-burgers', { 'scheme.wenoRegion': 'nowhere' }, 'only with wenoRegion: detected'],
  ['viscous-burgers', { scheme: { wenoRegion: 'nowhere', flux: 'rusanov' } }, 'only where there is a shock'],
  ['sod', { 'output.spectrum': true }, 'the left side is not periodic'],
  ['sod', { scheme: { method: 'weno', forcing: 'whole' } }, 'the left side is not periodic'],
  ['forced-turbulence', { 'domain.y': [0, 'pi'] }, 'needs a square domain'],
  ['forced-turbulence', { 'initial.u': 'sin(y)', 'initial.v': 'sin(2*y)' }, 'shell 2 has none to scale'],
  ['decaying-turbulence', { 'scheme.firstShellEnergy': 1 }, 'only with forcing'],
])('refuses %s with %j', (name, overrides, reason) => {
  expect(() => problemOf(name, overrides)).toThrow(reason);
});
