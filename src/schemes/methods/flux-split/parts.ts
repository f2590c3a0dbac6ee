// Flux-split finite-difference WENO, as sources that the pure method and the hybrids share.

import type { SchemeSettings } from '../../../problem/options.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SourceFile } from '../../../program/program.ts';
import { shader } from '../../assembly/shaders.ts';
import { lifted } from '../../assembly/state-type.ts';
import { planesOf } from '../../assembly/system-sources.ts';
import { fluxPieces } from '../../parts/two-point-flux.ts';
import { wenoSources } from '../../parts/weno.ts';
import { type SettingFault, unless } from '../../scheme.ts';

export type WenoOrder = 5 | 7;

/** The splitting's speed: the fastest wave on the grid, the fastest on the stencil, or each wave's own there. */
export const SPLITTINGS = ['lax-friedrichs', 'rusanov', 'lcd'];

export function splittingConflicts({ flux, interpolation }: SchemeSettings): SettingFault[] {
  return unless(
    flux !== 'lcd' || interpolation === 'characteristic',
    'flux',
    'lcd splits the flux wave by wave, so it needs interpolation: characteristic',
  );
}

/** The layers of ghost cells that a face's points reach. */
export function wenoReach(order: WenoOrder): number {
  return (order + 1) / 2;
}

/** Defines `weno_excess(points, fluxes, speeds)` and its pieces, by the case's `weights` and `interpolation`. */
export function splitReconstruction(problem: Problem, order: WenoOrder): SourceFile[] {
  const { weights, interpolation } = problem.scheme;
  return [
    ...wenoSources(problem),
    shader(`methods/flux-split/weno${order}`, { zWeights: weights === 'z' }),
    lifted(planesOf(problem), 'face_rise', order - 1),
    shader('methods/flux-split/split', { characteristic: interpolation === 'characteristic' }),
  ];
}

/**
 * Also defines `load_points(face)`, `fluxes_of(points)` and `weno_flux(points)`, on top of `stencilSources`, for a pass
 * that binds `input`, `clock` and `tally`. `splitting` is one of `SPLITTINGS`.
 */
export function splitFlux(problem: Problem, order: WenoOrder, splitting = problem.scheme.flux): SourceFile[] {
  return [
    ...splitReconstruction(problem, order),
    ...fluxPieces(),
    shader('methods/flux-split/flux', {
      global: splitting === 'lax-friedrichs',
      waveByWave: splitting === 'lcd',
    }),
  ];
}
