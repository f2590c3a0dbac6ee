// The settings of the interior-penalty methods, and what they mean for the time step.

import { z } from 'zod';
import { optionsOf, type SchemeSettings } from '../../../problem/options.ts';

const LOWEST_DEGREE = 2;

/**
 * The paper's ε; and for each degree, h² times the spectral radius of the diffusion operator on squares of side h,
 * with a penalty of one.
 */
export const FORMS = {
  symmetric: { adjoint: -1, radii: [75, 242, 661, 1451] },
  incomplete: { adjoint: 0, radii: [103, 355, 945, 1982] },
  nonsymmetric: { adjoint: 1, radii: [159, 515, 1321, 2719] },
};

export const DG_OPTIONS = {
  degree: z
    .int()
    .gte(LOWEST_DEGREE)
    .lte(5)
    .default(2)
    .describe('With discontinuous-galerkin: the total degree of the polynomials in each cell.'),
  penaltyForm: z
    .enum(['symmetric', 'incomplete', 'nonsymmetric'])
    .default('symmetric')
    .describe('The interior-penalty method for diffusion: SIPG, IIPG or NIPG.'),
  penalty: z.number().gte(1).default(1).describe('The penalty on jumps of the density and the attractant.'),
  gradientPenalty: z
    .number()
    .gte(0)
    .default(0)
    .describe(
      "The penalty on jumps of the attractant's gradient. Above zero, each stage solves along every line of cells.",
    ),
};

export type DgSettings = z.output<z.ZodObject<typeof DG_OPTIONS>>;

export function dgSettings(settings: SchemeSettings): DgSettings {
  return optionsOf(settings, DG_OPTIONS);
}

/** h² times the spectral radius. A further unit of penalty adds at most its own radius along each axis. */
export function diffusionRadius({ degree, penaltyForm, penalty }: DgSettings): number {
  const ofPenalty = 2 * degree ** 2 * (degree + 1) * (degree + 2);
  return FORMS[penaltyForm].radii[degree - LOWEST_DEGREE] + 2 * (penalty - 1) * ofPenalty;
}
