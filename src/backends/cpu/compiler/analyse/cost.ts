import { type Body, costOf, type Node } from '../ir.ts';

/** A guess: the real number is known only at run time. */
const TURNS_OF_A_LOOP = 16;

/** Roughly how many instructions a group of lanes runs. It decides how a pass is cut up, never its result. */
export function estimateCost(body: Body, live: ReadonlySet<Node>): number {
  return body.steps.reduce((sum, step) => {
    if (step.kind === 'node') return sum + (live.has(step) ? costOf(step) : 0);
    return sum + (step.kind === 'loop' ? TURNS_OF_A_LOOP : 1) * estimateCost(step.body, live);
  }, 4);
}
