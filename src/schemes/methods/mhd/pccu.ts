// The passes of the locally divergence-free path-conservative central-upwind schemes. The method is in shaders/methods/mhd/.

import { z } from 'zod';
import { optionsOf } from '../../../problem/options.ts';
import type { Pass } from '../../../program/program.ts';
import { FIELD_GRADIENT } from '../../../systems/mhd/fields.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { framed } from '../../assembly/layout.ts';
import { scaleOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type RateScheme, type Setting } from '../../forms/lines/space-scheme.ts';
import { splitFaces } from '../../parts/split-faces.ts';
import { withFieldSlope } from './field-slope.ts';

export const MHD_OPTIONS = {
  divergenceFree: z
    .boolean()
    .default(true)
    .describe('With mhd: give the field slopes that have no divergence within each cell.'),
};

export function pccuScheme(setting: Setting): RateScheme {
  const { problem, layout, scales } = setting;
  const { grid, scheme } = problem;
  const flags = {
    ...optionsOf(scheme, MHD_OPTIONS),
    twoDimensional: grid.dimensions === 2,
    solids: problem.solid !== undefined,
    characteristic: scheme.interpolation === 'characteristic',
    waveByWave: scheme.flux === 'lcd',
    positivity: scheme.positivity,
  };
  const faces = splitFaces(setting, {
    sources: [shader('methods/mhd/waves'), shader('methods/mhd/face', flags)],
    bindings: flags.twoDimensional ? reads('slopes') : {},
  });
  const rate: RateScheme['rate'] = () => ({
    ...faces.rate,
    sources: [...faces.rate.sources, shader('methods/mhd/rate')],
  });
  // In 1-D the normal field is level, and has no slope to correct.
  if (!flags.twoDimensional) return { rate, buffers: faces.buffers, stagePasses: faces.passes };

  const slopePass = (entry: string, layers: number, input: string): Pass =>
    kernel(setting, {
      entry,
      extent: framed(grid, layers),
      sources: [shader('methods/finite-volume/slopes'), shader('methods/mhd/slopes', flags)],
      bindings: { ...reads('clock', 'limiter', { input }), ...writes('slopes', 'divergence') },
    });
  return {
    rate,
    corners: true,
    buffers: {
      ...faces.buffers,
      slopes: { kind: 'array', element: 'vec4f', length: layout.length },
      divergence: { kind: 'array', element: 'f32', length: layout.length },
    },
    stagePasses: (stage) => [slopePass('find_slopes', 1, stage.input), ...faces.passes(stage)],
    startingArrays: (conserved) => withFieldSlope(problem, conserved),
    shown: [{ buffer: 'divergence', names: ['divergence'], scales: [scaleOf(FIELD_GRADIENT, scales)] }],
    beforeShowing: [slopePass('measure_divergence', 0, 'state')],
  };
}
