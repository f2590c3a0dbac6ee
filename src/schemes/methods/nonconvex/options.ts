import { z } from 'zod';

/** Each adds a layer of ghost cells. */
const WIDEST_MARGIN = 8;

export const NONCONVEX_OPTIONS = {
  reconstruction: z
    .enum(['adaptive', 'mm1', 'mm2', 'superbee', 'weno5'])
    .default('adaptive')
    .describe(
      'With a law that is not convex: adaptive takes mm1 where convexity changes, and weno5 elsewhere.',
    ),
  margin: z
    .int()
    .gte(0)
    .lte(WIDEST_MARGIN)
    .default(2)
    .describe('With the adaptive reconstruction: how many cells around a change of convexity take mm1 too.'),
};

export type Reconstruction = z.output<typeof NONCONVEX_OPTIONS.reconstruction>;

export function usesWeno(reconstruction: Reconstruction): boolean {
  return reconstruction === 'adaptive' || reconstruction === 'weno5';
}
