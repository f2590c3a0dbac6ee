import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { encodeNpy } from '../../src/io/npy.ts';
import { decodeNpz } from '../../src/io/npz.ts';
import { useCommandLine } from '../support/command-line.ts';

const { machstem, start, list, read, summary, write } = useCommandLine();
const SMALL = '--cells 16 --backend reference --format npz';

test('list names the cases, as a table or as JSON', async () => {
  expect((await machstem('list')).stdout).toMatch(
    /^double-mach +euler +480x120 +1920x480 +Double Mach reflection$/m,
  );
  const cases = JSON.parse((await machstem('list --json')).stdout);
  expect(cases).toContainEqual(expect.objectContaining({ name: 'sod', cells: [400] }));
});

describe('show', () => {
  test('prints the file, which runs as the built-in case does', async () => {
    const { stdout } = await machstem('show sod');
    expect(stdout).toBe(readFileSync(new URL('../../cases/sod.yaml', import.meta.url), 'utf8'));
    write('mine.yaml', stdout);
    await Promise.all([machstem(`run mine.yaml ${SMALL}`), machstem(`run sod ${SMALL}`)]);
    expect(read('runs/mine/frame-0001.npz')).toEqual(read('runs/sod/frame-0001.npz'));
  });

  test('with changes prints the resolved case', async () => {
    const { stdout } = await machstem('show double-mach --paper --flux rusanov --set scheme.cfl=0.3');
    expect(parse(stdout)).toMatchObject({ cells: [1920, 480], scheme: { flux: 'rusanov', cfl: 0.3 } });
  });

  test('takes one count in 2-D for that along x', async () => {
    expect(parse((await machstem('show double-mach --cells 40')).stdout).cells).toEqual([40, 10]);
  });
});

describe('run', () => {
  test('writes frames, pictures and a summary, and says what it used', async () => {
    const { status, stdout, stderr } = await machstem(
      'run double-mach --cells 24x6 --backend webgpu --until 0.02',
    );
    expect(status, stderr).toBe(0);
    expect(list('runs/double-mach')).toEqual([
      'checkpoint.bin',
      ...['frame-0000.npz', 'frame-0000.png', 'frame-0001.npz', 'frame-0001.png'],
      ...['history.csv', 'run.json'],
    ]);
    const { software, ...written } = summary('runs/double-mach');
    expect(written).toMatchObject({ status: 'finished', time: 0.02, backend: 'webgpu', precision: 'f32' });
    expect(written.case).toMatchObject({ cells: [24, 6], time: { end: 0.02 } });
    expect(written.cellStagesPerSecond).toBeGreaterThan(0);
    expect(stderr).toContain('Backend: webgpu (f32');
    expect(stderr.includes('This adapter is software')).toBe(software);
    expect(stdout).toMatch(/Limiter +limited faces \d+[^]*Picture +runs.double-mach.frame-0001\.png/);
    const { rho } = decodeNpz(read('runs/double-mach/frame-0001.npz'));
    expect(rho).toEqual({ shape: [6, 24], data: expect.any(Float32Array) });
    expect(decode(read('runs/double-mach/frame-0001.png')).width).toBeGreaterThan(1200);
  });

  test('with --json prints the summary alone, and with --steps pauses', async () => {
    const { stdout } = await machstem(`run sod ${SMALL} --steps 3 --json`);
    expect(stdout).toBe(read('runs/sod/run.json').toString());
    expect(JSON.parse(stdout)).toMatchObject({ status: 'paused', steps: 3, errorNorms: { rho: {} } });
  });

  test('finds data files from the folder of the case, and makes its name fit for a folder', async () => {
    write('my cases/rho 0.npy', encodeNpy({ shape: [4], data: Float64Array.of(1, 2, 3, 4) }));
    const initial = { rho: { file: 'rho 0.npy' }, u: 0, p: 1 };
    const data = {
      name: 'Ramp: why?',
      domain: { x: [0, 1] },
      cells: 4,
      initial,
      boundary: 'wall',
      time: { end: 1 },
    };
    write('my cases/case.json', JSON.stringify(data));
    await machstem(['run', 'my cases/case.json', '--backend', 'reference', '--steps', '0']);
    expect([...decodeNpz(read('runs/Ramp-why/frame-0000.npz')).rho.data]).toEqual([1, 2, 3, 4]);
  });

  test('passes on the warning that float32 is too coarse', async () => {
    const { stderr } = await machstem('run sod --cells 16 --backend webgpu --steps 0 --set initial.0.u=5000');
    expect(stderr).toMatch(/Warning: .*--precision f64/);
  });

  test('that cannot go on exits 1, names step, time, cell and cause, and keeps its last good frame', async () => {
    const { status, stdout, stderr } = await machstem(
      `run sod ${SMALL} --set exact=null --set source.mass=(t>0.06)*(x>0.95)*-1e30`,
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/error: .*step \d+, at t = 0\.0[56].*density.*cell 15 \(x = 0\.96875\)/);
    expect(stdout).toMatch(/Last good frame +runs.sod.frame-0001\.npz/);
    expect(decodeNpz(read('runs/sod/frame-0001.npz')).t.data[0]).toBe(summary('runs/sod').time);
  });

  test('finishes although nobody reads its output', async () => {
    const { child, ended } = start(`run sod ${SMALL}`);
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await ended).status).toBe(0);
    expect(summary('runs/sod').status).toBe('finished');
  });
});

describe('the output folder', () => {
  test('is the next free one by default, also for runs that start together', async () => {
    await Promise.all([1, 2, 3].map((steps) => machstem(`run sod ${SMALL} --steps ${steps}`)));
    expect(list('runs')).toEqual(['sod', 'sod-2', 'sod-3']);
    expect(
      list('runs')
        .map((name) => summary(`runs/${name}`).steps)
        .sort(),
    ).toEqual([1, 2, 3]);
  });

  test('keeps its run unless --force is given, and other files even then', async () => {
    write('out/notes.txt', 'mine');
    write('out/frame-0001.png.bak', 'mine');
    await machstem(`run sod ${SMALL},vti --out out --set time.every=0.05`);
    const before = list('out');
    const refused = await machstem(`run lax ${SMALL} --out out`);
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
    expect((await machstem('run lax --backend webgpu --precision f64 --out out --force')).status).toBe(2);
    expect(list('out')).toEqual(before);

    await machstem(`run lax ${SMALL} --out out --force --steps 0`);
    expect(list('out')).toEqual([
      ...['checkpoint.bin', 'frame-0000.npz', 'frame-0001.png.bak'],
      ...['history.csv', 'notes.txt', 'run.json'],
    ]);
  });
});

test.each([
  ['run sood', /unknown case "sood"; did you mean "sod"/],
  ['run missing.yaml', /cannot read missing.yaml: there is no such file/],
  ['run bad', /did you mean bad.yaml/],
  ['run sod --cfl 0.3', /--set scheme.cfl=0.3/],
  ['run bad.yaml', /bad.yaml:2: .*did you mean "cells"/],
  ['run sod --cell 10', /Did you mean --cells/],
  ['run sod --steps 1.5', /whole number/],
  ['run sod --until -1', /must be greater than 0/],
  ['run sod --format npz,vtu', /did you mean "vti"/],
  ['run double-mach --paper --cells 8x2', /--paper and --cells/],
  ['run sod --flux curh --set scheme.flux=rusanov', /both set the same key/],
  ['run sod --out bad.yaml', /a file stands where a folder should be/],
  ['resume nowhere', /no run to resume/],
])('%s exits 2 with its cause, and leaves no file', async (line, cause) => {
  write('bad.yaml', 'domain: { x: [0, 1] }\ncels: 4\n');
  const { status, stdout, stderr } = await machstem(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(list('.')).toEqual(['bad.yaml']);
});
