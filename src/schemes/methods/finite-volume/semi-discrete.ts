// The second-order semi-discrete finite-volume scheme's faces.

import type { SourceFile } from '../../../program/program.ts';
import { shader } from '../../assembly/shaders.ts';
import type { Setting, SpaceScheme } from '../../forms/lines/space-scheme.ts';
import { twoPointFlux } from '../../parts/two-point-flux.ts';
import { finiteVolumeScheme } from './parts.ts';

/** The central-upwind family, each with its file in shaders/methods/finite-volume/anti-diffusion/. */
const ANTI_DIFFUSIONS: Readonly<Record<string, string>> = {
  'central-upwind': 'minmod',
  hll: 'none',
  'lax-friedrichs': 'none',
  'half-diffusion': 'half',
  'sharp-contact': 'contact',
};

/** Those whose fans spread as fast to one side as to the other. */
const EVEN_FANS = ['lax-friedrichs', 'rusanov', 'adaptive-central'];

function twoPointSources({ problem: { scheme } }: Setting): SourceFile[] {
  const { flux, positivity } = scheme;
  const antiDiffusion = ANTI_DIFFUSIONS[flux];
  if (!antiDiffusion) return twoPointFlux(scheme);
  return [
    shader('methods/finite-volume/fan', { globalSpeed: flux === 'lax-friedrichs' }),
    ...(antiDiffusion === 'contact' ? [shader('systems/euler-contact')] : []),
    shader(`methods/finite-volume/anti-diffusion/${antiDiffusion}`),
    shader('methods/finite-volume/central-upwind', {
      scalesAntiDiffusion: positivity && antiDiffusion !== 'none',
    }),
  ];
}

export function semiDiscreteScheme(setting: Setting): SpaceScheme {
  const { grid, scheme } = setting.problem;
  const fans = { evenFans: EVEN_FANS.includes(scheme.flux), twoDimensional: grid.dimensions === 2 };
  return finiteVolumeScheme(setting, {
    flux: [
      ...twoPointSources(setting),
      shader('methods/finite-volume/semi-discrete', { fan: scheme.flux in ANTI_DIFFUSIONS }),
    ],
    wholeStep: false,
    stepRule: scheme.stepRule === 'spread' ? shader('methods/finite-volume/spread', fans) : undefined,
  });
}
