// Kernels work on data of order one, whatever units the case is in. Every scale is a power of two, so that
// scaling changes no digit.

import { axesOf, spacing } from '../../common/grid.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Unit } from '../../problem/system.ts';
import { forEachStartingState } from './starting-states.ts';

export interface Scales {
  readonly density: number;
  readonly velocity: number;
  /** About one cell, so that a time step is about one unit of time. */
  readonly length: number;
  readonly time: number;
  /** Of each tracer's amount per unit mass. */
  readonly tracers: readonly number[];
}

export function powerOfTwoNear(value: number): number {
  return value > 0 ? 2 ** Math.round(Math.log2(value)) : 1;
}

export function scalesOf(problem: Problem): Scales {
  const { system, parameters, grid } = problem;
  let density = 0;
  let velocity = 0;
  const amounts = problem.tracers.map(() => 0);
  forEachStartingState(problem, (primitive, tracers) => {
    const magnitudes = system.magnitudes(primitive, parameters);
    density = Math.max(density, magnitudes.density);
    velocity = Math.max(velocity, magnitudes.velocity);
    tracers.forEach((amount, index) => (amounts[index] = Math.max(amounts[index], Math.abs(amount))));
  });
  const length = powerOfTwoNear(Math.min(...axesOf(grid).map((axis) => spacing(grid, axis))));
  return {
    density: powerOfTwoNear(density),
    velocity: powerOfTwoNear(velocity),
    length,
    time: length / powerOfTwoNear(velocity),
    tracers: amounts.map(powerOfTwoNear),
  };
}

/** What a quantity in this unit is divided by on its way to the kernels. */
export function scaleOf(unit: Unit, scales: Scales): number {
  const { density, velocity, length = 0, factor = 1 } = unit;
  return factor * scales.density ** density * scales.velocity ** velocity * scales.length ** length;
}
