import { describe, expect, test } from 'vitest';
import { readCase } from '../../src/case/read.ts';
import { DeviceLostError } from '../../src/common/errors.ts';
import { encodeNpy } from '../../src/io/npy.ts';
import { decodeNpz } from '../../src/io/npz.ts';
import { openNodeEngine } from '../../src/node/engine.ts';
import { readCheckpoint } from '../../src/run/checkpoint.ts';
import { defaultHistoryInterval } from '../../src/run/history.ts';
import { problemOf } from '../../src/run/plan.ts';
import { sampleAt } from '../../src/run/probes.ts';
import { carryOutRun } from '../../src/run/run.ts';
import { MemoryFolder } from './memory-folder.ts';

const TUBE = {
  domain: { x: [0, 1] },
  cells: 16,
  initial: [
    { rho: 0.125, u: 0, p: 0.1 },
    { where: 'x < 0.5', rho: 1, u: 0, p: 1 },
  ],
  boundary: 'wall',
  time: { end: 0.2, outputs: [0.05, 0.1] },
};
const PLAN = { formats: ['npz', 'vti'], historyEvery: 3, checkpointEvery: 60 };

/** Goes on from the folder's checkpoint if it has one, as `resume` does. */
async function run(folder, { data = TUBE, plan, backend = 'reference', readFile, ...options } = {}) {
  const checkpoint = await readCheckpoint(folder);
  const portable = checkpoint?.case ?? readCase(data, { readFile });
  return carryOutRun({
    problem: problemOf(portable, plan?.until),
    case: portable,
    plan: { ...PLAN, ...plan },
    checkpoint,
    openEngine: () => openNodeEngine({ backend }),
    openFolder: async () => folder,
    ...options,
  });
}

async function unbroken(options) {
  const folder = new MemoryFolder();
  await run(folder, options);
  return folder;
}

const frameIn = (folder, index) => decodeNpz(folder.files.get(`frame-000${index}.npz`));

function historyIn(folder) {
  const [names, ...rows] = folder.text('history.csv').trim().split('\n');
  return rows.map((row) =>
    Object.fromEntries(names.split(',').map((name, at) => [name, Number(row.split(',')[at])])),
  );
}

describe.each(['reference', 'cpu', 'webgpu'])('on %s', (backend) => {
  test('frames are at exactly the times asked for, even two within a step', async () => {
    const outputs = [0.1, 0.1 + 1e-4, 0.1 + 1e-4 + 1e-13];
    const folder = new MemoryFolder();
    const summary = await run(folder, { backend, data: { ...TUBE, time: { end: 0.2, outputs } } });
    const times = [0, ...outputs, 0.2];
    expect(times.map((_, index) => frameIn(folder, index).t.data[0])).toEqual(times);
    expect(summary.frames.map(({ time }) => time)).toEqual(times);
    expect(summary.timeStep).toBeGreaterThan(1e-3);
    expect(frameIn(folder, 2).rho).not.toEqual(frameIn(folder, 1).rho);
    expect(JSON.parse(folder.text('run.json'))).toEqual(summary);
  });

  test('an interrupted run, and one with an earlier end, go on to the bits of an unbroken one', async () => {
    const folder = new MemoryFolder();
    const stop = new AbortController();
    const onProgress = ({ steps }) => steps >= 1 && stop.abort();
    const interrupted = await run(folder, { backend, signal: stop.signal, onProgress, plan: { until: 0.1 } });
    expect(interrupted.status).toBe('interrupted');
    expect(await run(folder, { backend, plan: { until: 0.1 } })).toMatchObject({
      status: 'finished',
      time: 0.1,
    });
    await run(folder, { backend });
    expect(folder.results()).toEqual((await unbroken({ backend })).results());
  });

  test('a breakdown keeps the last good state as a frame', async () => {
    const folder = new MemoryFolder();
    const summary = await run(folder, {
      backend,
      data: { ...TUBE, source: { mass: '(t > 0.06) * (x > 0.95) * -1e30' } },
    });
    expect(summary.status).toBe('failed');
    expect(summary.failure).toMatch(
      new RegExp(`step ${summary.steps + 1}, at t = 0\\.0[56].*density.*cell 15`),
    );
    const { t, rho } = frameIn(folder, 2);
    expect(t.data[0]).toBe(summary.time);
    expect(Math.min(...rho.data)).toBeGreaterThan(0.1);
  });
});

test('a run that dies at any write goes on to the same files, and writes no frame twice', async () => {
  const plan = { checkpointEvery: 0 };
  const expected = (await unbroken()).results();
  let deaths = 0;
  for (; ; deaths++) {
    const folder = new MemoryFolder();
    folder.changesLeft = deaths;
    const died = await run(folder, { plan }).then(
      () => false,
      ({ message }) => message.startsWith('cannot write'),
    );
    if (!died) break;
    folder.changesLeft = Infinity;
    await run(folder, { plan });
    expect(folder.results(), `after ${deaths} writes`).toEqual(expected);
    const frames = folder.written.filter((name) => name.startsWith('frame-'));
    expect(frames).toEqual([...new Set(frames)]);
  }
  expect(deaths).toBeGreaterThan(30);
});

test('a checkpoint goes on on another backend', async () => {
  const folder = new MemoryFolder();
  await run(folder, { backend: 'webgpu', plan: { until: 0.1 } });
  expect(await run(folder)).toMatchObject({ backend: 'reference', time: 0.2 });
  const expected = frameIn(await unbroken(), 3).rho.data;
  frameIn(folder, 3).rho.data.forEach((rho, cell) => expect(rho).toBeCloseTo(expected[cell], 4));
});

test('a checkpoint alone is enough, with the data files that its case read', async () => {
  const density = encodeNpy({ shape: [16], data: Float64Array.from({ length: 16 }, (_, cell) => 1 + cell) });
  const start = {
    data: { ...TUBE, initial: { rho: { file: 'rho.npy' }, u: 1, p: 1 } },
    readFile: () => density,
  };
  const moved = new MemoryFolder();
  moved.files.set(
    'checkpoint.bin',
    (await unbroken({ ...start, plan: { until: 0.1 } })).files.get('checkpoint.bin'),
  );
  await run(moved);
  expect(frameIn(moved, 3)).toEqual(frameIn(await unbroken(start), 3));
  expect(historyIn(moved).at(-1).time).toBe(0.2);
});

describe('a lost device', () => {
  test('is replaced, and the run goes on from its last checkpoint to the same bits', async () => {
    const engines = [];
    const lost = [];
    const folder = new MemoryFolder();
    await run(folder, {
      openEngine: async () => (engines[engines.length] = await openNodeEngine({ backend: 'webgpu' })),
      onProgress: ({ time }) => time > 0.13 && engines[0].device.destroy(),
      onDeviceLost: (error) => lost.push(error),
    });
    expect(lost).toEqual([expect.any(DeviceLostError)]);
    expect(folder.results()).toEqual((await unbroken({ backend: 'webgpu' })).results());
  });

  test('ends the run when it is lost again and again', async () => {
    const onProgress = () => {
      throw new DeviceLostError('Gone.');
    };
    const folder = new MemoryFolder();
    await expect(run(folder, { onProgress })).rejects.toThrow(/Gone. That was 3 times in a row/);
    expect(JSON.parse(folder.text('run.json')).status).toBe('failed');
  });
});

describe('history', () => {
  test('has a row at each interval and each frame, with totals, extremes and probes', async () => {
    const output = { fields: ['mach'], probes: [{ name: 'middle', x: 0.5 }] };
    const folder = new MemoryFolder();
    const { steps, frames } = await run(folder, { data: { ...TUBE, output } });
    const rows = historyIn(folder);
    const due = (step) => step % 3 === 0 || frames.some((frame) => frame.steps === step);
    expect(rows.map((row) => row.steps)).toEqual([...Array(steps + 1).keys()].filter(due));
    expect(rows[0]).toMatchObject({
      rho_min: 0.125,
      rho_max: 1,
      middle_rho: 0.5625,
      middle_mach: 0,
      redoneSteps: 0,
    });
    for (const row of rows) expect(row.total_mass).toBeCloseTo(0.5625, 12);
    const { mach } = frameIn(folder, 3);
    expect(rows.at(-1).middle_mach).toBeCloseTo((mach.data[7] + mach.data[8]) / 2, 12);
  });

  test('thins out as the grid grows', () => {
    const grids = [[400, 1], [480, 120], [1920, 480], [4096, 4096]]; // prettier-ignore
    expect(grids.map(([nx, ny]) => defaultHistoryInterval({ nx, ny }))).toEqual([10, 50, 200, 1000]);
  });

  test('a probe is bilinear, and leaves solid cells out', () => {
    const grid = { dimensions: 2, nx: 2, ny: 2, x: [0, 2], y: [0, 4] };
    const fields = { p: Float64Array.of(1, 2, 11, 12) };
    expect(sampleAt({ grid, fields }, 0.75, 2.5).p).toBe(1 + 0.25 + 7.5);
    expect(sampleAt({ grid, fields }, 2, 0).p).toBe(2);
    const walled = {
      grid,
      fields: { p: Float64Array.of(1, NaN, 11, NaN) },
      solid: Uint8Array.of(0, 1, 0, 1),
    };
    expect(sampleAt(walled, 0.75, 2).p).toBe(6);
  });
});
