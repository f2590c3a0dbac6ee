import type { Problem } from '../../problem/problem.ts';
import type { Objection } from '../scheme.ts';

/** For a system in which the mirror image of a solution is no solution. It has neither symmetries nor walls. */
export function objectionToMirrors(
  { boundaries, symmetry }: Problem,
  reasons: { readonly symmetry: string; readonly wall: string },
): Objection {
  if (symmetry) return { path: ['symmetry'], reason: reasons.symmetry };
  const walled = Object.entries(boundaries).find(([, rules]) => rules.some(({ kind }) => kind === 'wall'));
  return walled && { path: ['boundary', walled[0]], reason: reasons.wall };
}
