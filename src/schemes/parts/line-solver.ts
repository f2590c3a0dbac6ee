// Solves a banded system along every line of the grid. The method is in shaders/parts/line-solvers/sweeps.wgsl.

import { axesOf, type Axis, cellsAlong } from '../../common/grid.ts';
import { isPeriodic } from '../../problem/boundary.ts';
import type { BufferSpec, Pass } from '../../program/program.ts';
import { reads, writes } from '../assembly/bindings.ts';
import { recordOf } from '../assembly/records.ts';
import { shader } from '../assembly/shaders.ts';
import { kernel, type Setting, statesBuffer } from '../forms/lines/space-scheme.ts';

/** What elimination leaves above the diagonal of each row. */
const FACTORS = {
  tridiagonal: { element: 'f32', count: 1 },
  pentadiagonal: { element: 'vec2f', count: 1 },
  'block-tridiagonal': { element: 'vec4f', count: 4 },
} as const;

export type Band = keyof typeof FACTORS;

/** Long segments waste least on their run-ups. Short ones give a GPU enough invocations to fill it. */
const SEGMENTS = { least: 32, most: 256 };

/** The lines that are swept side by side. So many float32 values fill a line of a processor's cache. */
const BUNDLE = 16;

interface LineSystem extends Pick<Pass, 'sources' | 'bindings'> {
  readonly axis: Axis;
  /** The buffer of states that gets the solution. It may be one that the rows are read from. */
  readonly into: string;
}

export interface LineSolver {
  /** Solvers of one program may share these. */
  readonly buffers: Record<string, BufferSpec>;
  /**
   * The sources define `line_row(index) -> Row`, as in the band's file of shaders/parts/line-solvers/, and `line_decay() -> f32`,
   * the most that is left of a row's influence one row further on. They may bind five arrays. On an open line,
   * entries that reach beyond its ends are ignored. The passes do nothing while the clock stands still.
   */
  passes(system: LineSystem): Pass[];
}

/** The unknowns lie in the cells, or on the faces, each of which goes by the index of the cell after it. */
export function lineSolver(
  setting: Setting,
  band: Band,
  places: 'cells' | 'faces',
  concurrency: number,
): LineSolver {
  const { problem, layout } = setting;
  const { grid } = problem;
  const twoDimensional = grid.dimensions === 2;
  const fitting = Math.floor((grid.nx * grid.ny) / concurrency);
  const longest = Math.min(Math.max(fitting, SEGMENTS.least), SEGMENTS.most);
  const linesAlong = (axis: Axis): Record<string, number> => {
    const periodic = Number(isPeriodic(problem, axis));
    const unknowns = cellsAlong(grid, axis) + (places === 'faces' ? 1 - periodic : 0);
    const segment = Math.ceil(unknowns / Math.ceil(unknowns / longest));
    const segments = Math.ceil(unknowns / segment);
    return { unknowns, periodic, segment, segments, bundle: BUNDLE, count: axis === 'x' ? grid.ny : grid.nx };
  };
  const record = (axis: Axis): string => `lines_of_${axis}_${places}`;
  const factors = `${band.replace('-', '_')}_factors`;
  const between = [{ line_factors: factors }, 'line_rights', 'line_run_up'];
  const { element, count } = FACTORS[band];

  return {
    buffers: {
      ...Object.fromEntries(axesOf(grid).map((axis) => [record(axis), recordOf({ i32: linesAlong(axis) })])),
      [factors]: { kind: 'array', element, length: count * layout.length },
      line_rights: statesBuffer(setting),
      line_run_up: { kind: 'array', element: 'i32', length: 1 },
    },
    passes({ axis, into, sources, bindings }) {
      const { segments, count: lines } = linesAlong(axis);
      const sweep = (forward: boolean, own: Pick<Pass, 'sources' | 'bindings'>): Pass =>
        kernel(setting, {
          entry: forward ? 'eliminate' : 'substitute',
          extent: twoDimensional ? [BUNDLE, segments * Math.ceil(lines / BUNDLE)] : [segments, 1],
          sources: [
            shader(`parts/line-solvers/${band}`, { forward }),
            shader('parts/line-solvers/sweeps', { forward, twoDimensional, linesAlongY: axis === 'y' }),
            ...own.sources,
          ],
          bindings: { ...reads('clock', { lines: record(axis) }), ...own.bindings },
        });
      return [
        sweep(true, { sources, bindings: { ...bindings, ...writes(...between) } }),
        sweep(false, { sources: [], bindings: { ...reads(...between), ...writes({ solution: into }) } }),
      ];
    },
  };
}
