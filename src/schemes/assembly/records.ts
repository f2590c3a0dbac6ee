// The constants of a run, as records and not as shader text, so that one compiled kernel serves every grid and gas.

import { spacing } from '../../common/grid.ts';
import type { Problem } from '../../problem/problem.ts';
import type { RecordSpec, RecordValues, ScalarType } from '../../program/program.ts';
import type { Layout } from './layout.ts';
import { scaleOf, type Scales } from './scales.ts';

export function recordOf(valuesByType: Partial<Record<ScalarType, RecordValues>>): RecordSpec {
  const entries = Object.entries(valuesByType).flatMap(([type, values]) =>
    Object.entries(values).map(([name, value]) => ({ name, type: type as ScalarType, value })),
  );
  return {
    kind: 'record',
    fields: Object.fromEntries(entries.map(({ name, type }) => [name, type])),
    initial: Object.fromEntries(entries.map(({ name, value }) => [name, value])),
  };
}

export function gridRecord(
  problem: Problem,
  layout: Layout,
  scales: Scales,
  stripHeight: number,
): RecordSpec {
  const { grid, ghosts, origin, stride, length } = layout;
  const dx = spacing(grid, 'x');
  const dy = spacing(grid, 'y');
  const { referenceLength } = problem.scheme;
  return recordOf({
    i32: { nx: grid.nx, ny: grid.ny, ghosts, origin, stride, length, strip_height: stripHeight },
    f32: {
      // For formulas, in the case's units.
      x: grid.x[0],
      y: grid.y[0],
      dx,
      dy,
      time_unit: scales.time,
      // In the kernels' units.
      per_dx: scales.length / dx,
      per_dy: grid.dimensions === 2 ? scales.length / dy : 0,
      smooth_x: (dx / referenceLength) ** 2,
      smooth_y: (dy / referenceLength) ** 2,
    },
  });
}

/** The record `limiter`, which the minmod limiters read. */
export function limiterRecord({ scheme }: Problem): RecordSpec {
  return recordOf({ f32: { theta: scheme.theta } });
}

export function parameterRecord({ system, parameters }: Problem, scales: Scales): RecordSpec {
  const scaled = Object.entries(system.parameters).map(([name, parameter]): [string, number] => [
    name,
    (parameters[name] ?? parameter.default) / scaleOf(parameter.unit, scales),
  ]);
  // A struct cannot be empty.
  return recordOf({ f32: Object.fromEntries(scaled.length > 0 ? scaled : [['none', 0]]) });
}
