// The eighth-order compact flux, with WENO7 at shocks. The method is in shaders/methods/compressible-turbulence/faces.wgsl.

import { axesOf, type Axis } from '../../../common/grid.ts';
import type { Pass, SourceFile } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { shader } from '../../assembly/shaders.ts';
import {
  kernel,
  type PlacedStage,
  type RateScheme,
  type Setting,
  statesBuffer,
  stencilSources,
} from '../../forms/lines/space-scheme.ts';
import { buffersByAxis, only } from '../../parts/hybrids.ts';
import { lineSolver } from '../../parts/line-solver.ts';
import { fluxPieces } from '../../parts/two-point-flux.ts';
import { splitFlux, wenoReach } from '../flux-split/parts.ts';
import { boxFlags, regionSource } from './box.ts';
import { hyperviscosity } from './hyperviscosity.ts';
import { shockSensor } from './sensor.ts';

/** The first row of a line takes WENO's flux on the face before it. */
export const HYBRID_GHOSTS = wenoReach(7) + 1;

const PARTS = ['bases', 'rights', 'rows', 'finishes'] as const;

export function hybridScheme(setting: Setting, concurrency: number): RateScheme {
  const { problem } = setting;
  const { grid } = problem;
  const { positivity } = problem.scheme;
  const solver = lineSolver(setting, 'tridiagonal', 'faces', concurrency);
  const sensor = shockSensor(setting);
  const smoothing = hyperviscosity(setting, concurrency);
  const fluxes = buffersByAxis(grid, 'fluxes', statesBuffer(setting));
  const part = (name: (typeof PARTS)[number]): SourceFile =>
    shader('methods/compressible-turbulence/faces', { ...only(PARTS, name), positivity });

  const fluxesAlong = (axis: Axis, stage: PlacedStage): Pass[] => {
    const pass = (
      entry: string,
      moreFaces: number,
      sources: SourceFile[],
      bindings: Pass['bindings'],
    ): Pass =>
      kernel(setting, {
        entry,
        extent: axis === 'x' ? [grid.nx + moreFaces, grid.ny] : [grid.nx, grid.ny + moreFaces],
        sources: [...stencilSources(problem, axis === 'y'), regionSource(axis), ...sources],
        bindings: {
          ...reads('clock', 'weno_region', { input: stage.input }),
          ...writes('tally'),
          ...bindings,
        },
      });
    const limiter = positivity ? [...fluxPieces(), shader('faces/positivity')] : [];
    return [
      pass('compute_base', 2, [...splitFlux(problem, 7), part('bases')], writes('bases')),
      pass('compute_right_side', 0, [part('rights')], { ...reads('bases'), ...writes('corrections') }),
      ...solver.passes({
        axis,
        into: 'corrections',
        sources: [part('rows')],
        bindings: reads('corrections'),
      }),
      pass('finish_face', 1, [...limiter, part('finishes')], {
        ...reads('bases', 'corrections'),
        ...writes({ fluxes: `${axis}_fluxes` }),
      }),
    ];
  };

  return {
    buffers: {
      ...solver.buffers,
      ...sensor.buffers,
      ...smoothing.buffers,
      bases: statesBuffer(setting),
      corrections: statesBuffer(setting),
      ...fluxes,
    },
    // A shock moves less than a cell in a step, so the region is found once for all of its stages.
    beforePlan: sensor.passes,
    stagePasses: (stage) => axesOf(grid).flatMap((axis) => fluxesAlong(axis, stage)),
    rate: () => ({
      sources: [shader('parts/flux-differences', boxFlags(setting))],
      bindings: reads(...Object.keys(fluxes)),
    }),
    afterStep: smoothing.passes,
    beforeShowing: sensor.passes,
    shown: [{ buffer: 'weno_region', names: ['weno'], scales: [1] }],
  };
}
