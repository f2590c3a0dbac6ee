// The fifth-order A-WENO scheme's faces.

import { shader } from '../../assembly/shaders.ts';
import { planesOf } from '../../assembly/system-sources.ts';
import type { FaceScheme, Setting } from '../../forms/lines/space-scheme.ts';
import { fluxPieces, twoPointFlux } from '../../parts/two-point-flux.ts';
import { wenoSources, wenoTracerSources } from '../../parts/weno.ts';
import { adaptivity } from './adaptivity.ts';

export function awenoScheme(setting: Setting): FaceScheme {
  const { scheme, solid } = setting.problem;
  const { interpolation, positivity, adaptive } = scheme;
  const solids = solid !== undefined;
  const sources = {
    system: [
      ...wenoSources(setting.problem),
      shader('reconstruction/weno-states', { wide: planesOf(setting.problem) > 1 }),
      shader(`reconstruction/${interpolation}`),
      shader('reconstruction/unlimited'),
      ...fluxPieces(),
      ...twoPointFlux(scheme),
      shader('faces/positivity'),
      shader('faces/aweno', { positivity, solids, adaptive }),
    ],
    tracers: wenoTracerSources(setting.problem),
  };
  return { faceSources: (kind) => sources[kind], ...(adaptive && adaptivity(setting)) };
}
