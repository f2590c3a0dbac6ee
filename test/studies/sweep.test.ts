import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deviation, mean } from 'd3-array';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { decodeNpz } from '../../src/io/npz.ts';
import { openNodeEngine } from '../../src/node/engine.ts';
import { sweepStoreAt } from '../../src/node/sweep-store.ts';
import { parseGridList } from '../../src/studies/grids.ts';
import { gatherSweep } from '../../src/studies/sweep/gather.ts';
import { runMembers } from '../../src/studies/sweep/members.ts';
import { establishSweep, memberNumbers, planSweep } from '../../src/studies/sweep/plan.ts';
import { ensembleKeys } from '../../src/studies/sweep/statistics.ts';
import { parseVariation } from '../../src/studies/variation.ts';
import { problemOf } from '../support/engines.ts';

let path;
let store;
beforeEach(() => {
  path = mkdtempSync(join(tmpdir(), 'machstem-'));
  store = sweepStoreAt(path);
});
afterEach(() => rmSync(path, { recursive: true }));

/** A wave of any height in density drifts with the flow. */
const WAVE = {
  parameters: { height: 0.2 },
  domain: { x: [0, 2] },
  cells: 40,
  initial: { rho: '1 + height*sin(pi*x)', u: 1, p: 1 },
  boundary: 'periodic',
  time: { end: 0.1, outputs: [0.05] },
};

function sweepOf(vary, cells, overrides = {}) {
  const options = { variations: vary.map(parseVariation), grids: cells && parseGridList(cells) };
  return planSweep((changes) => problemOf(WAVE, { ...overrides, ...changes }), {
    ...options,
    precision: 'f64',
    formats: ['npz'],
  });
}

const openEngine = () => openNodeEngine({ precision: 'f64', threads: 1 });

async function carryOut(sweep, options = {}) {
  await establishSweep(store, sweep);
  const ran = [];
  await runMembers(sweep, store, memberNumbers(sweep), {
    openEngine,
    onEnd: (number) => ran.push(number),
    ...options,
  });
  return ran;
}

const gather = (sweep, over) => gatherSweep(sweep, store, ensembleKeys(sweep, over));
const arraysIn = (name) => decodeNpz(readFileSync(join(path, name)));

function expectField(name, exact, tolerance) {
  const { x, rho } = arraysIn(`statistics/${name}.npz`);
  expect(Math.max(...rho.data.map((value, cell) => Math.abs(value - exact(x.data[cell]))))).toBeLessThan(
    tolerance,
  );
}

test('the mean and deviation are those of the exact solutions, at each output time', async () => {
  const sweep = sweepOf(['parameters.height=0.1,0.2,0.3']);
  await carryOut(sweep);
  await gather(sweep);
  for (const [frame, t] of [
    ['0001', 0.05],
    ['0002', 0.1],
  ]) {
    expectField(`mean-${frame}`, (x) => 1 + 0.2 * Math.sin(Math.PI * (x - t)), 1e-6);
    expectField(`deviation-${frame}`, (x) => 0.1 * Math.abs(Math.sin(Math.PI * (x - t))), 1e-6);
  }
});

test('each Cesàro average is the mean of the grids so far, on the finest of them', async () => {
  // The heights are 0.1, 0.05 and 0.025.
  const sweep = sweepOf([], '20,40,80', { 'parameters.height': 'dx' });
  await carryOut(sweep);
  const { statistics } = await gather(sweep);
  const wave = (x) => Math.sin(Math.PI * (x - 0.1));
  expectField('cesaro-0002.cells=40', (x) => 1 + 0.075 * wave(x), 1e-5);
  expectField('cesaro-0002.cells=80', (x) => 1 + (0.175 / 3) * wave(x), 1e-5);
  expectField(
    'cesaro-deviation-0002.cells=80',
    (x) => deviation([0.1, 0.05, 0.025]) * Math.abs(wave(x)),
    1e-5,
  );
  expect(statistics.at(-1).change.rho).toBeCloseTo((0.075 - 0.175 / 3) * (2 / Math.PI), 4);
});

test('members with moved grids are averaged where they really are', async () => {
  const sweep = sweepOf(['scheme.movingFrame=none,x']);
  await carryOut(sweep);
  await gather(sweep);
  expect(arraysIn('member-0002/frame-0002.npz').x.data[0]).toBeGreaterThan(0.1);
  expectField('deviation-0002', () => 0, 1e-5);
});

test('means are over the seeds unless other keys are named, and files of the other choice go', async () => {
  const sweep = sweepOf(['parameters.height=0.1,0.2', 'seed=1..2'], undefined, {
    'initial.rho': '1 + height*noise()',
    'time.outputs': [],
  });
  await carryOut(sweep);
  const bySeed = await gather(sweep);
  expect(bySeed.statistics.map(({ members }) => members)).toEqual([
    [1, 2],
    [3, 4],
  ]);
  const own = [3, 4].map((member) => arraysIn(`member-000${member}/frame-0001.npz`).rho.data[7]);
  expect(arraysIn('statistics/mean-0001.height=0.2.npz').rho.data[7]).toBeCloseTo(mean(own), 14);
  await gather(sweep, ['height', 'seed']);
  expect(readdirSync(join(path, 'statistics')).sort()).toEqual([
    'deviation-0001.npz',
    'deviation-0001.png',
    'mean-0001.npz',
    'mean-0001.png',
  ]);
  expect(() => ensembleKeys(sweep, ['gamma'])).toThrow(/unknown varied key/);
});

test('failed members are left out and tried again, and finished ones are skipped', async () => {
  const boundary = { all: { rho: 1, u: 1, p: '1 - drop*t' } };
  const sweep = sweepOf(['parameters.drop=0,20,1,2'], undefined, { boundary });
  mkdirSync(join(path, 'member-0004'), { recursive: true });
  await expect(carryOut(sweep)).rejects.toThrow(/holds members of a sweep but no plan.json/);
  rmSync(join(path, 'member-0004'), { recursive: true });
  await establishSweep(store, sweep);
  await store.folder('member-0004').write('checkpoint.bin', Uint8Array.of(1, 2, 3));
  expect(await carryOut(sweep)).toEqual([1, 2, 3, 4]);
  const { members, statistics } = await gather(sweep);
  expect(members.map(({ failure }) => failure)).toEqual([
    undefined,
    expect.stringMatching(/broke down/),
    undefined,
    expect.stringMatching(/checkpoint.bin/),
  ]);
  expect(statistics[0].members).toEqual([1, 3]);

  rmSync(join(path, 'member-0004/checkpoint.bin'));
  expect(await carryOut(sweep)).toEqual([2, 4]);
  expect((await gather(sweep)).statistics[0].members).toEqual([1, 3, 4]);
});

test('a folder that holds a different sweep is refused, also when both arrive at once', async () => {
  const [one, other] = ['0.1,0.2', '0.1,0.3'].map((list) => sweepOf([`parameters.height=${list}`]));
  const outcomes = await Promise.allSettled([one, other].map((sweep) => establishSweep(store, sweep)));
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  const held = outcomes[0].status === 'fulfilled' ? one : other;
  await establishSweep(store, { ...held, checkpointEvery: 5, backend: 'cpu' });
  await expect(establishSweep(store, { ...held, precision: 'f32' })).rejects.toThrow(/its precision is f64/);
  const members = held.members.map((member) => ({ ...member, case: { ...member.case, cells: 41 } }));
  await expect(establishSweep(store, { ...held, members })).rejects.toThrow(/its case is different/);
});

test('a member that another process holds is waited for, and one with a stale lock is taken over', async () => {
  const sweep = sweepOf(['parameters.height=0.1,0.2,0.3']);
  await establishSweep(store, sweep);
  const lease = await store.lease('member-0001');
  const stale = join(path, 'member-0002/.machstem-lock');
  mkdirSync(stale, { recursive: true });
  writeFileSync(`${stale}@another-machine@1@`, '');
  utimesSync(stale, 1, 1);
  const waitedFor = [];
  const onWait = (numbers) => {
    waitedFor.push(...numbers);
    void lease.release();
  };
  expect(await carryOut(sweep, { onWait })).toEqual([2, 3, 1]);
  expect(waitedFor).toEqual([1]);
  expect(readdirSync(path, { recursive: true }).filter((name) => name.includes('-lock'))).toEqual([]);
});
