// Runs a small kernel on any backend, over an extent whose rows do not fill the lanes.

import { createCpuBackend } from '../../../src/backends/cpu/backend.ts';
import { nodeThreadHost } from '../../../src/node/threads.ts';

const WIDTH = 23;
const HEIGHT = 3;
export const COUNT = WIDTH * HEIGHT;

/** Claims more cores than the machine may have, so that the same tests run everywhere. */
export const roomyHost = () => ({ ...nodeThreadHost(), cores: 8 });

export const cpu = (precision = 'f32', threads = 1) =>
  createCpuBackend({ precision, threads, host: roomyHost() });

export function onePass(text, extent, buffers, { readOnly = [], reduction } = {}) {
  const bound = Object.keys(buffers).filter((name) => name !== reduction?.into);
  const bindings = Object.fromEntries(
    bound.map((buffer) => [buffer, { buffer, access: readOnly.includes(buffer) ? 'read' : 'read_write' }]),
  );
  const sources = [{ name: 'test.wgsl', text }];
  return {
    buffers,
    schedules: { go: [{ label: 'test', sources, entry: 'main', extent, bindings, reduction }] },
  };
}

/** The contents of every buffer after one run. */
export async function runOnce(backend, program) {
  const loaded = await backend.load(program);
  loaded.run('go', 1);
  const contents = {};
  for (const [name, { kind }] of Object.entries(program.buffers)) {
    contents[name] = kind === 'array' ? [...(await loaded.readArray(name))] : await loaded.readRecord(name);
  }
  loaded.dispose();
  return contents;
}

/**
 * `body` sees the invocation's number `i`, an integer `n` from -20 to 20, and `v`, four multiples of a quarter
 * from -4 to 4, on which most arithmetic is exact. It sets `floats[i]`, `ints[i]` or fields of `tally`.
 */
export function sampleProgram(body, declarations = '') {
  const text = `${declarations}
    fn main(at: vec2i) {
      let i = at.y * settings.width + at.x;
      let v = vectors[i];
      let n = numbers[i];
      ${body}
    }`;
  const scatter = (k, range) => ((k * k * 7 + k * 13 + (k >> 2) * 5) % (2 * range + 1)) - range;
  const vectors = Float32Array.from({ length: 4 * COUNT }, (_, k) => scatter(k, 16) / 4);
  const buffers = {
    settings: {
      kind: 'record',
      fields: { width: 'i32', three: 'i32', half: 'f32', flags: 'u32' },
      initial: { width: WIDTH, three: 3, half: 0.5, flags: 0x80000005 },
    },
    vectors: { kind: 'array', element: 'vec4f', length: COUNT, initial: vectors },
    numbers: {
      kind: 'array',
      element: 'i32',
      length: COUNT,
      initial: Int32Array.from({ length: COUNT }, (_, k) => scatter(k, 20)),
    },
    floats: { kind: 'array', element: 'vec4f', length: COUNT },
    ints: { kind: 'array', element: 'i32', length: COUNT },
    bins: { kind: 'array', element: 'atomic<i32>', length: 8 },
    tally: {
      kind: 'record',
      fields: { a: 'atomic<u32>', b: 'atomic<u32>', c: 'atomic<i32>', level: 'f32', step: 'u32' },
    },
  };
  return onePass(text, [WIDTH, HEIGHT], buffers, { readOnly: ['settings', 'vectors', 'numbers'] });
}

/** WGSL lets a GPU ignore the sign of zero. */
export const outputsOf = ({ floats, ints, bins, tally }) => ({
  floats: floats.map((x) => x + 0),
  ints,
  bins,
  tally,
});
