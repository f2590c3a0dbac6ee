// The groups of shader files that the traffic schemes' passes are put together from.

import type { Problem } from '../../../problem/problem.ts';
import type { SourceFile } from '../../../program/program.ts';
import { shader } from '../../assembly/shaders.ts';
import { wenoSources } from '../../parts/weno.ts';

export function fluxSources({ scheme }: Problem): SourceFile[] {
  return [
    shader('fluxes/dissipation'),
    shader('fluxes/path-conservative'),
    shader('fluxes/path-quadrature'),
    shader('methods/traffic/curved-path'),
    shader('methods/traffic/faces', { antiDiffusion: scheme.flux === 'central-upwind' }),
  ];
}

/** They read `input` and write `tally`. */
export function interpolationSources(problem: Problem): SourceFile[] {
  const { interpolation, positivity } = problem.scheme;
  return [
    shader('faces/stencil', { alongY: false }),
    ...wenoSources(problem),
    shader(`reconstruction/${interpolation}`),
    shader('reconstruction/within-cell'),
    shader('reconstruction/weno-states', { wide: false }),
    shader('methods/traffic/interpolation', { positivity }),
  ];
}
