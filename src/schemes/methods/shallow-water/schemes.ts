// Second-order central-upwind finite volumes for shallow water, which keep a lake at rest and the depth non-negative.

import { z } from 'zod';
import { axesOf } from '../../../common/grid.ts';
import { isPeriodic } from '../../../problem/boundary.ts';
import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import { shader } from '../../assembly/shaders.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import type { RateScheme, Setting } from '../../forms/lines/space-scheme.ts';
import type { Scheme } from '../../scheme.ts';
import { objectionToDryStart } from './dry-start.ts';
import { LAYER_FLUXES, layerScheme } from './layer-scheme.ts';

const OWN_OPTIONS = {
  periodicBed: z
    .boolean()
    .default(true)
    .describe(
      'The bed repeats across periodic sides. Off, it keeps its slope there, as in an endless channel.',
    ),
};

function hydrostaticScheme(setting: Setting): RateScheme {
  const { problem } = setting;
  const { periodicBed } = optionsOf(problem.scheme, OWN_OPTIONS);
  const scheme = layerScheme(setting, {
    faces: (axis, flags) => [
      shader('fluxes/path-conservative'),
      shader('methods/shallow-water/lines', {
        ...flags,
        continuesBed: !periodicBed && isPeriodic(problem, axis),
      }),
      shader('methods/shallow-water/faces', flags),
    ],
    change: shader('methods/shallow-water/change'),
  });
  return { ...scheme, finishes: true };
}

const finiteVolume: Scheme = {
  systems: ['shallow-water'],
  method: 'finite-volume',
  // The same to second order. The mean depth and bed of a cell that the shore crosses would not make a level lake.
  values: 'points',
  spaceOrder: 2,
  fluxes: LAYER_FLUXES,
  steppers: ['si-rk2', 'ssp-rk2', 'ssp-rk3', 'ssp-10-4'],
  cfl: 0.45,
  options: { ...sharedOptions('theta', 'balanced'), ...OWN_OPTIONS },
  takes: ['solids', 'source'],
  objection(problem) {
    const { periodicBed } = optionsOf(problem.scheme, OWN_OPTIONS);
    if (!periodicBed && !axesOf(problem.grid).some((axis) => isPeriodic(problem, axis)))
      return { path: ['scheme', 'periodicBed'], reason: 'applies only with periodic sides' };
    return objectionToDryStart(problem);
  },
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, hydrostaticScheme),
};

export default [finiteVolume];
