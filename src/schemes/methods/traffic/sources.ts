// The groups of shader files that the traffic schemes' passes are put together from.

import type { Problem } from '../../../problem/problem.ts';
import type { SourceFile } from '../../../program/program.ts';
import { shader } from '../../assembly/shaders.ts';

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
export function interpolationSources({ scheme }: Problem): SourceFile[] {
  return [
    shader('faces/stencil', { alongY: false }),
    ...['weno', `weights-${scheme.weights}`, scheme.interpolation, 'within-cell'].map((name) =>
      shader(`reconstruction/${name}`),
    ),
    shader('reconstruction/weno-states', { wide: false }),
    shader('methods/traffic/interpolation', { positivity: scheme.positivity }),
  ];
}
