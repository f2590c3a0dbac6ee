import type { Problem } from '../../problem/problem.ts';
import type { Pass } from '../../program/program.ts';
import { reads } from './bindings.ts';
import { COMPONENTS } from './layout.ts';
import { scaleOf, type Scales } from './scales.ts';
import { shader } from './shaders.ts';
import { stateAccess } from './state-type.ts';
import { planesOf, systemSources } from './system-sources.ts';

/**
 * How a shader that is no part of a program reads that program's solution. The sources define
 * `read_solid(cell: vec2i) -> bool` and `read_variable(cell: vec2i, slot: i32) -> f32`, and bind the records `grid`
 * and `parameters`.
 */
export interface Readout extends Pick<Pass, 'sources' | 'bindings'> {
  /** The primitive variables and tracers. Times `scale`, a value is in the case's units. */
  readonly variables: readonly { readonly name: string; readonly slot: number; readonly scale: number }[];
}

/** `buffers` holds the state, and then any tracers. */
export function readoutOf(
  problem: Problem,
  scales: Scales,
  [state, tracerState]: readonly string[],
): Readout {
  const { system, tracers } = problem;
  const hasTracers = tracers.length > 0;
  const planes = planesOf(problem);
  const sources = [...systemSources(problem, scales), shader('passes/readout', { tracers: hasTracers })];
  const bindings = reads('grid', 'parameters', { state }, hasTracers ? { tracer_state: tracerState } : {});
  return {
    sources: [...sources, stateAccess(problem.system.conserved.length, { sources, bindings })],
    bindings,
    variables: [
      ...system.primitive.map(({ name, unit }, slot) => ({ name, slot, scale: scaleOf(unit, scales) })),
      ...tracers.map((name, index) => ({
        name,
        slot: planes * COMPONENTS + index,
        scale: scales.tracers[index],
      })),
    ],
  };
}
