import { sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { GAS_FLUX_OPTIONS, GAS_FLUXES, idleFluxOptions } from '../../parts/gas-fluxes.ts';
import { withViscosity } from '../../parts/viscosity/viscosity.ts';
import { type Scheme, unless } from '../../scheme.ts';
import { fullyDiscreteScheme } from './fully-discrete.ts';
import { semiDiscreteScheme } from './semi-discrete.ts';

const PLANE_FLUXES = [...new Set(['central-upwind', ...GAS_FLUXES, 'hll', 'lax-friedrichs'])];
/** Kurganov and Petrova (2000) give these for one dimension alone. */
export const ONE_DIMENSIONAL_FLUXES = ['half-diffusion', 'sharp-contact'];

/** Under the spread rule, the largest Courant number for which positivity is proved. */
const PROVABLE_CFL = 0.5;

export const semiDiscrete: Scheme = {
  systems: ['euler'],
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: 2,
  fluxes: [...PLANE_FLUXES, ...ONE_DIMENSIONAL_FLUXES],
  steppers: ['ssp-rk2', 'ssp-rk3', 'ssp-10-4'],
  cfl: ({ stepRule }) => (stepRule === 'spread' ? PROVABLE_CFL : 0.475),
  options: { ...GAS_FLUX_OPTIONS, ...sharedOptions('theta', 'sampling', 'stepRule', 'movingFrame') },
  takes: ['solids', 'tracers', 'source', 'viscosity'],
  idle: idleFluxOptions,
  conflicts: ({ flux }, dimensions) =>
    unless(
      dimensions === 1 || !ONE_DIMENSIONAL_FLUXES.includes(flux),
      'flux',
      `${flux} is for 1-D cases; in 2-D the finite-volume method takes ${PLANE_FLUXES.join(', ')}`,
    ),
  objection({ system, parameters, scheme }) {
    if (scheme.stepRule !== 'spread' || !system.isViscous?.(parameters)) return undefined;
    return {
      path: ['scheme', 'stepRule'],
      reason: 'spread knows of no viscosity or heat conduction; choose courant',
    };
  },
  discretise: (problem, concurrency) =>
    discretiseByLines(problem, concurrency, (setting) =>
      withViscosity(setting, semiDiscreteScheme(setting), 2),
    ),
};

const fullyDiscrete: Scheme = {
  systems: ['euler'],
  method: 'fully-discrete',
  values: 'averages',
  // Of second order, but for smooth changes of density in subsonic gas, which it steepens like contacts.
  spaceOrder: 1,
  fluxes: ['sharp-contact'],
  steppers: ['one-stage'],
  cfl: 0.475,
  options: sharedOptions('positivity', 'theta', 'sampling', 'movingFrame'),
  takes: ['solids', 'tracers', 'source'],
  conflicts: ({ cfl }, dimensions) => [
    ...unless(
      dimensions === 1,
      'method',
      'fully-discrete is for 1-D cases; in 2-D choose aweno or finite-volume',
    ),
    ...unless(
      cfl < 0.5,
      'cfl',
      `must be under 0.5 with fully-discrete, or the fans of neighbouring faces meet; it is ${cfl}`,
    ),
  ],
  // Its half step knows of no sources, so they would be of first order in time.
  objection({ system, parameters, source, damping }) {
    if (!system.hasSource?.(parameters) && Object.keys({ ...source, ...damping }).length === 0)
      return undefined;
    const reason = 'fully-discrete takes no gravity or source terms; choose aweno or finite-volume';
    return { path: ['scheme', 'method'], reason };
  },
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, fullyDiscreteScheme),
};

export default [semiDiscrete, fullyDiscrete];
