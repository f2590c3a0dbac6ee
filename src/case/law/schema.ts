// The shape of a law that is typed into the `system` section.

import { z } from 'zod';
import { MOST_UNKNOWNS } from '../../schemes/assembly/state-type.ts';

const formula = z.union([z.number(), z.string()]).meta({ title: 'a number or a formula' });
const formulas = z.union([formula, z.array(formula).max(MOST_UNKNOWNS)]);
const names = z.array(z.string()).max(MOST_UNKNOWNS);

function byAxis<Value extends z.ZodType>(value: Value): z.ZodObject<Record<'x' | 'y', z.ZodOptional<Value>>> {
  return z.strictObject({ x: value.optional(), y: value.optional() });
}

const wave = z.strictObject({
  speed: formula.describe('An eigenvalue of the Jacobian of the flux.'),
  vector: formulas.describe('Its right eigenvector, of any length.'),
});

export const lawSchema = z.strictObject({
  variables: names.describe('The names of the conserved variables.'),
  flux: byAxis(formulas).describe('Along each axis, the flux of each variable.'),
  speeds: byAxis(formulas).describe('Along each axis, the slowest wave and the fastest, or bounds on them.'),
  source: formulas.optional().describe('What is added to the rate of change of each variable.'),
  positive: names.optional().describe('Variables, or concave formulas of them, that must stay above zero.'),
  reverses: byAxis(names).optional().describe('The variables that a wall across each axis reverses.'),
  eigenvectors: byAxis(z.array(wave).max(MOST_UNKNOWNS))
    .optional()
    .describe('Along each axis, a wave for each variable.'),
});

export type LawData = z.output<typeof lawSchema>;
