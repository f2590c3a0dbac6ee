import { describe, expect, it } from 'vitest';
import * as inBrowser from '../../src/browser/library.ts';
import { encodeNpy } from '../../src/io/npy.ts';
import * as machstem from '../../src/node/library.ts';

const { BreakdownError, createSimulation, InputError, listCases, loadCase, RunError } = machstem;
const ON_CPU = { backend: 'cpu', threads: 1 };
const sod = (set) => loadCase('sod', { set: { cells: [50], ...set } });

it('exports the same few names on both platforms', () => {
  const errors = ['BreakdownError', 'CaseError', 'DeviceLostError', 'InputError', 'RunError'];
  for (const library of [machstem, inBrowser]) {
    expect(Object.keys(library).sort()).toEqual([...errors, 'createSimulation', 'listCases', 'loadCase']);
  }
});

describe('loadCase', () => {
  it('takes a name, text, bytes or an object', () => {
    const { text } = listCases().find(({ name }) => name === 'kelvin-helmholtz');
    for (const source of ['kelvin-helmholtz', text, new TextEncoder().encode(text)]) {
      expect(loadCase(source, { paper: true })).toMatchObject({ cells: [400, 400], times: [1, 2.5, 4] });
    }
  });

  it('takes cells as the command line writes them', () => {
    expect(loadCase('double-mach', { set: { cells: '8x2' } }).cells).toEqual([8, 2]);
  });

  it('takes data files by their paths', async () => {
    const data = { domain: { x: [0, 1] }, cells: 3, boundary: 'wall', time: { end: 1 } };
    const source = { ...data, initial: { rho: { file: 'rho.npy' }, u: 0, p: 1 } };
    expect(() => loadCase(source)).toThrow(/rho\.npy is not among the files/);
    expect(() => loadCase(source, { files: { 'rho.npy': new ArrayBuffer(8) } })).toThrow(/Uint8Array/);
    const files = { 'rho.npy': encodeNpy({ shape: [3], data: Float64Array.of(1, 2, 3) }) };
    const simulation = await createSimulation(loadCase(source, { files }), ON_CPU);
    expect([...(await simulation.read()).fields.rho]).toEqual([1, 2, 3]);
    simulation.dispose();
  });

  it.each([
    [['sood'], /sod/],
    [['cases/mine.yaml'], /opens no files/],
    [['C:\\mine.yaml'], /opens no files/],
    [['sod', { set: 'cells=10' }], /set takes an object/],
    [['sod', { cells: [10] }], /no option "cells"/],
    [['cells: 3\nsolid: []', { fileName: 'mine.yaml' }], /^mine\.yaml:2: solid/],
  ])('refuses %j', (args, message) => {
    expect(() => loadCase(...args)).toThrow(message);
  });
});

describe('a simulation', () => {
  it('gives the same bits by steps as in one run, landing on the output times', async () => {
    const tube = sod({ 'time.outputs': [0.05] });
    const [whole, stepped] = await Promise.all([
      createSimulation(tube, ON_CPU),
      createSimulation(tube, ON_CPU),
    ]);
    const times = [];
    while (times.at(-1) !== 0.2) times.push((await stepped.step()).time);
    expect(times).toContain(0.05);
    expect(await stepped.step(5)).toEqual(await whole.run());
    expect(await stepped.read()).toEqual(await whole.read());
    expect((await whole.run({ until: 0.3 })).time).toBe(0.3);
  });

  it('takes calls in turn', async () => {
    const simulation = await createSimulation(sod(), ON_CPU);
    const [, frame, { steps }] = await Promise.all([
      simulation.run({ until: 0.1 }),
      simulation.read(),
      simulation.step(2),
    ]);
    expect(frame.time).toBe(0.1);
    expect(simulation.progress.steps).toBe(steps);
  });

  it('rejects a run under way, and any later call, once disposed of', async () => {
    const simulation = await createSimulation(sod(), ON_CPU);
    await expect(simulation.run({ onProgress: () => simulation.dispose() })).rejects.toThrow(RunError);
    await expect(simulation.read()).rejects.toThrow(/disposed of/);
  });

  it('can still be read after a breakdown', async () => {
    const simulation = await createSimulation(sod({ 'source.energy': -20, exact: null }), ON_CPU);
    const error = await simulation.run().catch((error) => error);
    expect(error).toBeInstanceOf(BreakdownError);
    expect((await simulation.read()).time).toBe(error.time);
  });

  it('refuses wrong arguments', async () => {
    await expect(createSimulation('sod')).rejects.toThrow(/loadCase/);
    await expect(createSimulation(sod(), { backed: 'cpu' })).rejects.toThrow(/no option "backed"/);
    const simulation = await createSimulation(sod(), ON_CPU);
    const calls = [
      ['run', 0.1],
      ['run', { until: -1 }],
      ['run', { until: NaN }],
      ['step', 1.5],
      ['read', 'mach'],
      ['read', ['vorticity']],
    ];
    for (const [method, argument] of calls)
      await expect(simulation[method](argument)).rejects.toThrow(InputError);
    expect(simulation.progress.steps).toBe(0);
  });
});
