// WGSL promises less than the backends here deliver. This is what kernels must do on a GPU that takes its liberties.

import { expect, it } from 'vitest';
import { shader } from '../../src/schemes/assembly/shaders.ts';
import { engineFor } from '../support/engines.ts';

it('a multiple leaves no remainder, even where division goes by the reciprocal', async () => {
  const { name, text } = shader('common/formulas');
  const loose = text.replace('x / period', 'x * (1.0 / period)');
  expect(loose).not.toBe(text);
  const entry = 'fn divide(at: vec2i) { rests[at.x] = formula_mod(f32(at.x + 1), f32(at.x + 1)); }';
  const pass = {
    label: 'divide',
    entry: 'divide',
    sources: [
      { name, text: loose },
      { name: 'test', text: entry },
    ],
    extent: [100, 1],
    bindings: { rests: { buffer: 'rests', access: 'read_write' } },
  };
  const buffers = {
    rests: { kind: 'array', element: 'f32', length: 100, initial: new Float32Array(100).fill(1) },
  };
  const loaded = await (await engineFor('cpu-f32')).load({ buffers, schedules: { step: [pass] } });
  loaded.run('step', 1);
  expect(await loaded.readArray('rests')).toEqual(new Float32Array(100));
});
