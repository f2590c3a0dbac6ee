// How closely two engines agree on one problem.

import type { Frame } from '../common/frame.ts';
import type { Problem } from '../problem/problem.ts';
import { normsOfDifference } from '../simulation/diagnostics.ts';
import type { Engine } from '../simulation/engine.ts';
import { solve } from './solve.ts';

/**
 * The L¹ distance between a field of two frames, over the L¹ size of the second's. The maximum would mislead:
 * the fluxes switch between branches, so one rounding can change a single face visibly.
 */
export function relativeGap(frame: Frame, trusted: Frame, field = Object.keys(trusted.fields)[0]): number {
  const values = trusted.fields[field];
  const distanceTo = (other: Float64Array): number =>
    normsOfDifference(other, values, trusted.solid, trusted.grid.mesh?.areas).l1;
  return distanceTo(frame.fields[field]) / distanceTo(new Float64Array(values.length));
}

/** The relative gap in the first variable after so many steps, or at the end if that comes first. */
export async function measureAgreement(
  problem: Problem,
  engine: Engine,
  trustedEngine: Engine,
  steps: number,
): Promise<number> {
  const { frame } = await solve(problem, engine, { lastStep: steps });
  const trusted = await solve(problem, trustedEngine, { lastStep: steps });
  return relativeGap(frame, trusted.frame);
}
