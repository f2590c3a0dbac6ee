import { existsSync, readFileSync, statSync, watch } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeNpz } from '../../src/io/npz.ts';
import { useCommandLine } from '../support/command-line.ts';

const { machstem, start, path, list, read, summary, write } = useCommandLine();
const SMALL = 'sod --cells 16 --backend reference --format npz';

const framesIn = (folder) => list(folder).filter((name) => /^frame-\d+\.\w+$/.test(name));

function resultsIn(folder) {
  const names = list(folder).filter((name) => name !== 'run.json' && name !== 'checkpoint.bin');
  return Object.fromEntries(names.map((name) => [name, read(`${folder}/${name}`).toString('latin1')]));
}

/** Resolves at the first change in the folder after which the condition holds. */
function when(folder, condition) {
  return new Promise((resolve) => {
    const watcher = watch(path(folder), { persistent: false }, () => {
      if (!condition()) return;
      watcher.close();
      resolve();
    });
  });
}

test.each([
  ['cpu', 'double-mach --cells 64x16', 5],
  ['webgpu', 'sod --cells 100', 2],
])('on %s, a run killed at random moments resumes to the same bits', async (backend, grid, kills) => {
  const line = `run ${grid} --backend ${backend} --format npz,vti --set time.every=0.005 --history-every 1 --checkpoint-every 0`;
  const unbroken = machstem(`${line} --out whole`);
  write('broken/notes.txt', '');
  const firstWritten = new Map();
  const endings = [];
  const moments = fc.sample(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(12)), {
    seed: 4,
    numRuns: kills,
  });
  for (const [attempt, [moreFrames, delay]] of moments.entries()) {
    const enough = framesIn('broken').length + 2 * moreFrames;
    const reached = when('broken', () => framesIn('broken').length >= enough);
    const { child, ended } = start(attempt === 0 ? `${line} --out broken` : 'resume broken');
    await Promise.race([reached, ended]);
    await setTimeout(delay);
    child.kill('SIGKILL');
    endings.push(await ended);
    for (const name of framesIn('broken')) {
      if (!firstWritten.has(name)) firstWritten.set(name, statSync(path(`broken/${name}`)).mtimeMs);
    }
  }
  // On a busy machine a late kill can miss a run that has just finished.
  expect(endings[0]).toMatchObject({ signal: 'SIGKILL' });
  expect(endings.filter(({ status }) => status)).toEqual([]);
  expect(await machstem('resume broken')).toMatchObject({ status: 0 });
  await unbroken;
  expect(resultsIn('broken')).toEqual({ ...resultsIn('whole'), 'notes.txt': '' });
  for (const [name, written] of firstWritten) expect(statSync(path(`broken/${name}`)).mtimeMs).toBe(written);
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s ends a run with a checkpoint of where it is', async (signal, status) => {
  write('out/notes.txt', '');
  const rows = () =>
    existsSync(path('out/history.csv')) ? read('out/history.csv').toString().split('\n').length : 0;
  const underWay = when('out', () => rows() > 4);
  const { child, ended } = start(`run ${SMALL} --until 1e5 --out out`);
  await Promise.race([underWay, ended]);
  child.kill(signal);
  expect(await ended).toMatchObject({ status, stdout: expect.stringContaining('machstem resume out') });
  const { steps, ...stopped } = summary('out');
  expect(stopped.status).toBe('interrupted');

  const resumed = await machstem(`resume out --steps ${steps + 5}`);
  expect(resumed.stderr).toContain(`(step ${steps})`);
  await machstem(`run ${SMALL} --until 1e5 --out whole --steps ${steps + 5}`);
  expect(resultsIn('out')).toEqual({ ...resultsIn('whole'), 'notes.txt': '' });
});

test('a folder that a run is writing is refused to others, and is free as soon as that is killed', async () => {
  write('out/notes.txt', '');
  const underWay = when('out', () => existsSync(path('out/run.json')));
  const { child, ended } = start(`run ${SMALL} --until 1e5 --out out`);
  await Promise.race([underWay, ended]);
  // Held still, it takes no processor from the others.
  if (process.platform !== 'win32') child.kill('SIGSTOP');
  const inUse = { status: 2, stderr: expect.stringContaining(`out is in use by process ${child.pid} `) };
  expect(await machstem('resume out --steps 1')).toMatchObject(inUse);
  expect(await machstem(`run ${SMALL} --out out --force`)).toMatchObject(inUse);
  child.kill('SIGKILL');
  await ended;
  expect(await machstem('resume out --steps 1')).toMatchObject({ status: 0 });
  expect(list('out').filter((name) => name.startsWith('.'))).toEqual([]);
});

test('resume goes past a pause, stays at an end, and takes a later end', async () => {
  await machstem(`run ${SMALL} --out out --steps 2 --until 0.1 --set time.outputs=[0.15]`);
  const times = async (line) =>
    JSON.parse((await machstem(`${line} --json`)).stdout).frames.map(({ time }) => time);
  const [, paused] = summary('out').frames;
  expect(await times('resume out')).toEqual([0, paused.time, 0.1]);
  expect(await times('resume out/checkpoint.bin')).toEqual([0, paused.time, 0.1]);
  expect(summary('out').cellStagesPerSecond).toBeGreaterThan(0);
  expect(await times('resume out --until 0.3')).toEqual([0, paused.time, 0.1, 0.15, 0.3]);
  expect(await machstem('resume out --until 0.2')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/behind/),
  });
});

test('resume keeps the backend and precision, unless told otherwise', async () => {
  await machstem('run sod --cells 16 --backend cpu --precision f64 --format npz --out out --steps 1');
  await machstem('resume out --steps 2');
  expect(summary('out')).toMatchObject({ steps: 2, backend: 'cpu', precision: 'f64' });
  const { stderr } = await machstem('resume out --backend reference');
  expect(stderr).toContain('The checkpoint is from cpu (f64)');
  expect(summary('out')).toMatchObject({ time: 0.2, backend: 'reference' });
});

test('a cut-off checkpoint is refused, and no file is touched', async () => {
  await machstem(`run ${SMALL} --out out --steps 2`);
  write('out/checkpoint.bin', read('out/checkpoint.bin').subarray(0, 1000));
  const before = resultsIn('out');
  const { status, stderr } = await machstem('resume out');
  expect(status).toBe(2);
  expect(stderr).toMatch(/checkpoint.bin is cut off: it has 1000 of \d+ bytes/);
  expect(resultsIn('out')).toEqual(before);
});

test('a disk that takes no more ends the run with the cause, and it resumes once there is room', async () => {
  const line = `run ${SMALL} --until 2 --history-every 1 --checkpoint-every 0`;
  // No file may grow past 16 blocks, which history.csv does.
  const { status, stderr } = await machstem(`${line} --out out`, [
    'sh',
    '-c',
    'ulimit -f 16; exec "$@"',
    'sh',
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/cannot write out.history.csv: .*\n.*machstem resume out/);
  expect(read('out/history.csv').toString()).toMatch(/\n$/);
  await Promise.all([machstem('resume out'), machstem(`${line} --out whole`)]);
  expect(resultsIn('out')).toEqual(resultsIn('whole'));
});

test('a checkpoint of format 1 still resumes, and as its case runs today', async () => {
  const fixture = (name) => readFileSync(new URL(`../fixtures/checkpoint-v1/${name}`, import.meta.url));
  for (const name of ['case.yaml', 'density.csv']) write(name, fixture(name));
  write('old/checkpoint.bin', fixture('checkpoint.bin'));
  const [resumed] = await Promise.all([
    machstem('resume old --until 0.2 --backend reference'),
    machstem('run case.yaml --backend reference --format npz --out new'),
  ]);
  expect(resumed).toMatchObject({ status: 0, stderr: expect.stringContaining('from t = 0.1 ') });
  const [old, fresh] = ['old', 'new'].map((folder) => decodeNpz(read(`${folder}/frame-0002.npz`)));
  expect(old.solid).toEqual(fresh.solid);
  // The checkpoint is from float32 kernels, and the fresh run is float64 throughout.
  for (const name of ['rho', 'u', 'v', 'p', 'dye']) {
    const gaps = old[name].data.map((value, cell) =>
      old.solid.data[cell] ? 0 : Math.abs(value - fresh[name].data[cell]),
    );
    expect(Math.max(...gaps), name).toBeLessThan(1e-4);
  }
});
