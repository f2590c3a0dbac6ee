// That the two commands work and report truly. No test here depends on how long anything takes.

import { chmodSync, existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { HYBRIDS } from '../../bench/hybrids.ts';
import { BENCH_BACKENDS, benchProblem, jobsFor } from '../../bench/jobs.ts';
import { ratiosOf, tableOf } from '../../bench/report.ts';
import { VERSION } from '../../src/common/version.ts';
import { checksOf, METHODS } from '../../src/studies/verify/verify.ts';
import { useCommandLine } from '../support/command-line.ts';

const { machstem, path, read, write } = useCommandLine();

describe('verify', () => {
  const finding = { name: 'saved', measured: 1, expected: '1', source: 'earlier', passed: true };
  const outcomeOf = ({ name, float64 }) => {
    const engine = float64 ? 'cpu f64' : 'cpu f32';
    return { method: 'adaptive-aweno', check: name, engine, version: VERSION, findings: [finding] };
  };

  it('goes on after an interruption, and runs again what had failed or is missing', async () => {
    const [, failed, ...passed] = checksOf('adaptive-aweno').map(outcomeOf);
    const saved = [{ ...failed, findings: [{ ...finding, passed: false }] }, ...passed];
    write('out/unfinished.json', JSON.stringify(saved));
    const { status, stdout } = await machstem('verify adaptive-aweno --backend cpu --out out');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^pass +within the rarefaction +\d\.\d\de-6 +3\.87e-6 ± 5% +Chertock/m);
    expect(stdout.match(/from the interrupted run/g)).toHaveLength(passed.length);
    expect(stdout).toContain(`${passed.length + 6} passed, 0 failed`);
    expect(JSON.parse(read('out/verify.json'))).toHaveLength(passed.length + 2);
    expect(existsSync(path('out/unfinished.json'))).toBe(false);
  });

  it('runs only the checks that are named', async () => {
    const { status, stdout } = await machstem('verify adaptive-aweno --only 100 --backend cpu --json');
    const checks = JSON.parse(stdout).map(({ check }) => check);
    expect([status, checks.filter((name) => !name.includes('100'))]).toEqual([0, []]);
    expect(checks).not.toHaveLength(0);
    expect(await machstem('verify mhd --only nothing')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('mhd-blast, 1000²'),
    });
  });

  it('refuses an unknown method', async () => {
    expect(await machstem('verify weno')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('aweno-curh'),
    });
  });
});

describe('bench', () => {
  const TINY = 'bench --runtime node --cells 8 --threads 1 --repeats 2 --seconds 0.01 --out out';

  /** Answers as Athena++ does, and keeps the input that it was given. */
  function writePeer(generator) {
    const script = `#!/bin/sh
if [ "$1" = -c ]; then
  printf 'Problem generator: ${generator}\\nRiemann solver: hllc\\nNumber of ghost cells: 3\\n'
else
  cat "$2" >> "${path('inputs')}"
  printf 'Terminating on time limit\\nzone-cycles = 40000\\ncpu time used  = 4\\n'
fi`;
    write('peer', script);
    chmodSync(path('peer'), 0o755);
  }

  it('times each backend and a peer, and writes JSON and a plot', async () => {
    writePeer('dmr');
    const { status, stdout } = await machstem(
      `${TINY} --suite core --double-mach 40x10 --athena peer --json`,
    );
    expect(status).toBe(0);
    const { rows, ratios } = JSON.parse(stdout);
    expect(rows.map(({ backend, precision, cells }) => `${backend} ${precision} ${cells}`)).toEqual([
      ...['cpu f32 8x8', 'cpu f64 8x8', 'cpu f32 40x10'],
      ...['characteristic PPM f64 40x10', 'component-wise WENO-Z f64 40x10'],
      ...['reference f64 8x8', 'webgpu f32 8x8'],
    ]);
    expect(rows[3]).toMatchObject({ steps: 100, seconds: 4, cellStagesPerSecond: 30000 });
    expect(ratios.at(-1).value).toBe(4 / rows[2].seconds);
    expect(read('inputs').toString()).toMatch(
      /tlim = 0.2\n[^]*xorder = 3c\n[^]*nx1 = 40\n[^]*xorder = wenoz/,
    );
    expect(read('out/bench.png').subarray(1, 4).toString()).toBe('PNG');
  });

  it('has a valid case for each method', () => {
    const [{ contenders }] = jobsFor({ backend: ['cpu'], suite: ['methods'], threads: [1], cells: [16] });
    expect(contenders.map((contender) => benchProblem(contender).name)).toEqual(
      expect.arrayContaining(Object.keys(METHODS)),
    );
  });

  it('sets each hybrid against its pure WENO', () => {
    const jobs = jobsFor({
      backend: BENCH_BACKENDS,
      suite: ['hybrids'],
      threads: [1],
      cells: [8],
      repeats: 1,
    });
    const rows = jobs.flatMap((job, number) =>
      job.contenders.map(({ engine, ...contender }) => {
        const problem = benchProblem({ ...contender, overrides: { ...contender.overrides, cells: [8, 8] } });
        const nanosecondsPerCellStage = problem.scheme.method === 'weno' ? 2 : 2 * number;
        return { ...engine, runtime: 'node', case: problem.name, nanosecondsPerCellStage };
      }),
    );
    expect(jobs).toHaveLength(3 * HYBRIDS.length);
    expect(
      ratiosOf(rows)
        .map(({ value }) => value)
        .sort((a, b) => a - b),
    ).toEqual([...jobs.keys()]);
  });

  it('refuses a peer that was built for another problem, before timing anything', async () => {
    writePeer('blast');
    const { status, stderr } = await machstem(`${TINY} --athena peer`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*generator dmr.*blast/m)]);
  });

  it('works out ratios within a runtime, and never calls software a GPU', () => {
    const row = (backend, precision, threads, side, speed) => ({
      ...{
        runtime: 'node',
        case: 'kelvin-helmholtz',
        backend,
        precision,
        threads,
        software: backend === 'webgpu',
      },
      ...{ cells: `${side}x${side}`, cellCount: side * side, samples: [speed], adapter: 'any' },
      ...{ cellStagesPerSecond: speed, nanosecondsPerCellStage: 1e9 / speed },
    });
    const rows = [
      ...[row('cpu', 'f32', 1, 512, 10), row('cpu', 'f32', 2, 512, 20), row('cpu', 'f32', 2, 2048, 16)],
      ...[row('cpu', 'f64', 2, 512, 9), row('webgpu', 'f32', undefined, 512, 4)],
      { ...row('cpu', 'f32', 2, 256, 20), case: 'aweno-curh' },
      { ...row('cpu', 'f32', 2, 256, 5), case: 'mhd' },
    ];
    expect(ratiosOf(rows).map(({ value }) => value)).toEqual([5, 0.45, 2, 1.25, 4]);
    expect(ratiosOf(rows)[0].name).toContain('over software WebGPU');
    expect(tableOf(rows)).toContain('software WebGPU');
  });
});
