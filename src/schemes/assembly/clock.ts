// The buffers and passes of the device's clock. The logic is in shaders/passes/clock.wgsl.

import type { SchemeSettings } from '../../problem/options.ts';
import {
  type BufferSpec,
  type Pass,
  type RecordValues,
  REDUCED,
  type SourceFile,
} from '../../program/program.ts';
import { reads, writes } from './bindings.ts';
import { recordOf } from './records.ts';
import { shader } from './shaders.ts';
import { STEPPERS } from './steppers.ts';

export const MOST_HALVINGS = 10;
export const TICKS_A_UNIT = 2 ** 32;
/** In the clock's units, of which it counts 2³¹. */
export const LONGEST_STEP = 2 ** 30;
export const FAILURES = { FAULTED: 1, STALLED: 2 };
/** The clock's fields for `outward_speeds` of shaders/common/fields.wgsl. */
export const SPEED_FIELDS = ['speed_left', 'speed_right', 'speed_down', 'speed_up'];
const NO_FAULT = 0xffffffff;
export const EMPTY_TALLY = { limited: 0, replaced: 0, repaired: 0, fault: NO_FAULT, fault_turn: NO_FAULT };

export const CLOCK_CONSTANTS: SourceFile = {
  name: 'constants of the clock',
  text: [
    `const TICKS_A_UNIT = ${TICKS_A_UNIT}.0;`,
    ...Object.entries({ ...FAILURES, MOST_HALVINGS, NO_FAULT }).map(
      ([name, value]) => `const ${name} = ${value}u;`,
    ),
  ].join('\n'),
};

/** Defines `stable_step(crossings)`, as shaders/passes/courant.wgsl does. */
export interface StepRule {
  readonly source: SourceFile;
  readonly bindings?: Pass['bindings'];
}

function zeros(...names: string[]): RecordValues {
  return Object.fromEntries(names.map((name) => [name, 0]));
}

export function clockBuffers({ cfl, stepper, movingFrame }: SchemeSettings): Record<string, BufferSpec> {
  const speeds = { ...REDUCED, initial: new Float64Array(4).fill(-1e30) };
  return {
    clock: recordOf({
      u32: {
        // Between steps.
        ...zeros('ticks_low', 'ticks_high', 'steps'),
        ...zeros('offset_x_low', 'offset_x_high', 'offset_y_low', 'offset_y_high'),
        ...zeros('limited_faces', 'replaced_states', 'energy_repairs', 'redone_steps'),
        // The step being tried, and how it went.
        ...zeros(
          'running',
          'halvings',
          'cut_short',
          'step_low',
          'step_high',
          'rejected',
          'failure',
          'report',
        ),
      },
      f32: {
        ...zeros(...SPEED_FIELDS, 'frame_x', 'frame_y'),
        ...zeros('stable_step', 'time_step', 'euler_step', 'reach_x', 'reach_y'),
      },
    }),
    goal: recordOf({
      u32: zeros('ticks_low', 'ticks_high', 'last_step'),
      f32: {
        cfl,
        longest_step: LONGEST_STEP,
        euler_share: 1 / STEPPERS[stepper].strongStability,
        moves_x: Number(movingFrame.includes('x')),
        moves_y: Number(movingFrame.includes('y')),
      },
    }),
    tally: recordOf({ 'atomic<u32>': EMPTY_TALLY }),
    cell_speeds: speeds,
    boundary_speeds: speeds,
  };
}

export function clockPass(
  entry: 'adopt_speeds' | 'plan_step' | 'judge_step',
  rule: StepRule = { source: shader('passes/courant') },
): Pass {
  return {
    label: entry.replace('_', ' '),
    sources: [CLOCK_CONSTANTS, shader('common/grid'), rule.source, shader('passes/clock')],
    entry,
    extent: [1, 1],
    bindings: {
      ...reads('grid', 'goal', 'cell_speeds', 'boundary_speeds'),
      ...writes('clock', 'tally'),
      ...rule.bindings,
    },
  };
}
