import { z } from 'zod';
import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import { shader } from '../../assembly/shaders.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { withViscosity } from '../../parts/viscosity/viscosity.ts';
import { wenoTracerSources } from '../../parts/weno.ts';
import type { Scheme } from '../../scheme.ts';
import {
  FORCING_OPTIONS,
  idleForcing,
  objectionToForcing,
  withForcing,
} from '../compressible-turbulence/forcing.ts';
import { splitFlux, splittingConflicts, SPLITTINGS, wenoReach } from './parts.ts';

const WENO_OPTIONS = {
  wenoOrder: z.literal([5, 7]).default(5).describe('With weno: the order of the reconstruction.'),
};

const weno: Scheme = {
  systems: ['euler'],
  method: 'weno',
  values: 'points',
  spaceOrder: (settings) => optionsOf(settings, WENO_OPTIONS).wenoOrder,
  fluxes: SPLITTINGS,
  steppers: ['ssp-rk3', 'ssp-10-4'],
  cfl: 0.45,
  options: {
    ...sharedOptions('positivity', 'weights', 'interpolation', 'movingFrame'),
    ...WENO_OPTIONS,
    ...FORCING_OPTIONS,
  },
  takes: ['solids', 'tracers', 'source', 'viscosity'],
  idle: idleForcing,
  objection: objectionToForcing,
  conflicts: splittingConflicts,
  discretise(problem, concurrency) {
    const { wenoOrder } = optionsOf(problem.scheme, WENO_OPTIONS);
    const { positivity } = problem.scheme;
    const flags = { positivity, solids: problem.solid !== undefined, seventhOrder: wenoOrder === 7 };
    const sources = {
      system: [
        ...splitFlux(problem, wenoOrder),
        shader('faces/positivity'),
        shader('methods/flux-split/face', flags),
      ],
      tracers: wenoTracerSources(problem),
    };
    const faces = { faceSources: (kind: keyof typeof sources) => sources[kind] };
    return discretiseByLines(
      problem,
      concurrency,
      (setting) => withForcing(setting, withViscosity(setting, faces, 6)),
      wenoReach(wenoOrder),
    );
  },
};

export default [weno];
