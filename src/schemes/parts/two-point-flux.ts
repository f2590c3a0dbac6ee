import type { SchemeSettings } from '../../problem/options.ts';
import type { SourceFile } from '../../program/program.ts';
import { shader } from '../assembly/shaders.ts';

/** What a flux's file needs besides the pieces that all have. */
const NEEDS: Readonly<Record<string, string>> = {
  curh: 'jumps',
  'adaptive-central': 'jumps',
  lcd: 'wave-by-wave',
};

/** The pieces that fluxes are composed from, on top of shaders/faces/stencil.wgsl and frame.wgsl. */
export function fluxPieces(): SourceFile[] {
  return [shader('fluxes/dissipation'), shader('fluxes/common')];
}

/** Defines `two_point_flux`, on top of `fluxPieces`. */
export function twoPointFlux({ flux, acousticFloor, smoothReduction }: SchemeSettings): SourceFile[] {
  const files = [...(flux in NEEDS ? [NEEDS[flux]] : []), flux];
  return files.map((file) => shader(`fluxes/${file}`, { acousticFloor, smoothReduction }));
}
