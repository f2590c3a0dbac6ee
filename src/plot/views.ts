// How a field is named and shown unless the user says otherwise, in pictures and in the live view alike.

import { momentNames } from '../common/moments.ts';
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

/** A field without a title, such as a tracer, goes by its name. */
export function titleOf({ system }: Pick<Problem, 'system'>, field: string): string {
  const { primitive, conserved, derived } = system;
  for (const { name, title } of [...primitive, ...conserved]) {
    const [mean, deviation] = momentNames(name);
    if (field === name) return title;
    if (field === mean) return `mean ${title}`;
    if (field === deviation) return `deviation of ${title}`;
  }
  return derived[field]?.title ?? field;
}
