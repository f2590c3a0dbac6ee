import { sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { GAS_FLUX_OPTIONS, GAS_FLUXES, idleFluxOptions } from '../../parts/gas-fluxes.ts';
import { withViscosity } from '../../parts/viscosity/viscosity.ts';
import { onlyIf, type Scheme, unless } from '../../scheme.ts';
import { awenoScheme } from './faces.ts';

const aweno: Scheme = {
  systems: ['euler'],
  method: 'aweno',
  values: 'points',
  spaceOrder: 5,
  fluxes: GAS_FLUXES,
  steppers: ['ssp-rk3', 'ssp-10-4'],
  cfl: 0.45,
  options: {
    ...GAS_FLUX_OPTIONS,
    ...sharedOptions('weights', 'interpolation', 'adaptive', 'adaptiveThreshold', 'movingFrame'),
  },
  takes: ['solids', 'tracers', 'source', 'viscosity'],
  idle: (settings) => [
    ...idleFluxOptions(settings),
    ...onlyIf(settings.adaptive, 'with adaptive: true', 'adaptiveThreshold'),
  ],
  conflicts: ({ adaptive, stepper }) =>
    unless(
      !adaptive || stepper === 'ssp-rk3',
      'stepper',
      'adaptive needs ssp-rk3, whose second stage it measures',
    ),
  fields: ({ adaptive }, dimensions) =>
    adaptive ? ['roughness', 'wenoX', 'wenoY'].slice(0, 1 + dimensions) : [],
  discretise: (problem, concurrency) =>
    discretiseByLines(problem, concurrency, (setting) => withViscosity(setting, awenoScheme(setting), 6)),
};

export default [aweno];
