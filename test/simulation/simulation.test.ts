import { describe, expect, it, vi } from 'vitest';
import { InputError } from '../../src/common/errors.ts';
import { openNodeEngine } from '../../src/node/engine.ts';
import { discretise } from '../../src/schemes/registry.ts';
import { BatchSizer } from '../../src/simulation/batch-sizer.ts';
import { openEngine } from '../../src/simulation/engine.ts';
import { memoryOf } from '../../src/simulation/memory.ts';
import { ProgramSolver } from '../../src/simulation/program-solver.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { solve } from '../../src/studies/solve.ts';
import { engineFor, ENGINES, problemOf, PROGRAM_BACKENDS, solveOn } from '../support/engines.ts';

const doubleMach = () => problemOf('double-mach', { cells: [37, 9], 'time.end': 0.04 });

async function start(name, problem = doubleMach()) {
  return Simulation.create(problem, await engineFor(name));
}

describe.each(ENGINES)('%s', (name) => {
  it('lands exactly on times, even two within a step', async () => {
    const simulation = await start(name);
    for (const until of [0.01, 0.0100001, 0.0100002, 1 / 30]) {
      const before = simulation.status.steps;
      const { time, steps } = await simulation.advance({ until });
      expect([time, (await simulation.frame()).time]).toEqual([until, until]);
      expect(steps).toBeGreaterThan(before);
    }
    await expect(simulation.advance({ until: 0.01 })).rejects.toThrow(InputError);
  });

  it('gives the same bits step by step, after an abort, and from a snapshot', async () => {
    const whole = await solveOn(name, doubleMach());
    const first = await start(name);
    for (let step = 1; step <= 5; step++) expect((await first.advance({ lastStep: step })).steps).toBe(step);
    const second = await start(name);
    await second.restore(structuredClone(await first.snapshot()));
    const abort = new AbortController();
    await second.advance({ signal: abort.signal, onProgress: () => abort.abort() });
    expect(second.status.time).toBeLessThan(0.04);
    expect(await second.advance()).toEqual(whole.status);
    expect(await second.frame()).toEqual(whole.frame);
  });

  it('knows where it is after onProgress has thrown', async () => {
    const simulation = await start(name);
    const onProgress = () => {
      throw new Error('a mistake of the caller');
    };
    await expect(simulation.advance({ onProgress })).rejects.toThrow('a mistake of the caller');
    const frame = await simulation.frame();
    const unbroken = await solveOn(name, doubleMach(), simulation.status.steps);
    expect(frame).toEqual(unbroken.frame);
  });

  it.each(ENGINES.filter((other) => other !== name))('goes on from a snapshot of %s', async (other) => {
    const first = await start(other);
    await first.advance({ lastStep: 7 });
    const second = await start(name);
    await second.restore(await first.snapshot());
    await Promise.all([first.advance(), second.advance()]);
    expect(second.status.steps).toBe(first.status.steps);
    expect(relativeGap(await second.frame(), await first.frame())).toBeLessThan(1e-5);
  });
});

describe.each(PROGRAM_BACKENDS)('%s', (name) => {
  it('gives the same bits and counts with the short strips of a GPU', async () => {
    const engine = await engineFor(name);
    const asGpu = { info: { ...engine.info, backend: 'webgpu', software: false }, memory: engine.memory };
    const problem = problemOf('double-mach', { cells: [40, 150] });
    const short = await Simulation.create(problem, { ...asGpu, load: (program) => engine.load(program) });
    const tall = await start(name, problem);
    const heightOf = ({ solver }) => solver.discretisation.program.buffers.grid.initial.strip_height;
    expect(heightOf(short)).toBeLessThan(heightOf(tall));
    expect(await short.advance({ lastStep: 10 })).toEqual(await tall.advance({ lastStep: 10 }));
    expect(await short.frame()).toEqual(await tall.frame());
  });

  it('cannot be used after disposal, and trying leaves the engine whole', async () => {
    const [gone, other] = [await start(name), await start(name)];
    gone.dispose();
    await expect(gone.advance()).rejects.toThrow('disposed of');
    await expect(gone.frame()).rejects.toThrow('disposed of');
    expect((await other.advance({ lastStep: 1 })).steps).toBe(1);
  });

  it('refuses a grid that is too large, and names one that just fits', async () => {
    const engine = await engineFor(name);
    const small = {
      info: engine.info,
      memory: { buffer: 2 ** 20, total: Infinity },
      load: (p) => engine.load(p),
    };
    const create = (cells) => ProgramSolver.create(problemOf('double-mach', { cells }), small);
    const error = await create([960, 240]).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    const [nx, ny] = error.message
      .match(/that fits is (\d+)x(\d+)/)
      .slice(1)
      .map(Number);
    (await create([nx, ny])).dispose();
    await expect(create([nx + 4, ny + 1])).rejects.toThrow(/largest grid/);
  });
});

it('changes no bit with the number of threads', async () => {
  const problem = problemOf('double-mach', { cells: [200, 100] });
  const engine = await openNodeEngine({ backend: 'cpu' });
  const { frame, status } = await solve(problem, engine, { lastStep: 20 });
  engine.dispose();
  expect(await solveOn('cpu-f32', problem, 20)).toMatchObject({ frame, status });
});

it('refuses a saved state that has other solids', async () => {
  const open = await start('reference');
  const blocked = await start('reference', problemOf('double-mach', { cells: [37, 9], solids: ['x > 3.5'] }));
  await expect(open.restore(await blocked.snapshot())).rejects.toThrow(/mass is NaN in the fluid at x = 3.5/);
  await expect(blocked.restore(await open.snapshot())).rejects.toThrow(/mass is 1.4 in the solid at x = 3.5/);
});

it('needs at most 80 bytes a cell', () => {
  const { program } = discretise(problemOf('double-mach'), 1);
  expect(memoryOf(program, 'f32').total / (480 * 120)).toBeLessThan(80);
});

it('allocates nothing on the GPU and reads back seldom while it steps', async () => {
  const { device } = await engineFor('webgpu');
  const simulation = await start('webgpu', problemOf('sod', { cells: [200] }));
  const spies = ['createBuffer', 'createBindGroup'].map((method) => vi.spyOn(device, method));
  const batches = vi.spyOn(simulation.solver, 'runBatch');
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const { steps } = await simulation.advance();
  // The one buffer is where the second batch in flight reads the clock.
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([1, 0]);
  expect(batches.mock.calls.length).toBeLessThan(steps / 10);
  vi.restoreAllMocks();
});

it('reports a lost device', async () => {
  const engine = await openNodeEngine({ backend: 'webgpu' });
  const simulation = await Simulation.create(problemOf('sod', { cells: [20] }), engine);
  engine.device.destroy();
  await expect(simulation.advance()).rejects.toMatchObject({ name: 'DeviceLostError' });
});

it('sizes batches to about 50 ms, growing gradually and shrinking at once', () => {
  const sizer = new BatchSizer();
  const sizes = [0.5, 0.5, 0.5, 0.5, 0.5, 10, 400].map((millisecondsPerStep) => {
    sizer.record(sizer.size, sizer.size * millisecondsPerStep);
    return sizer.size;
  });
  expect(sizes).toEqual([4, 16, 64, 100, 100, 5, 1]);
});

it('fills its batches where results come back only every 100 ms, as in Firefox', () => {
  const sizer = new BatchSizer(100);
  const millisecondsPerStep = 1;
  const sizes = Array.from({ length: 20 }, () => {
    sizer.record(sizer.size, 100 * Math.ceil((sizer.size * millisecondsPerStep) / 100));
    return sizer.size;
  });
  expect(Math.min(...sizes.slice(2))).toBeGreaterThanOrEqual(50);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(400);
});

describe('choosing an engine', () => {
  const platformWith = (gpu) => ({
    openWebGpu: async ({ allowSoftware }) => (gpu === 'hardware' || allowSoftware ? gpu : undefined),
    openCpu: ({ precision }) => `cpu ${precision}`,
  });

  it.each([
    ['hardware', {}, 'hardware'],
    ['software', {}, 'cpu f32'],
    ['software', { backend: 'webgpu' }, 'software'],
    ['hardware', { precision: 'f64' }, 'cpu f64'],
    ['hardware', { threads: 1 }, 'cpu f32'],
  ])('with a %s adapter, %j takes %s', async (gpu, options, taken) => {
    expect(await openEngine(platformWith(gpu), options)).toBe(taken);
  });

  it.each([
    { backend: 'webgpu', precision: 'f64' },
    { backend: 'reference', precision: 'f32' },
    { backend: 'webgpu', threads: 2 },
    { backend: 'cuda' },
    { precision: 'f16' },
  ])('refuses %j', async (options) => {
    await expect(openEngine(platformWith('hardware'), options)).rejects.toThrow(InputError);
  });
});
