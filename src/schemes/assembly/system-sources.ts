import type { Problem } from '../../problem/problem.ts';
import type { SourceFile } from '../../program/program.ts';
import { scaleOf, type Scales } from './scales.ts';
import { shader } from './shaders.ts';
import { planesFor, stateType } from './state-type.ts';

export function planesOf({ system }: Pick<Problem, 'system'>): number {
  return planesFor(system.conserved.length);
}

/** What any kernel of a problem starts with: the grid, the type `State`, and the system's pointwise functions. */
export function systemSources(problem: Problem, scales: Scales): SourceFile[] {
  const { system, parameters } = problem;
  const own = system.shaders({ shader, parameters, scaleOf: (unit) => scaleOf(unit, scales) });
  return [
    shader('common/grid'),
    shader('common/site', { sited: Boolean(system.sited) }),
    stateType(system.conserved.length),
    ...own,
  ];
}
