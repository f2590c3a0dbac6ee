// Cases whose formulas use the random variable z. Such a case is read once for each of many values of z.

import { brief } from '../../common/describe.ts';
import { gaussRule, midpoints, type Node } from '../../common/legendre.ts';
import { KeyError } from '../../problem/key-error.ts';
import type { Formula, Realisation } from '../../problem/problem.ts';
import { SCHEMES } from '../../schemes/registry.ts';
import { buildProblem } from '../build.ts';
import type { CaseData } from '../schema.ts';
import { findName, RANDOM_VARIABLE } from '../text/names.ts';
import { exactOverZ } from './random-exact.ts';

/** Many short Gauss rules, since data that jump at a random place have kinks in z. */
const RULE = { parts: 32, points: 6 };
/** The ends, and a value at which no simple formula happens to be what it is at zero. */
const PROBES = [-1, 1, 0.3719];
const CERTAIN = {
  grid: 'domain',
  boundaries: 'boundary',
  time: 'time',
  scheme: 'scheme',
  output: 'output',
} as const;

function nodesOverZ(): Node[] {
  const { parts, points } = RULE;
  const rule = gaussRule(points);
  return midpoints(parts).flatMap((middle) =>
    rule.map(({ at, weight }) => ({ at: middle + at / parts, weight: weight / parts })),
  );
}

/** A part of a problem as text, formulas included. */
function spelt(part: unknown): string {
  return JSON.stringify(part, (_, value: Partial<Formula> | null) =>
    value?.toWgsl
      ? value.toWgsl(Object.fromEntries([...value.variables!].map((name) => [name, name])))
      : value,
  );
}

function takesRandomVariable({ scheme }: CaseData): boolean {
  const method = scheme[findName('method', Object.keys(scheme)) ?? ''];
  const able = SCHEMES.filter(({ takes }) => takes.includes('random variable')).map(({ method }) => method);
  return typeof method === 'string' && findName(method, able) !== undefined;
}

/** `buildProblem`, which for a method that takes the random variable gives the problem at z = 0 and its realisations. */
export const buildAnyProblem: typeof buildProblem = (data, name, files, changes) => {
  if (!takesRandomVariable(data)) return buildProblem(data, name, files, changes);
  if (RANDOM_VARIABLE in data.parameters) {
    const reason =
      'is the random variable of this method; to give it one value, choose another scheme.method';
    throw new KeyError(['parameters', RANDOM_VARIABLE], reason);
  }
  const buildAt = (z: number): ReturnType<typeof buildProblem> => {
    try {
      return buildProblem(
        { ...data, parameters: { ...data.parameters, [RANDOM_VARIABLE]: z } },
        name,
        files,
        {
          touches: (path) => path.at(-1) !== RANDOM_VARIABLE && changes.touches(path),
          putAside: (used) => used === RANDOM_VARIABLE || changes.putAside(used),
        },
      );
    } catch (error) {
      if (z === 0 || !(error instanceof KeyError)) throw error;
      throw new KeyError(error.path, `with z = ${brief(z)}: ${error.reason}`);
    }
  };
  const { problem: central, doubts } = buildAt(0);
  const isRandom = RANDOM_VARIABLE in central.parameters;
  for (const { problem } of isRandom ? PROBES.map(buildAt) : []) {
    for (const [part, key] of Object.entries(CERTAIN) as [keyof typeof CERTAIN, string][]) {
      if (spelt(problem[part]) !== spelt(central[part]))
        throw new KeyError([key], 'cannot depend on z, which is for the initial data and the parameters');
    }
  }
  let built: Realisation[] | undefined = isRandom ? undefined : [{ at: 0, weight: 1, problem: central }];
  const realisations = (): Realisation[] =>
    (built ??= nodesOverZ().map((node) => ({ ...node, problem: buildAt(node.at).problem })));
  const written = Object.entries(central.resolved.parameters as object).filter(
    ([key]) => key !== RANDOM_VARIABLE,
  );
  const resolved = { ...central.resolved, parameters: Object.fromEntries(written) };
  const exact = central.exact && exactOverZ(central, realisations);
  return { problem: { ...central, realisations, exact, resolved }, doubts };
};
