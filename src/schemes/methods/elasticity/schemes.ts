// The low-dissipation central-upwind scheme of Kurganov, Liu, Pollack and Xin (2024).

import { z } from 'zod';
import { OPTIONS, optionsOf } from '../../../problem/options.ts';
import { reads } from '../../assembly/bindings.ts';
import { limiterRecord } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { ghostKernel, hasGivenStates } from '../../forms/lines/ghosts.ts';
import type { FaceScheme, Setting } from '../../forms/lines/space-scheme.ts';
import type { Scheme } from '../../scheme.ts';
import { objectionToCutLayers } from './cut-layers.ts';

const OWN_OPTIONS = {
  slopes: z
    .enum(['continuous', 'conserved'])
    .default('continuous')
    .describe('With elasticity: limit stress and velocity, or strain and momentum.'),
};

function elasticFaces(setting: Setting): FaceScheme {
  const { problem } = setting;
  const { scheme } = problem;
  const flags = {
    continuous: optionsOf(scheme, OWN_OPTIONS).slopes === 'continuous',
    lowDissipation: scheme.flux === 'low-dissipation',
    givenSides: hasGivenStates(problem),
    solids: problem.solid !== undefined,
  };
  const marks = shader('methods/elasticity/on-face');
  return {
    faceSources: () => [
      shader('fluxes/dissipation'),
      shader('methods/finite-volume/slopes'),
      marks,
      shader('methods/elasticity/faces', flags),
    ],
    faceBindings: reads('limiter'),
    buffers: { limiter: limiterRecord(problem) },
    stagePasses: (stage) =>
      flags.givenSides
        ? [
            ghostKernel(setting, stage, {
              entry: 'give_face',
              layers: 1,
              sources: [marks, shader('methods/elasticity/given-sides')],
            }),
          ]
        : [],
  };
}

const lowDissipation: Scheme = {
  systems: ['elasticity', 'exponential-elasticity'],
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: 2,
  fluxes: ['low-dissipation', 'central-upwind'],
  steppers: ['ssp-rk3', 'ssp-rk2', 'ssp-10-4'],
  cfl: 0.5,
  options: { theta: OPTIONS.theta.default(2), sampling: OPTIONS.sampling, ...OWN_OPTIONS },
  takes: ['solids', 'source', 'sides that become periodic'],
  objection: objectionToCutLayers,
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, elasticFaces),
};

export default [lowDissipation];
