import type { Problem } from '../problem/problem.ts';
import type { System } from '../problem/system.ts';
import type { Discretisation } from './assembly/discretisation.ts';
import type { Scheme } from './scheme.ts';

export const SCHEMES: readonly Scheme[] = Object.values(
  import.meta.glob<Scheme[]>('./methods/*/schemes.ts', { import: 'default', eager: true }),
).flat();

export function schemesFor(system: Pick<System, 'name'>): Scheme[] {
  return SCHEMES.filter(({ systems }) => systems.includes(system.name));
}

export function schemeOf({ system, scheme }: { system: System; scheme: { method: string } }): Scheme {
  return schemesFor(system).find(({ method }) => method === scheme.method)!;
}

export function discretise(problem: Problem, concurrency: number): Discretisation {
  return schemeOf(problem).discretise(problem, concurrency);
}
