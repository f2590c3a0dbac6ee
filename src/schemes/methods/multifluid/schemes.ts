// The hybrid scheme of Chu and Kurganov (2023) for two fluids. The method is in shaders/methods/multifluid/.

import { sharedOptions } from '../../../problem/options.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { framed } from '../../assembly/layout.ts';
import { shader } from '../../assembly/shaders.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { kernel, type RateScheme, type Setting } from '../../forms/lines/space-scheme.ts';
import { splitFaces } from '../../parts/split-faces.ts';
import type { Scheme } from '../../scheme.ts';

function hybridScheme(setting: Setting): RateScheme {
  const { grid, scheme, source } = setting.problem;
  const flags = {
    twoDimensional: grid.dimensions === 2,
    characteristic: scheme.interpolation === 'characteristic',
    waveByWave: scheme.flux === 'lcd',
    antiDiffusion: scheme.flux === 'central-upwind',
    positivity: scheme.positivity,
    source: Object.keys(source).length > 0,
  };
  const faces = splitFaces(setting, {
    sources: [shader('methods/multifluid/waves'), shader('methods/multifluid/face', flags)],
    bindings: reads('marks'),
  });
  const marking = kernel(setting, {
    entry: 'mark_interface',
    extent: framed(grid, 2),
    sources: [shader('methods/multifluid/marks', flags)],
    bindings: { ...reads({ input: 'state' }), ...writes('marks') },
  });
  return {
    corners: true,
    buffers: { ...faces.buffers, marks: { kind: 'array', element: 'vec2f', length: setting.layout.length } },
    beforePlan: [marking],
    stagePasses: faces.passes,
    rate: ({ last }) => ({
      sources: [...faces.rate.sources, shader('methods/multifluid/update', { ...flags, lastStage: last })],
      bindings: { ...faces.rate.bindings, ...reads('marks') },
    }),
    finishes: true,
    shown: [{ buffer: 'marks', names: ['interface'], scales: [1] }],
    beforeShowing: [marking],
  };
}

const hybrid: Scheme = {
  systems: ['multifluid'],
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: 2,
  fluxes: ['lcd', 'central-upwind', 'hll'],
  steppers: ['ssp-rk3', 'ssp-rk2'],
  cfl: 0.3,
  options: sharedOptions('theta', 'interpolation', 'sampling', 'positivity'),
  takes: ['solids', 'source'],
  objection: ({ damping }) =>
    Object.keys(damping).length > 0
      ? { path: ['damping'], reason: 'would not reach the pressure at the interface; write it as a source' }
      : undefined,
  fields: () => ['interface'],
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, hybridScheme),
};

export default [hybrid];
