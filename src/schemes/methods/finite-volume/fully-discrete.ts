// The fully discrete scheme of Kurganov and Petrova (2000). Its flux is the mean over a step, so a step has one stage.

import { shader } from '../../assembly/shaders.ts';
import type { Setting, SpaceScheme } from '../../forms/lines/space-scheme.ts';
import { finiteVolumeScheme } from './parts.ts';

export function fullyDiscreteScheme(setting: Setting): SpaceScheme {
  const { scheme } = setting.problem;
  return finiteVolumeScheme(setting, {
    flux: [
      shader('methods/finite-volume/fan', { globalSpeed: false }),
      shader('systems/euler-contact'),
      shader('faces/positivity'),
      shader('methods/finite-volume/fully-discrete', { positivity: scheme.positivity }),
    ],
    wholeStep: true,
    stepRule: shader('methods/finite-volume/fastest-face'),
  });
}
