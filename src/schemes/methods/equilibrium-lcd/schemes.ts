// The well-balanced A-WENO scheme of Chu, Kurganov, Na, Wang and Xin, which interpolates equilibrium variables.

import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { type Scheme, type SteadyStates, unless } from '../../scheme.ts';
import { CHANNEL_OPTIONS, EQUILIBRIUM_GHOSTS, equilibriumScheme, hasFriction } from './passes.ts';
import { HYDROSTATIC } from './steady/hydrostatic.ts';
import { CHANNEL, NOZZLE, TWO_LAYERS } from './steady/models.ts';
import { steadyStreams } from './steady/streams.ts';

const OPTIONS = sharedOptions('interpolation', 'balanced', 'positivity');

function schemeFor(system: string, steadyStates: SteadyStates, fluxes = ['hll', 'central-upwind']): Scheme {
  return {
    systems: [system],
    method: 'aweno',
    values: 'points',
    spaceOrder: 5,
    fluxes,
    steppers: ['ssp-rk3', 'ssp-10-4'],
    cfl: 0.5,
    options: OPTIONS,
    takes: ['source'],
    steadyStates,
    discretise: (problem, concurrency) =>
      discretiseByLines(problem, concurrency, equilibriumScheme, EQUILIBRIUM_GHOSTS),
  };
}

const shallowWater: Scheme = {
  ...schemeFor('shallow-water', steadyStreams(CHANNEL)),
  conflicts: (_, dimensions) =>
    unless(dimensions === 1, 'method', 'aweno is for 1-D shallow water; in 2-D choose finite-volume'),
  options: { ...OPTIONS, ...CHANNEL_OPTIONS },
  objection(problem) {
    if (problem.initial.h.includes(0))
      return {
        path: ['scheme', 'method'],
        reason: 'aweno needs water in every cell; for dry land choose finite-volume',
      };
    const isOpen = Object.values(problem.boundaries).some((rules) =>
      rules.some(({ kind }) => kind === 'outflow'),
    );
    if (!optionsOf(problem.scheme, CHANNEL_OPTIONS).frictionBeyond || (isOpen && hasFriction(problem)))
      return undefined;
    return { path: ['scheme', 'frictionBeyond'], reason: 'applies only with friction and an outflow side' };
  },
};

export default [
  schemeFor('nozzle', steadyStreams(NOZZLE)),
  shallowWater,
  schemeFor('two-layer', steadyStreams(TWO_LAYERS)),
  schemeFor('euler-gravity', HYDROSTATIC, ['lcd']),
];
