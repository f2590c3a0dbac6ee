// The two-point fluxes for the Euler equations that both A-WENO and finite volumes take.

import { type SchemeSettings, sharedOptions } from '../../problem/options.ts';
import { onlyIf, type SettingFault } from '../scheme.ts';

export const GAS_FLUXES = ['curh', 'adaptive-central', 'central-upwind', 'rusanov', 'lcd', 'hllc'];

export const GAS_FLUX_OPTIONS = sharedOptions(
  'positivity',
  'acousticFloor',
  'smoothReduction',
  'referenceLength',
);

export function idleFluxOptions({ flux, smoothReduction }: SchemeSettings): SettingFault[] {
  return [
    ...onlyIf(
      flux === 'curh',
      `to the curh flux, and the flux is ${flux}`,
      'acousticFloor',
      'smoothReduction',
    ),
    ...onlyIf(
      flux === 'adaptive-central' || smoothReduction,
      'to the adaptive-central flux, or to curh with smoothReduction',
      'referenceLength',
    ),
  ];
}
