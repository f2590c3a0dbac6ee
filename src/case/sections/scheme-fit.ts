// Whether a scheme takes all that a case has.

import { KeyError } from '../../problem/key-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { schemeOf, schemesFor } from '../../schemes/registry.ts';
import type { Feature } from '../../schemes/scheme.ts';
import { becomesPeriodic } from './boundaries.ts';

/** The key to blame, for the features that are no key themselves. */
const SECTIONS: Partial<Record<Feature, string>> = {
  'sides that become periodic': 'boundary',
  viscosity: 'parameters',
};

export function firstLack(
  choice: Pick<Problem, 'system' | 'scheme'>,
  has: Partial<Record<Feature, boolean>>,
): KeyError | undefined {
  const { method, takes } = schemeOf(choice);
  const lacking = (Object.keys(has) as Feature[]).find((key) => has[key] && !takes.includes(key));
  if (!lacking) return undefined;
  const able = schemesFor(choice.system).find((other) => other.takes.includes(lacking));
  const advice = able ? `; the ${able.method} method does` : '';
  return new KeyError(
    [SECTIONS[lacking] ?? lacking],
    `the ${method} method for ${choice.system.name} takes no ${lacking}${advice}`,
  );
}

/** Why a problem's scheme cannot solve it, if it cannot. */
export function misfitOf(problem: Problem): KeyError | undefined {
  const lack = firstLack(problem, {
    solids: problem.solid !== undefined,
    tracers: problem.tracers.length > 0,
    source: Object.keys(problem.source).length > 0,
    viscosity: problem.system.isViscous?.(problem.parameters),
    'sides that become periodic': Object.values(problem.boundaries).some(becomesPeriodic),
  });
  if (lack) return lack;
  const scheme = schemeOf(problem);
  if (Object.keys(problem.damping).length > 0 && !scheme.takes.includes('source'))
    return new KeyError(
      ['damping'],
      `the ${scheme.method} method for ${problem.system.name} takes no damping`,
    );
  const objection = scheme.objection?.(problem);
  return objection && new KeyError(objection.path, objection.reason);
}
