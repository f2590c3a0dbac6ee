import type { Problem } from '../../../problem/problem.ts';
import { forEachStartingState } from '../../assembly/starting-states.ts';
import type { Objection } from '../../scheme.ts';

/** Without any water, the first step would be as long as the run, and no rain could flow during it. */
export function objectionToDryStart(problem: Problem): Objection {
  if (problem.time.maxStep !== undefined) return undefined;
  let isDry = true;
  forEachStartingState(problem, ([depth]) => (isDry &&= depth === 0));
  if (!isDry) return undefined;
  return {
    path: ['time'],
    reason: 'needs maxStep, since at the start there is no water whose waves would set the step',
  };
}
