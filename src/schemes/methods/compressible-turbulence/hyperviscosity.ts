// The passes that damp the shortest waves after a step. The method is in shaders/methods/compressible-turbulence/smoothing.wgsl.

import { z } from 'zod';
import { axesOf, type Axis } from '../../../common/grid.ts';
import { optionsOf } from '../../../problem/options.ts';
import type { BufferSpec, Pass } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { framed } from '../../assembly/layout.ts';
import { recordOf } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type Setting, statesBuffer } from '../../forms/lines/space-scheme.ts';
import { only } from '../../parts/hybrids.ts';
import { lineSolver } from '../../parts/line-solver.ts';
import { boxFlags, regionSource } from './box.ts';

export const HYPERVISCOSITY_OPTIONS = {
  hyperviscosity: z
    .number()
    .gte(0)
    .default(0.05)
    .describe('With compact-weno: a kinematic viscosity that only the shortest waves feel.'),
};

const PARTS = ['gathers', 'implicitFlux', 'slopes', 'netFlux', 'finishes'] as const;

/** Between steps, it borrows the two buffers of states that the hybrid's faces work in. */
export function hyperviscosity(
  setting: Setting,
  concurrency: number,
): { buffers: Record<string, BufferSpec>; passes: Pass[] } {
  const { problem, layout, scales } = setting;
  const { hyperviscosity: coefficient } = optionsOf(problem.scheme, HYPERVISCOSITY_OPTIONS);
  if (coefficient === 0) return { buffers: {}, passes: [] };
  const solver = lineSolver(setting, 'pentadiagonal', 'cells', concurrency);
  const flags = boxFlags(setting);
  const [implicit, slopes, net] = [{ implicit: 'bases' }, { slopes: 'corrections' }, { net: 'corrections' }];

  const along = (axis: Axis): Pass[] => {
    const part = (
      name: (typeof PARTS)[number],
      bindings: Pass['bindings'],
    ): Pick<Pass, 'sources' | 'bindings'> => ({
      sources: [
        shader('methods/compressible-turbulence/box', flags),
        regionSource(axis),
        shader('methods/compressible-turbulence/smoothing', {
          ...flags,
          ...only(PARTS, name),
          alongY: axis === 'y',
        }),
      ],
      bindings: { ...reads('weno_region'), ...bindings },
    });
    return [
      kernel(setting, {
        entry: 'gather_values',
        extent: framed(problem.grid, layout.ghosts),
        ...part('gathers', { ...reads('state'), ...writes('values') }),
      }),
      ...solver.passes({ axis, into: 'bases', ...part('implicitFlux', reads('values')) }),
      ...solver.passes({ axis, into: 'corrections', ...part('slopes', reads('values', implicit)) }),
      ...solver.passes({ axis, into: 'corrections', ...part('netFlux', reads(implicit, slopes)) }),
      kernel(setting, {
        entry: 'smooth_cell',
        extent: [problem.grid.nx, problem.grid.ny],
        ...part('finishes', { ...reads('values', net), ...writes('state') }),
      }),
    ];
  };
  const plan: Pass = {
    label: 'plan smoothing',
    entry: 'plan_smoothing',
    extent: [1, 1],
    sources: [shader('methods/compressible-turbulence/smoothing-turn')],
    bindings: { ...reads('clock'), ...writes('turn') },
  };
  const inTurn = (pass: Pass): Pass => ({
    ...pass,
    bindings: { ...pass.bindings, ...reads({ clock: 'turn' }) },
  });
  return {
    buffers: {
      ...solver.buffers,
      turn: recordOf({
        u32: { running: 0 },
        f32: { spread: 0, hyperviscosity: coefficient / (scales.velocity * scales.length) },
      }),
      values: statesBuffer(setting),
    },
    passes: [plan, ...axesOf(problem.grid).flatMap(along).map(inTurn)],
  };
}
