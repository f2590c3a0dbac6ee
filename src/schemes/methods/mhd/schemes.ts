import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { onlyIf, type Scheme, unless } from '../../scheme.ts';
import { objectionToMonopoles } from './monopoles.ts';
import { MHD_OPTIONS, pccuScheme } from './pccu.ts';

const pccu: Scheme = {
  systems: ['mhd'],
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: 2,
  fluxes: ['lcd', 'hll'],
  steppers: ['ssp-rk3', 'ssp-rk2', 'ssp-10-4'],
  cfl: 0.25,
  options: { ...sharedOptions('theta', 'interpolation', 'sampling', 'positivity'), ...MHD_OPTIONS },
  takes: ['solids', 'source'],
  idle: ({ interpolation }) =>
    onlyIf(interpolation === 'characteristic', 'with characteristic interpolation', 'positivity'),
  conflicts: (settings, dimensions) =>
    unless(
      dimensions === 2 || optionsOf(settings, MHD_OPTIONS).divergenceFree,
      'divergenceFree',
      'applies only in 2-D; in 1-D the field has no divergence',
    ),
  objection: objectionToMonopoles,
  fields: (_, dimensions) => (dimensions === 2 ? ['divergence'] : []),
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, pccuScheme),
};

export default [pccu];
