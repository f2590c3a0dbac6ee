import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { fieldsByAxis } from '../../parts/hybrids.ts';
import { onlyIf, type Scheme } from '../../scheme.ts';
import { BLEND_OPTIONS, hybridScheme, wenoScheme } from './passes.ts';

const weno: Scheme = {
  systems: ['relativistic'],
  method: 'weno',
  values: 'points',
  spaceOrder: 5,
  fluxes: ['lax-friedrichs'],
  steppers: ['ssp-rk3', 'ssp-10-4'],
  cfl: 0.4,
  options: sharedOptions('positivity', 'weights'),
  takes: ['solids', 'source'],
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, wenoScheme),
};

const compact: Scheme = {
  ...weno,
  method: 'compact-weno',
  options: { ...weno.options, ...BLEND_OPTIONS },
  idle(settings) {
    const { smoothThreshold, compactShare } = optionsOf(settings, BLEND_OPTIONS);
    return [
      ...onlyIf(compactShare > 0, 'with compactShare above zero', 'smoothThreshold', 'noiseLevel'),
      ...onlyIf(smoothThreshold > 0, 'with smoothThreshold above zero', 'noiseLevel'),
    ];
  },
  fields: (_, dimensions) => fieldsByAxis('compactShare', dimensions),
  discretise: (problem, concurrency) =>
    discretiseByLines(problem, concurrency, (setting) => hybridScheme(setting, concurrency)),
};

export default [compact, weno];
