// The path-conservative central-upwind schemes of Chu, Kurganov, Mohammadian and Zheng (2023).

import { sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { objectionToMirrors } from '../../parts/no-mirrors.ts';
import type { Scheme } from '../../scheme.ts';
import { FIFTH_ORDER_GHOSTS, fifthOrderScheme, secondOrderScheme } from './passes.ts';
import { VISCOSITY_OPTIONS } from './viscosity.ts';

const NO_MIRRORS = {
  symmetry: 'traffic runs one way, so it has no mirror image',
  wall: 'traffic does not reflect from a wall; a closed road is the state { rho: rhoMax, u: 0 }',
};

const SHARED = {
  systems: [
    'traffic-arz',
    'traffic-arz-conservative',
    'traffic-zhang-1998',
    'traffic-zhang-1998-conservative',
    'traffic-zhang-2003',
  ],
  fluxes: ['central-upwind', 'hll'],
  cfl: 0.5,
  takes: ['source'],
  objection: (problem) => objectionToMirrors(problem, NO_MIRRORS),
} satisfies Partial<Scheme>;

const aweno: Scheme = {
  ...SHARED,
  method: 'aweno',
  values: 'points',
  spaceOrder: 5,
  steppers: ['ssp-rk3', 'ssp-10-4'],
  options: { ...sharedOptions('positivity', 'weights', 'interpolation'), ...VISCOSITY_OPTIONS },
  discretise: (problem, concurrency) =>
    discretiseByLines(problem, concurrency, fifthOrderScheme, FIFTH_ORDER_GHOSTS),
};

const finiteVolume: Scheme = {
  ...SHARED,
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: 2,
  steppers: ['ssp-rk3', 'ssp-rk2', 'ssp-10-4'],
  options: sharedOptions('positivity', 'theta', 'sampling'),
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, secondOrderScheme),
};

export default [aweno, finiteVolume];
