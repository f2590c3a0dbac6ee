// Calls a system's own WGSL on states that a test chooses.

import { reads, writes } from '../../src/schemes/assembly/bindings.ts';
import { layoutOf } from '../../src/schemes/assembly/layout.ts';
import { gridRecord, parameterRecord } from '../../src/schemes/assembly/records.ts';
import { planesOf } from '../../src/schemes/assembly/system-sources.ts';
import { kernel } from '../../src/schemes/forms/lines/space-scheme.ts';
import { engineFor } from './engines.ts';

const UNSCALED = { density: 1, velocity: 1, length: 1, time: 1, tracers: [] };

/**
 * Each sample is a list of states, which the WGSL knows as `a`, `b`, `c`… and each of `results` is an expression of
 * type `State` in them. `before` are statements, and `sources` and `records` whatever else they need. Gives, for each
 * sample, the components of each result.
 */
export async function pointwise(problem, samples, results, options = {}) {
  const { before = '', sources = [], records = {}, on = 'cpu-f64' } = options;
  const planes = planesOf(problem);
  const width = 4 * planes;
  const eachPlane = (write) => Array.from({ length: planes }, (_, plane) => write(plane));
  const place = (count, index, plane) => `(at.x * ${count} + ${index}) * ${planes} + ${plane}`;
  const inputs = samples[0].map(
    (_, index, { length }) =>
      `let ${'abcdefgh'[index]} = State(${eachPlane((plane) => `samples[${place(length, index, plane)}]`).join(', ')});`,
  );
  const outputs = results.flatMap((result, index) =>
    eachPlane((plane) => `results[${place(results.length, index, plane)}] = plane_of(${result}, ${plane});`),
  );
  const text = ['fn probe(at: vec2i) {', ...inputs, before, ...outputs, '}'].join('\n');
  const layout = layoutOf(problem.grid, 3);
  const probe = kernel(
    { problem, layout, scales: UNSCALED, stripHeight: 1 },
    {
      entry: 'probe',
      extent: [samples.length, 1],
      sources: [...sources, { name: 'probe', text }],
      bindings: { ...reads('samples', ...Object.keys(records)), ...writes('results') },
    },
  );
  const initial = Float64Array.from(
    samples.flat().flatMap((state) => Array.from({ length: width }, (_, index) => state[index] ?? 0)),
  );
  const engine = await engineFor(on);
  const loaded = await engine.load({
    buffers: {
      grid: gridRecord(problem, layout, UNSCALED, 1),
      parameters: parameterRecord(problem, UNSCALED),
      ...records,
      samples: { kind: 'array', element: 'vec4f', length: initial.length / 4, initial },
      results: { kind: 'array', element: 'vec4f', length: samples.length * results.length * planes },
    },
    schedules: { probe: [probe] },
  });
  loaded.run('probe', 1);
  const values = await loaded.readArray('results');
  loaded.dispose();
  return samples.map((_, sample) =>
    results.map((_, index) => {
      const start = (sample * results.length + index) * width;
      return [...values.subarray(start, start + width)];
    }),
  );
}
