// What every backend promises to a Program, whatever the physics.

import { describe, expect, it } from 'vitest';
import { engineFor, PROGRAM_BACKENDS } from '../support/engines.ts';

const source = (text) => [{ name: 'test.wgsl', text }];

function countingProgram(width, height, operation) {
  const text = `
    fn visit(at: vec2i) -> vec4f {
      let index = at.y * ${width} + at.x;
      cells[index] += vec2f(f32(at.x), f32(at.y)) * settings.factor;
      atomicAdd(&tally.visits, 1u);
      return vec4f(1.0, f32(at.x), f32(at.y), -1.0 - f32(at.x));
    }`;
  return {
    buffers: {
      cells: { kind: 'array', element: 'vec2f', length: width * height },
      settings: {
        kind: 'record',
        fields: { spare: 'i32', factor: 'f32' },
        initial: { spare: -7, factor: 1 },
      },
      tally: { kind: 'record', fields: { visits: 'atomic<u32>' } },
      result: { kind: 'array', element: 'vec4f', length: 1 },
    },
    schedules: {
      step: [
        {
          label: 'visit',
          sources: source(text),
          entry: 'visit',
          extent: [width, height],
          bindings: {
            cells: { buffer: 'cells', access: 'read_write' },
            settings: { buffer: 'settings', access: 'read' },
            tally: { buffer: 'tally', access: 'read_write' },
          },
          reduction: { operation, into: 'result' },
        },
      ],
    },
  };
}

describe.each(PROGRAM_BACKENDS)('%s', (name) => {
  it('visits each invocation of a ragged extent once, and keeps calls in order', async () => {
    const loaded = await (await engineFor(name)).load(countingProgram(37, 19, 'sum'));
    loaded.run('step', 2);
    const early = loaded.readRecord('tally');
    loaded.writeRecord('settings', { factor: 10 });
    loaded.run('step', 1);
    expect(await early).toEqual({ visits: 2 * 37 * 19 });
    expect(await loaded.readRecord('settings')).toEqual({ spare: -7, factor: 10 });
    const expected = Array.from({ length: 37 * 19 }, (_, cell) => [
      12 * (cell % 37),
      12 * Math.floor(cell / 37),
    ]);
    expect([...(await loaded.readArray('cells'))]).toEqual(expected.flat());
    expect([...(await loaded.readArray('result'))]).toEqual([703, 703 * 18, 703 * 9, -703 * 19]);
    loaded.dispose();
  });

  it('reduces negative values too, over more workgroups than one dimension of a dispatch holds', async () => {
    const loaded = await (await engineFor(name)).load(countingProgram(2049, 2048, 'max'));
    loaded.run('step', 1);
    expect([...(await loaded.readArray('result'))]).toEqual([1, 2048, 2047, -1]);
    expect(await loaded.readRecord('tally')).toEqual({ visits: 2049 * 2048 });
    loaded.dispose();
  });

  it('names the file and line of a mistake in a shader', async () => {
    const program = countingProgram(1, 1, 'max');
    program.schedules.step[0].sources = source('fn visit(at: vec2i) -> vec4f {\n  return missing;\n}');
    await expect((await engineFor(name)).load(program)).rejects.toThrow(/test\.wgsl:2\b.*missing/);
  });
});
