// What the finite-volume schemes on meshes share: ghost cells, the time step, the limiter and the flux.

import { edgeOf, forEachCellOf } from '../../../common/mesh/block.ts';
import { meshOf } from '../../../common/mesh/mesh.ts';
import type { Problem } from '../../../problem/problem.ts';
import { type ArraySpec, REDUCED, type SourceFile } from '../../../program/program.ts';
import { reads } from '../../assembly/bindings.ts';
import type { Discretisation } from '../../assembly/discretisation.ts';
import { limiterRecord } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { kernel, type RateScheme, withMaximum } from '../../forms/lines/space-scheme.ts';
import { COMPASS, indexOfCell, type MeshSetting } from './geometry.ts';
import { ghostBuffers, ghostPass, ghostsOf } from './ghosts.ts';

/** The first is that of both papers, and the second has the anti-diffusion of Kurganov and Lin (2007). */
export const FLUXES = ['hll', 'central-upwind'];

export function fluxSources({ scheme }: Problem): SourceFile[] {
  const antiDiffusion = scheme.flux === 'central-upwind';
  return [shader('fluxes/dissipation'), shader('parts/quadrilaterals/flux', { antiDiffusion })];
}

/** A cell's size is its area over its longest edge. In a channel, only the edges across it count. */
function perSizes(setting: MeshSetting): ArraySpec {
  const { mesh, layout, scales } = setting;
  const initial = new Float64Array(layout.length);
  for (const block of mesh.blocks) {
    const sides = block.dimensions === 1 ? (['left'] as const) : COMPASS;
    forEachCellOf(block, (i, j, cell) => {
      const longest = Math.max(...sides.map((side) => edgeOf(block, i, j, side).length));
      initial[indexOfCell(layout, cell)] = (scales.length * longest) / mesh.areas[cell];
    });
  }
  for (const { index, cell, opposite } of ghostsOf(setting))
    if (opposite === undefined) initial[index] = initial[indexOfCell(layout, cell)];
  return { kind: 'array', element: 'f32', length: layout.length, initial };
}

/** The scheme has the buffers `limiter` and `ghost_links`, and its rate must define `place_of`. */
export function discretiseOnMesh(
  problem: Problem,
  concurrency: number,
  rateScheme: (setting: MeshSetting) => RateScheme,
): Discretisation {
  const mesh = meshOf(problem.grid);
  const withSurroundings = (setting: MeshSetting): RateScheme => {
    const own = rateScheme(setting);
    const { stride, length } = setting.layout;
    const crossings = kernel(setting, {
      entry: 'measure_crossings',
      extent: [stride, length / stride],
      sources: [shader('parts/quadrilaterals/crossings')],
      bindings: reads('state', 'per_sizes'),
    });
    return {
      ...own,
      buffers: {
        limiter: limiterRecord(problem),
        per_sizes: perSizes(setting),
        most_crossings: REDUCED,
        ...ghostBuffers(setting),
        ...own.buffers,
      },
      ghostPasses: (stage) => [ghostPass(setting, stage)],
      beforePlan: [withMaximum(crossings, 'most_crossings')],
      stepRule: { source: shader('parts/quadrilaterals/step'), bindings: reads('most_crossings') },
      placesCells: true,
    };
  };
  return discretiseByLines(problem, concurrency, (setting) => withSurroundings({ ...setting, mesh }), 1);
}
