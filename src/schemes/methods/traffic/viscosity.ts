// The buffers and passes of the artificial viscosity. The method is in shaders/methods/traffic/viscosity.wgsl.

import { z } from 'zod';
import { optionsOf } from '../../../problem/options.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Pass } from '../../../program/program.ts';
import { MOMENTUM } from '../../../systems/units.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { recordOf } from '../../assembly/records.ts';
import { scaleOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type RateScheme, type Setting, statesBuffer } from '../../forms/lines/space-scheme.ts';
import { interpolationSources } from './sources.ts';

export const VISCOSITY_OPTIONS = {
  artificialViscosity: z
    .number()
    .gte(0)
    .default(0)
    .describe('With traffic: the strength μ of the artificial viscosity at shocks, a speed over a density.'),
};

export function viscosityOf({ scheme }: Problem): number {
  return optionsOf(scheme, VISCOSITY_OPTIONS).artificialViscosity;
}

export function artificialViscosity(setting: Setting): Omit<RateScheme, 'rate'> {
  const { problem, layout, scales } = setting;
  const { nx } = layout.grid;
  const pass = (entry: string, count: number): Pass =>
    kernel(setting, {
      entry,
      extent: [count, 1],
      sources: [...interpolationSources(problem), shader('methods/traffic/viscosity')],
      bindings: {
        ...reads('clock', 'viscosity', { input: 'state' }),
        ...writes('tally', 'samples', 'residuals', 'earlier'),
      },
    });
  return {
    buffers: {
      viscosity: recordOf({
        f32: { mu: viscosityOf(problem) / scaleOf({ density: -1, velocity: 1 }, scales) },
      }),
      samples: { kind: 'array', element: 'vec2f', length: layout.length },
      residuals: statesBuffer(setting),
      earlier: statesBuffer(setting),
    },
    state: [
      {
        buffer: 'earlier',
        names: ['earlierVehicles', 'earlierOutflow', 'earlierStep'],
        scales: [scales.density * scales.length, scaleOf(MOMENTUM, scales), scales.time],
      },
    ],
    beforePlan: [pass('sample_face', nx + 2), pass('weigh_residual', nx)],
    afterStep: [pass('remember_step', nx)],
  };
}
