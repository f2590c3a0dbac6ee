// Strong-stability-preserving Runge-Kutta methods and their semi-implicit forms, as stages over a few buffers.

import { STEPPER_NAMES, type StepperName } from '../../problem/options.ts';

export type StageBuffer = 'state' | 'scratch_a' | 'scratch_b' | 'scratch_c';

/**
 * With U⁰ the step's start, which stays in `state` until the last stage, and U the input, the result is
 * U⁰ + weight (U − U⁰ + Δt L(U) / strongStability). Written as an increment, its weights add up to one exactly.
 */
export interface Stage {
  readonly input: StageBuffer;
  /** The last stage writes `state` in place, and puts U⁰ here in case the step is rejected. */
  readonly output: StageBuffer;
  readonly weight: number;
  /** L is taken at this share of the step. */
  readonly timeFraction: number;
  /** The last stage may also add this times (K − U⁰), where K is what an earlier stage left in `output`. */
  readonly keptWeight?: number;
  /** How it takes damping, if not explicitly: see shaders/passes/damping.wgsl. A correction leaves the rest alone. */
  readonly damping?: 'implicit' | 'correction';
}

export interface Stepper {
  readonly order: number;
  /** How many times longer than a forward Euler step its step may be, with the same bounds kept. */
  readonly strongStability: number;
  /** How many times longer it is by default. Linear stability in 2-D ends well before the bound above. */
  readonly usualStretch: number;
  readonly stages: readonly Stage[];
  /** For a semi-implicit method, the one that it becomes without damping. */
  readonly explicitForm?: StepperName;
}

const EXPLICIT = {
  // Shu and Osher (1988).
  'ssp-rk3': {
    order: 3,
    strongStability: 1,
    usualStretch: 1,
    stages: [
      { input: 'state', output: 'scratch_a', weight: 1, timeFraction: 0 },
      { input: 'scratch_a', output: 'scratch_b', weight: 1 / 4, timeFraction: 1 },
      { input: 'scratch_b', output: 'scratch_a', weight: 2 / 3, timeFraction: 1 / 2 },
    ],
  },
  // Heun's method.
  'ssp-rk2': {
    order: 2,
    strongStability: 1,
    usualStretch: 1,
    stages: [
      { input: 'state', output: 'scratch_a', weight: 1, timeFraction: 0 },
      { input: 'scratch_a', output: 'scratch_b', weight: 1 / 2, timeFraction: 1 },
    ],
  },
  // Ketcheson (2008). Its last stage needs the fourth's Euler step again, which the fifth's result holds 2/5 of.
  'ssp-10-4': {
    order: 4,
    strongStability: 6,
    usualStretch: 3,
    stages: [
      { input: 'state', output: 'scratch_a', weight: 1, timeFraction: 0 },
      { input: 'scratch_a', output: 'scratch_b', weight: 1, timeFraction: 1 / 6 },
      { input: 'scratch_b', output: 'scratch_a', weight: 1, timeFraction: 2 / 6 },
      { input: 'scratch_a', output: 'scratch_b', weight: 1, timeFraction: 3 / 6 },
      { input: 'scratch_b', output: 'scratch_c', weight: 2 / 5, timeFraction: 4 / 6 },
      { input: 'scratch_c', output: 'scratch_a', weight: 1, timeFraction: 2 / 6 },
      { input: 'scratch_a', output: 'scratch_b', weight: 1, timeFraction: 3 / 6 },
      { input: 'scratch_b', output: 'scratch_a', weight: 1, timeFraction: 4 / 6 },
      { input: 'scratch_a', output: 'scratch_b', weight: 1, timeFraction: 5 / 6 },
      { input: 'scratch_b', output: 'scratch_c', weight: 3 / 5, timeFraction: 1, keptWeight: 9 / 10 },
    ],
  },
  // For a scheme whose flux is already the mean over the step, to second order. Its input is a copy of the state.
  'one-stage': {
    order: 2,
    strongStability: 1,
    usualStretch: 1,
    stages: [{ input: 'scratch_a', output: 'scratch_b', weight: 1, timeFraction: 0 }],
  },
} satisfies Record<string, Stepper>;

/** Chertock, Cui, Kurganov and Wu (2015), (3.1) and (3.2). Where there is damping, both are of second order. */
function semiImplicit(explicitForm: 'ssp-rk2' | 'ssp-rk3'): Stepper {
  const stages: readonly Stage[] = EXPLICIT[explicitForm].stages;
  const { input, output } = stages[stages.length - 1];
  return {
    ...EXPLICIT[explicitForm],
    order: 2,
    explicitForm,
    stages: [
      ...stages.map((stage): Stage => ({ ...stage, damping: 'implicit' })),
      { input: output, output: input, weight: 1, timeFraction: 1, damping: 'correction' },
    ],
  };
}

export const STEPPERS: Readonly<Record<StepperName, Stepper>> = {
  ...EXPLICIT,
  'si-rk2': semiImplicit('ssp-rk2'),
  'si-rk3': semiImplicit('ssp-rk3'),
};

export function semiImplicitFormOf(name: StepperName): StepperName | undefined {
  return STEPPER_NAMES.find((other) => STEPPERS[other].explicitForm === name);
}

/** Without damping there is nothing to correct, which saves a stage. */
export function stagesOf(name: StepperName, isDamped: boolean): readonly Stage[] {
  const { explicitForm = name } = STEPPERS[name];
  return STEPPERS[isDamped ? name : explicitForm].stages;
}
