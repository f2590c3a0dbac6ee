// A time step that is short enough for terms which are stepped explicitly, and may act faster than the waves.

import { type Pass, REDUCED } from '../../program/program.ts';
import { reads } from '../assembly/bindings.ts';
import { shader } from '../assembly/shaders.ts';
import { kernel, type RateScheme, type Setting, withMaximum } from '../forms/lines/space-scheme.ts';

/** `measure` defines `measure_stiffness(cell) -> vec4f`: one over the time in which those terms act. */
export function withStiffStep(
  setting: Setting,
  scheme: RateScheme,
  measure: Pick<Pass, 'sources' | 'bindings'>,
): RateScheme {
  const { nx, ny } = setting.layout.grid;
  const pass = kernel(setting, { entry: 'measure_stiffness', extent: [nx, ny], ...measure });
  return {
    ...scheme,
    buffers: { ...scheme.buffers, stiffness: REDUCED },
    beforePlan: [...(scheme.beforePlan ?? []), withMaximum(pass, 'stiffness')],
    stepRule: { source: shader('passes/stiff-step'), bindings: reads('stiffness') },
  };
}
