// The passes of the two traffic schemes. The methods are in shaders/methods/traffic/.

import { isPeriodic } from '../../../problem/boundary.ts';
import type { Pass } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { limiterRecord } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import {
  kernel,
  type PlacedStage,
  type RateScheme,
  type Setting,
  statesBuffer,
} from '../../forms/lines/space-scheme.ts';
import { withStiffStep } from '../../parts/stiff-step.ts';
import { fluxSources, interpolationSources } from './sources.ts';
import { artificialViscosity, viscosityOf } from './viscosity.ts';

/** Three for the interpolation, two for the correction, and one to see what a neighbour can afford to lose. */
export const FIFTH_ORDER_GHOSTS = 6;
/** As shaders/methods/traffic/faces.wgsl numbers them. */
const ITEMS_OF_A_FACE = { secondOrder: 4, fifthOrder: 7 };

type Parts = Omit<RateScheme, 'rate'>;

/** Over the faces of the grid, and so many more beyond each end. */
function facePass(
  setting: Setting,
  stage: PlacedStage,
  beyond: number,
  { entry, sources, bindings }: Pick<Pass, 'entry' | 'sources' | 'bindings'>,
): Pass {
  return kernel(setting, {
    entry,
    extent: [setting.layout.grid.nx + 1 + 2 * beyond, 1],
    sources: [...fluxSources(setting.problem), ...sources],
    bindings: { ...reads('clock', { input: stage.input }), ...writes('faces'), ...bindings },
  });
}

function trafficScheme(setting: Setting, order: keyof typeof ITEMS_OF_A_FACE, parts: Parts): RateScheme {
  const { problem } = setting;
  const relaxes = Boolean(problem.system.hasSource?.(problem.parameters));
  const viscous = viscosityOf(problem) > 0;
  const flags = { fifthOrder: order === 'fifthOrder', positivity: problem.scheme.positivity, relaxes };
  const sources = [...fluxSources(problem), shader('methods/traffic/rate', flags)];
  const scheme: RateScheme = {
    ...parts,
    buffers: { ...parts.buffers, faces: statesBuffer(setting, ITEMS_OF_A_FACE[order]) },
    rate: () => ({ sources, bindings: reads('faces') }),
  };
  if (!relaxes && !viscous) return scheme;
  return withStiffStep(setting, scheme, {
    sources: [shader('methods/traffic/stiffness', { viscous, relaxes })],
    bindings: reads('state', viscous ? 'residuals' : {}),
  });
}

export function secondOrderScheme(setting: Setting): RateScheme {
  return trafficScheme(setting, 'secondOrder', {
    buffers: { limiter: limiterRecord(setting.problem) },
    stagePasses: (stage) => [
      facePass(setting, stage, 1, {
        entry: 'reconstruct_face',
        sources: [
          shader('methods/finite-volume/slopes'),
          shader('methods/traffic/face-pass'),
          shader('methods/traffic/second-order'),
        ],
        bindings: reads('limiter'),
      }),
    ],
  });
}

export function fifthOrderScheme(setting: Setting): RateScheme {
  const { problem } = setting;
  const viscous = viscosityOf(problem) > 0;
  const ring = isPeriodic(problem, 'x');
  return trafficScheme(setting, 'fifthOrder', {
    ...(viscous && artificialViscosity(setting)),
    stagePasses: (stage) => [
      facePass(setting, stage, 3, {
        entry: 'interpolate_face',
        sources: [
          ...interpolationSources(problem),
          shader('methods/traffic/face-pass'),
          shader('methods/traffic/fifth-order'),
        ],
        bindings: writes('tally'),
      }),
      facePass(setting, stage, 1, {
        entry: 'correct_face',
        sources: [shader('fluxes/corrections'), shader('methods/traffic/correct', { viscous, ring })],
        bindings: viscous ? reads('residuals') : {},
      }),
    ],
  });
}
