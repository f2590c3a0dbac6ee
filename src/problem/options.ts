// The settings that several schemes have. A scheme lists those that it heeds, and may add its own.
// A system that wants other defaults gives them as its `usualSettings`.

import { z } from 'zod';

export const STEPPER_NAMES = ['ssp-rk3', 'ssp-rk2', 'ssp-10-4', 'one-stage', 'si-rk3', 'si-rk2'] as const;
export type StepperName = (typeof STEPPER_NAMES)[number];

export const OPTIONS = {
  positivity: z.boolean().default(true).describe('Keep density, pressure, depth and their like positive.'),
  balanced: z
    .boolean()
    .default(true)
    .describe('Keep steady states exactly. Off, it shows what that is worth.'),
  acousticFloor: z
    .boolean()
    .default(true)
    .describe('With curh: keep enough dissipation to damp sound that runs against the flow.'),
  smoothReduction: z.boolean().default(false).describe('With curh: cut the dissipation on smooth faces.'),
  referenceLength: z
    .number()
    .gt(0)
    .default(1)
    .describe('A face is smooth where its relative jump is at most (cell size / this length)².'),
  weights: z
    .enum(['z', 'js'])
    .default('z')
    .describe('Wherever WENO is used: the weights of WENO-Z or of WENO-JS.'),
  interpolation: z
    .enum(['characteristic', 'components'])
    .default('characteristic')
    .describe('Find the states at the faces wave by wave, or each variable by itself.'),
  adaptive: z
    .boolean()
    .default(false)
    .describe('With aweno: use WENO only on faces where the flow is rough.'),
  adaptiveThreshold: z
    .number()
    .gte(0)
    .default(1)
    .describe('A cell is rough where its indicator exceeds this times the time step to the power 1.5.'),
  theta: z
    .number()
    .gte(1)
    .lte(2)
    .default(1.3)
    .describe('With cell averages: how steep a slope the minmod limiter allows, from 1 to 2.'),
  sampling: z
    .enum(['averages', 'centres'])
    .default('averages')
    .describe(
      'With cell averages: take initial and exact data as means over the cells, or at their centres.',
    ),
  stepRule: z
    .enum(['courant', 'spread'])
    .default('courant')
    .describe('With finite-volume: cfl bounds the fastest wave, or the spread of the waves at each face.'),
  movingFrame: z
    .enum(['none', 'x', 'y', 'xy'])
    .default('none')
    .describe('Move the grid along these axes with the mean wave speed, for longer time steps.'),
};

export type SharedOptions = z.output<z.ZodObject<typeof OPTIONS>>;

/** The `scheme` section of a case, filled in. It also holds the scheme's own options, which `optionsOf` reads. */
export type SchemeSettings = Readonly<
  SharedOptions & { flux: string; method: string; stepper: StepperName; cfl: number }
>;

export function sharedOptions(...keys: (keyof SharedOptions)[]): z.ZodRawShape {
  return Object.fromEntries(keys.map((key) => [key, OPTIONS[key]]));
}

/** A scheme's own options, with their types. */
export function optionsOf<Shape extends z.ZodRawShape>(
  settings: object,
  shape: Shape,
): z.output<z.ZodObject<Shape>> {
  return z.object(shape).parse(settings);
}
