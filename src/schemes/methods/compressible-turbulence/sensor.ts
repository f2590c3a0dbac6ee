// The passes that find the shock region. The method is in shaders/methods/compressible-turbulence/sensor.wgsl.

import { z } from 'zod';
import { optionsOf } from '../../../problem/options.ts';
import { type BufferSpec, type Pass, REDUCED } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { framed } from '../../assembly/layout.ts';
import { recordOf } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type Setting, withSum } from '../../forms/lines/space-scheme.ts';
import { WENO_REGION } from '../../parts/hybrids.ts';
import { boxFlags } from './box.ts';

export const SENSOR_OPTIONS = {
  wenoRegion: WENO_REGION,
  shockThreshold: z
    .number()
    .gte(0)
    .default(3)
    .describe('A shock is where the compression exceeds its root mean square so many times.'),
  margin: z
    .int()
    .gte(0)
    .lte(32)
    .default(6)
    .describe('The shock region reaches so many cells beyond a shock.'),
};

/** Its passes fill `weno_region`, ghost cells too, from `state` with its ghost cells filled. */
export function shockSensor(setting: Setting): { buffers: Record<string, BufferSpec>; passes: Pass[] } {
  const { problem, layout } = setting;
  const { wenoRegion, shockThreshold, margin } = optionsOf(problem.scheme, SENSOR_OPTIONS);
  const flags = boxFlags(setting);
  const sources = (measures: boolean): Pass['sources'] => [
    shader('methods/compressible-turbulence/box', flags),
    shader('methods/compressible-turbulence/sensor', { ...flags, measures }),
  ];
  const field: BufferSpec = { kind: 'array', element: 'f32', length: layout.length };
  const measure = kernel(setting, {
    entry: 'measure_dilatation',
    extent: [problem.grid.nx, problem.grid.ny],
    sources: sources(true),
    bindings: { ...reads({ input: 'state' }), ...writes('dilatation') },
  });
  const mark = kernel(setting, {
    entry: 'mark_shock_region',
    extent: framed(problem.grid, layout.ghosts),
    sources: sources(false),
    bindings: { ...reads('clock', 'sensor', 'dilatation', 'squared_dilatation'), ...writes('weno_region') },
  });
  return {
    buffers: {
      sensor: recordOf({
        i32: {
          detects: Number(wenoRegion === 'detected'),
          everywhere: Number(wenoRegion === 'everywhere'),
          margin,
        },
        f32: { threshold: shockThreshold },
      }),
      dilatation: field,
      squared_dilatation: REDUCED,
      weno_region: field,
    },
    passes: [withSum(measure, 'squared_dilatation'), mark],
  };
}
