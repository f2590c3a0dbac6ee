// The passes of the well-balanced A-WENO scheme. The method is in shaders/methods/equilibrium-lcd/.

import { z } from 'zod';
import { axesOf, type Axis } from '../../../common/grid.ts';
import { isPeriodic } from '../../../problem/boundary.ts';
import { optionsOf } from '../../../problem/options.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { BufferSpec, Pass, SourceFile } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { shader } from '../../assembly/shaders.ts';
import { planesOf } from '../../assembly/system-sources.ts';
import { ghostKernel } from '../../forms/lines/ghosts.ts';
import { kernel, type PlacedStage, type RateScheme, type Setting } from '../../forms/lines/space-scheme.ts';
import { withStiffStep } from '../../parts/stiff-step.ts';

/** Two for the interpolation, one for the other side of a face, and two for the correction. */
export const EQUILIBRIUM_GHOSTS = 5;
/** As shaders/methods/equilibrium-lcd/line.wgsl and items.wgsl number them. */
const ITEMS = { ends: 5, fluxes: 3 };

export const CHANNEL_OPTIONS = {
  frictionBeyond: z
    .boolean()
    .default(false)
    .describe(
      'With aweno: friction acts beyond outflow sides too. Uniform flow then slows evenly, and none is steady.',
    ),
};

const STREAMS = ['streams', 'stream-paths'];
/** The files of shaders/methods/equilibrium-lcd/ that each system needs, besides its own in models/. */
const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  nozzle: [...STREAMS, 'one-stream'],
  'shallow-water': [...STREAMS, 'one-stream'],
  'two-layer': [...STREAMS, 'two-layer-modes'],
  'euler-gravity': ['gas-flux'],
};

const fluxBuffer = (axis: Axis): string => `${axis}_fluxes`;

export function hasFriction({ system, parameters }: Problem): boolean {
  return Boolean(system.hasDamping?.(parameters));
}

function isGas({ system }: Problem): boolean {
  return system.name === 'euler-gravity';
}

/** The model's functions along an axis, and all that they build on. */
export function modelSources(problem: Problem, axis: Axis): SourceFile[] {
  const { system, scheme } = problem;
  const flags = {
    alongY: axis === 'y',
    balanced: scheme.balanced,
    twoPlanes: planesOf(problem) === 2,
    antiDiffusion: scheme.flux === 'central-upwind',
  };
  const own = ['line', 'items', 'interpolation', `models/${system.name}`, ...FAMILIES[system.name]];
  return [
    ...['weno', 'weights-z', 'within-cell'].map((name) => shader(`reconstruction/${name}`)),
    ...['dissipation', 'path-conservative', 'path-quadrature'].map((name) => shader(`fluxes/${name}`)),
    ...(isGas(problem) ? [shader('fluxes/wave-by-wave')] : []),
    ...own.map((name) => shader(`methods/equilibrium-lcd/${name}`, flags)),
  ];
}

function passesAlong(setting: Setting, stage: PlacedStage, axis: Axis, integrates: boolean): Pass[] {
  const { problem } = setting;
  const { nx, ny } = problem.grid;
  const model = modelSources(problem, axis);
  /** With so many more invocations along the axis than there are cells. */
  const pass = (entry: string, more: number, source: SourceFile, bindings: Pass['bindings']): Pass =>
    kernel(setting, {
      entry,
      extent: axis === 'x' ? [nx + more, ny] : [nx, ny + more],
      sources: [...model, source],
      bindings: { ...reads('clock'), ...bindings },
    });
  const input = reads({ input: stage.input });
  const fluxes = { fluxes: fluxBuffer(axis) };

  const integralPasses = (): Pass[] => {
    const periodic = isPeriodic(problem, axis);
    const ghosts = ghostKernel(setting, stage, {
      entry: 'extend_integral',
      layers: EQUILIBRIUM_GHOSTS,
      sources: [
        ...model,
        shader('methods/equilibrium-lcd/ghost-integrals', optionsOf(problem.scheme, CHANNEL_OPTIONS)),
      ],
    });
    return [
      pass('integrate_face', 1, shader('methods/equilibrium-lcd/integrals', { periodic }), {
        ...input,
        ...writes('integrals'),
      }),
      { ...ghosts, bindings: { ...ghosts.bindings, ...writes('integrals') } },
    ];
  };
  const { balanced, interpolation } = problem.scheme;
  const flags = { integrates, balanced, characteristic: interpolation === 'characteristic' };
  return [
    ...(integrates ? integralPasses() : []),
    pass('interpolate_cell', 6, shader('methods/equilibrium-lcd/cells', flags), {
      ...input,
      ...(integrates && reads('integrals')),
      ...writes('ends', fluxes),
    }),
    pass('compute_face', 5, shader('methods/equilibrium-lcd/faces'), { ...reads('ends'), ...writes(fluxes) }),
  ];
}

export function equilibriumScheme(setting: Setting): RateScheme {
  const { problem, layout } = setting;
  const axes = axesOf(problem.grid);
  const integrates = isGas(problem) || hasFriction(problem);
  const items = (count: number): BufferSpec => ({
    kind: 'array',
    element: 'vec4f',
    length: count * layout.length,
  });
  const scheme: RateScheme = {
    includesDamping: true,
    buffers: {
      ends: items(ITEMS.ends),
      ...Object.fromEntries(axes.map((axis) => [fluxBuffer(axis), items(ITEMS.fluxes)])),
      ...(integrates && { integrals: { kind: 'array', element: 'vec2f', length: layout.length } }),
    },
    stagePasses: (stage) => axes.flatMap((axis) => passesAlong(setting, stage, axis, integrates)),
    rate: () => ({
      sources: [
        ...modelSources(problem, 'x'),
        shader('fluxes/corrections'),
        shader('methods/equilibrium-lcd/rate', {
          twoDimensional: axes.length === 2,
          positivity: problem.scheme.positivity,
        }),
      ],
      bindings: reads(...axes.map(fluxBuffer)),
    }),
  };
  if (!hasFriction(problem)) return scheme;
  return withStiffStep(setting, scheme, {
    sources: [shader('methods/equilibrium-lcd/friction-step')],
    bindings: reads('state'),
  });
}
