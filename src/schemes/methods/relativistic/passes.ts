// Flux-split WENO for a relativistic gas, alone or blended with an upwind compact scheme. See shaders/methods/relativistic/.

import { z } from 'zod';
import { axesOf, type Axis } from '../../../common/grid.ts';
import { isPeriodic } from '../../../problem/boundary.ts';
import { optionsOf } from '../../../problem/options.ts';
import type { BufferSpec, Pass } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { facesAcross, framed } from '../../assembly/layout.ts';
import { recordOf } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import {
  kernel,
  type RateScheme,
  type Setting,
  statesBuffer,
  stencilSources,
} from '../../forms/lines/space-scheme.ts';
import { buffersByAxis, faceField, type Occasion, OCCASIONS, readsOccasion } from '../../parts/hybrids.ts';
import { lineSolver } from '../../parts/line-solver.ts';
import { splitFlux } from '../flux-split/parts.ts';

export const BLEND_OPTIONS = {
  smoothThreshold: z
    .number()
    .gte(0)
    .lte(1)
    .default(0.3)
    .describe(
      'With compact-weno, for a relativistic gas: WENO takes a share of the faces that are less smooth than this.',
    ),
  noiseLevel: z
    .number()
    .gt(0)
    .default(1e-3)
    .describe(
      'With compact-weno, for a relativistic gas: waves weaker than this, in the units of density, count as smooth.',
    ),
  compactShare: z
    .number()
    .gte(0)
    .lte(1)
    .default(1)
    .describe("With compact-weno, for a relativistic gas: the most that the compact scheme's weight may be."),
};

/** The kernels' own TINY, which is also the least smoothness: over half of it, every face counts as smooth. */
const LEAST = 1e-30;

function blendRecord({ problem, scales }: Setting, axis: Axis): BufferSpec {
  const { smoothThreshold, noiseLevel, compactShare } = optionsOf(problem.scheme, BLEND_OPTIONS);
  const epsilon =
    ((0.9 * smoothThreshold) / (1 - 0.9 * smoothThreshold)) * (noiseLevel / scales.density) ** 2;
  return recordOf({
    i32: { periodic: Number(isPeriodic(problem, axis)) },
    f32: {
      epsilon: Math.max(epsilon, LEAST),
      per_threshold: 1 / Math.max(smoothThreshold, LEAST / 2),
      greatest_share: compactShare,
    },
  });
}

function pressurePass(setting: Setting, input: string, occasion: Occasion): Pass {
  const { grid, ghosts } = setting.layout;
  return kernel(setting, {
    entry: 'recover_pressure',
    extent: framed(grid, ghosts),
    sources: [shader('methods/relativistic/pressures')],
    bindings: { ...readsOccasion(occasion), ...reads({ input }), ...writes('pressures') },
  });
}

function facePass(
  setting: Setting,
  input: string,
  axis: Axis,
  own: Pick<Pass, 'entry' | 'sources' | 'bindings'>,
): Pass {
  const { grid, solid } = setting.problem;
  return kernel(setting, {
    entry: own.entry,
    extent: facesAcross(grid, axis),
    sources: [
      shader('faces/stencil', { alongY: axis === 'y' }),
      shader('methods/relativistic/cells', { solids: solid !== undefined }),
      ...own.sources,
    ],
    bindings: {
      ...reads('clock', 'pressures', { input }),
      ...writes('tally', { fluxes: `${axis}_fluxes` }),
      ...own.bindings,
    },
  });
}

function excessPass(setting: Setting, input: string, axis: Axis, occasion: Occasion): Pass {
  const { problem } = setting;
  const hybrid = problem.scheme.method === 'compact-weno';
  return facePass(setting, input, axis, {
    entry: 'find_excess',
    sources: [
      ...stencilSources(problem, axis === 'y'),
      ...splitFlux(problem, 5),
      shader('methods/relativistic/waves'),
      shader('methods/relativistic/excess', { hybrid, solids: problem.solid !== undefined }),
    ],
    bindings: {
      ...readsOccasion(occasion),
      ...(hybrid && {
        ...reads({ blend: `${axis}_blend` }),
        ...writes('upwinding', { compact_shares: `${axis}_share` }),
      }),
    },
  });
}

/** `solve` goes between finding each face's excess and making a flux of it. */
export function wenoScheme(setting: Setting, solve: (axis: Axis) => Pass[] = () => []): RateScheme {
  const { grid, scheme, solid } = setting.problem;
  const fluxes = buffersByAxis(grid, 'fluxes', statesBuffer(setting));
  const finish = {
    entry: 'finish_face',
    sources: [
      shader('faces/positivity'),
      shader('methods/relativistic/face', { positivity: scheme.positivity, solids: solid !== undefined }),
    ],
    bindings: {},
  };
  return {
    buffers: {
      ...OCCASIONS,
      ...fluxes,
      pressures: { kind: 'array', element: 'f32', length: setting.layout.length },
    },
    stagePasses: ({ input }) => [
      pressurePass(setting, input, 'stepping'),
      ...axesOf(grid).flatMap((axis) => [
        excessPass(setting, input, axis, 'stepping'),
        ...solve(axis),
        facePass(setting, input, axis, finish),
      ]),
    ],
    rate: () => ({
      sources: [shader('parts/flux-differences', { twoDimensional: grid.dimensions === 2 })],
      bindings: reads(...Object.keys(fluxes)),
    }),
  };
}

export function hybridScheme(setting: Setting, concurrency: number): RateScheme {
  const axes = axesOf(setting.problem.grid);
  const solver = lineSolver(setting, 'block-tridiagonal', 'faces', concurrency);
  const shares = faceField(setting, 'share', 'compactShare');
  const weno = wenoScheme(setting, (axis) =>
    solver.passes({
      axis,
      into: `${axis}_fluxes`,
      sources: [shader('methods/relativistic/rows')],
      bindings: reads('upwinding', { compact_shares: `${axis}_share`, fluxes: `${axis}_fluxes` }),
    }),
  );
  return {
    ...weno,
    buffers: {
      ...weno.buffers,
      ...solver.buffers,
      ...shares.buffers,
      ...Object.fromEntries(axes.map((axis) => [`${axis}_blend`, blendRecord(setting, axis)])),
      upwinding: statesBuffer(setting, 4),
    },
    shown: shares.shown,
    beforeShowing: [
      pressurePass(setting, 'state', 'showing'),
      ...axes.map((axis) => excessPass(setting, 'state', axis, 'showing')),
    ],
  };
}
