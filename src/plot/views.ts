// How a field is named and shown unless the user says otherwise, in pictures and in the live view alike.

import type { Problem } from '../problem/problem.ts';
import type { FieldView } from './field-picture.ts';

/** Schlieren imitates a photograph, and curls and divergences have a sign; other fields take the default. */
export const VIEWS: Readonly<Record<string, FieldView>> = {
  schlieren: { colourMap: 'grey', range: [0, 1] },
  vorticity: { colourMap: 'diverging' },
  current: { colourMap: 'diverging' },
  divergence: { colourMap: 'diverging' },
  centralDivergence: { colourMap: 'diverging' },
};

export function titleOf({ system }: Pick<Problem, 'system'>, field: string): string {
  const variable = [...system.primitive, ...system.conserved].find(({ name }) => name === field);
  return variable?.title ?? system.derived[field]?.title ?? field;
}
