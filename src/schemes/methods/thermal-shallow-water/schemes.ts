// The well-balanced central-upwind scheme of Kurganov, Liu and Zeitlin (2021).

import { max } from 'd3-array';
import { z } from 'zod';
import { type Side, SIDES_ACROSS } from '../../../common/grid.ts';
import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import type { Problem } from '../../../problem/problem.ts';
import { reads } from '../../assembly/bindings.ts';
import { recordOf } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { STEPPERS } from '../../assembly/steppers.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import type { RateScheme, Setting } from '../../forms/lines/space-scheme.ts';
import type { Scheme } from '../../scheme.ts';
import { LAYER_FLUXES, layerScheme } from '../shallow-water/layer-scheme.ts';

const OWN_OPTIONS = {
  dissipationSwitch: z.boolean().default(true).describe('Cut the dissipation across shear layers.'),
};

function fastestRotation({ initial }: Problem): number {
  return max(initial.f, Math.abs) ?? 0;
}

/** A step is at most `cfl` over this, so that it follows the inertial oscillation and any explicit relaxation. */
function explicitRate(problem: Problem): number {
  const isSemiImplicit = STEPPERS[problem.scheme.stepper].explicitForm !== undefined;
  return Math.max(fastestRotation(problem) / 2, isSemiImplicit ? 0 : problem.parameters.relaxation);
}

function thermalScheme(setting: Setting): RateScheme {
  const { problem, scales } = setting;
  const { dissipationSwitch } = optionsOf(problem.scheme, OWN_OPTIONS);
  const opens = (side: Side): boolean =>
    problem.scheme.balanced && problem.boundaries[side]!.some(({ kind }) => kind === 'outflow');
  const scheme = layerScheme(setting, {
    faces: (axis, flags) => [
      shader('methods/thermal-shallow-water/thickness'),
      shader('methods/thermal-shallow-water/lines', {
        ...flags,
        opensBefore: opens(SIDES_ACROSS[axis][0]),
        opensAfter: opens(SIDES_ACROSS[axis][1]),
      }),
      shader('methods/thermal-shallow-water/faces', { ...flags, switches: dissipationSwitch }),
    ],
    change: shader('methods/thermal-shallow-water/change'),
  });
  const forces = recordOf({ f32: { rate: explicitRate(problem) * scales.time } });
  return {
    ...scheme,
    buffers: { ...scheme.buffers, forces },
    stepRule: { source: shader('methods/thermal-shallow-water/step'), bindings: reads('forces') },
  };
}

const finiteVolume: Scheme = {
  systems: ['thermal-shallow-water'],
  method: 'finite-volume',
  // The same as averages to second order, and formulas can then give a jet that is in balance on the grid.
  values: 'points',
  spaceOrder: 2,
  fluxes: LAYER_FLUXES,
  // Heun's method would let inertial oscillations grow.
  steppers: ['ssp-rk3', 'ssp-10-4'],
  cfl: 0.5,
  options: { ...sharedOptions('theta', 'balanced'), ...OWN_OPTIONS },
  takes: ['solids', 'source'],
  objection(problem) {
    if (!problem.symmetry || fastestRotation(problem) === 0) return undefined;
    return { path: ['symmetry'], reason: 'needs f = 0, since a mirror image turns the other way' };
  },
  discretise: (problem, concurrency) => discretiseByLines(problem, concurrency, thermalScheme),
};

export default [finiteVolume];
