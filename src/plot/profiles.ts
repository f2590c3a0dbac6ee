// The curves of a 1-D frame, in pictures and in the live view alike.

import type { Fields } from '../common/grid.ts';
import { momentNames, uncertainQuantities } from '../common/moments.ts';

export type Band = readonly [low: ArrayLike<number>, high: ArrayLike<number>];

export const BAND_OPACITY = 0.25;
/** With more cells than this in view, markers would merge into a thick line. */
export const MOST_MARKERS = 500;

/** One name for each chart. Two moments share that of their quantity, though the pictured field has its own too. */
export function profileNames(fields: Fields, pictured: string): string[] {
  const uncertain = uncertainQuantities(fields);
  const moments = uncertain.flatMap(momentNames);
  const others = Object.keys(fields).filter((name) => name === pictured || !moments.includes(name));
  return [...new Set([...others, ...uncertain])];
}

/** A field; or an uncertain quantity's mean, in a band that reaches one standard deviation to each side. */
export function profileOf(fields: Fields, name: string): { y: Float64Array; band?: Band } | undefined {
  const [mean, deviation] = momentNames(name).map((moment): Float64Array | undefined => fields[moment]);
  if (!mean || !deviation) return name in fields ? { y: fields[name] } : undefined;
  const edge = (side: number): Float64Array => mean.map((value, cell) => value + side * deviation[cell]);
  return { y: mean, band: [edge(-1), edge(1)] };
}
