// What an earlier machstem stored still opens, and what a later one stored is refused.

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { readCase } from '../../src/case/read.ts';
import { decodeNpz } from '../../src/io/npz.ts';
import { openNodeEngine } from '../../src/node/engine.ts';
import { sweepStoreAt } from '../../src/node/sweep-store.ts';
import { decodeCheckpoint } from '../../src/run/checkpoint.ts';
import { problemOf } from '../../src/run/plan.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { gatherSweep } from '../../src/studies/sweep/gather.ts';
import { runMembers, stateOfMember } from '../../src/studies/sweep/members.ts';
import { loadSweep } from '../../src/studies/sweep/plan.ts';
import { engineFor } from '../support/engines.ts';

const STORED = fileURLToPath(new URL('../fixtures/format-1', import.meta.url));
const stored = (name) => readFileSync(join(STORED, name));
const largestGap = (values, others) => Math.max(...values.map((value, at) => Math.abs(value - others[at])));

function copyOfSweep() {
  const path = mkdtempSync(join(tmpdir(), 'machstem-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  cpSync(join(STORED, 'sweep'), path, { recursive: true });
  return { path, store: sweepStoreAt(path) };
}

test.each(['junction', 'law', 'galerkin'])(
  'the checkpoint in %s goes on as its case runs today',
  async (name) => {
    const checkpoint = decodeCheckpoint(stored(`${name}/checkpoint.bin`), name);
    const problem = problemOf(checkpoint.case, undefined);
    expect(problem.initial).toEqual(readCase(stored(`${name}/case.yaml`)).initial);
    const simulation = await Simulation.create(problem, await engineFor('cpu-f64'));
    await simulation.advance({ until: 0.05 });
    await simulation.advance();
    const unbroken = await simulation.frame();
    await simulation.restore(checkpoint.snapshot);
    expect(simulation.status.time).toBe(0.05);
    await simulation.advance();
    const { fields } = await simulation.frame();
    simulation.dispose();
    for (const field in fields)
      expect(largestGap(fields[field], unbroken.fields[field]), field).toBeLessThan(1e-6);
  },
);

test('a sweep goes on from its checkpoint, and gathers its old frames with the new', async () => {
  const { path, store } = copyOfSweep();
  const sweep = await loadSweep(store.folder(''));
  const starts = [];
  await runMembers(sweep, store, [1, 2], {
    openEngine: () => openNodeEngine({ backend: 'reference' }),
    onReady: (number, { status }) => starts.push([number, status.time]),
  });
  expect(starts).toEqual([[2, 0.05]]);
  await gatherSweep(sweep, store, ['parameters.height']);
  const { x, rho } = decodeNpz(readFileSync(join(path, 'statistics/mean-0002.npz')));
  const exact = x.data.map((at) => 1 + 0.2 * Math.sin(Math.PI * (at - 0.1)));
  expect(largestGap(rho.data, exact)).toBeLessThan(1e-4);
});

test("a summary's case starts from a frame", () => {
  const summary = JSON.parse(stored('sweep/member-0001/run.json'));
  const { initial } = readCase(summary.case, {
    overrides: { initial: { file: summary.frames.at(-1).files[0] } },
    readFile: (name) => stored(`sweep/member-0001/${name}`),
  });
  expect(Math.max(...initial.rho)).toBe(summary.extremes.rho.max);
});

test.each([
  ['plan.json', (store) => loadSweep(store.folder(''))],
  ['member-0001/run.json', (store) => stateOfMember(store, 1)],
])('%s of a later format asks for a later machstem', async (name, open) => {
  const { path, store } = copyOfSweep();
  writeFileSync(join(path, name), '{ "formatVersion": 2 }');
  await expect(open(store)).rejects.toThrow(/json has format 2.*update machstem/);
});
