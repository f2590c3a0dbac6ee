// What the finite-volume schemes share, whatever the system: limited lines, tracers, and the waves at the faces.

import { axesOf, type Axis } from '../../../common/grid.ts';
import { type Pass, REDUCED, type SourceFile } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { facesAcross } from '../../assembly/layout.ts';
import { limiterRecord } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { STEPPERS } from '../../assembly/steppers.ts';
import {
  kernel,
  type Setting,
  type SpaceScheme,
  stencilSources,
  withMaximum,
} from '../../forms/lines/space-scheme.ts';
import { fluxPieces } from '../../parts/two-point-flux.ts';

interface Parts {
  /** Define `averaged_flux(points)`, on top of shaders/methods/finite-volume/reconstruction.wgsl. */
  readonly flux: readonly SourceFile[];
  /** Whether that is the mean flux over a step, and not the flux at an instant. */
  readonly wholeStep: boolean;
  /** Defines `stable_step` from `face_speeds_x` and `face_speeds_y`. The usual rule, on the cells' speeds, if absent. */
  readonly stepRule?: SourceFile;
}

const slopeSources = (): SourceFile[] => [...fluxPieces(), shader('methods/finite-volume/slopes')];

function lineSources({ problem: { scheme, solid } }: Setting): SourceFile[] {
  return [
    ...slopeSources(),
    shader('methods/finite-volume/bounds'),
    shader('methods/finite-volume/reconstruction', {
      positivity: scheme.positivity,
      solids: solid !== undefined,
    }),
  ];
}

const speedsBuffer = (axis: Axis): string => `face_speeds_${axis}`;

function measureFaces(setting: Setting, axis: Axis): Pass {
  const { grid, scheme } = setting.problem;
  const pass = kernel(setting, {
    entry: 'measure_face',
    extent: facesAcross(grid, axis),
    sources: [
      ...stencilSources(setting.problem, axis === 'y'),
      ...lineSources(setting),
      shader('methods/finite-volume/face-speeds'),
    ],
    bindings: {
      ...reads('clock', 'limiter', { input: STEPPERS[scheme.stepper].stages[0].input }),
      ...writes('tally'),
    },
  });
  return withMaximum(pass, speedsBuffer(axis));
}

export function finiteVolumeScheme(setting: Setting, { flux, wholeStep, stepRule }: Parts): SpaceScheme {
  const { grid, solid } = setting.problem;
  const solids = solid !== undefined;
  const sources = {
    system: [...lineSources(setting), ...flux, shader('methods/finite-volume/face', { solids })],
    tracers: [
      ...slopeSources(),
      shader('methods/finite-volume/tracers', { wholeStep }),
      shader('faces/tracers', { solids }),
    ],
  };
  const measured = stepRule ? axesOf(grid) : [];
  return {
    faceSources: (kind) => sources[kind],
    faceBindings: reads('limiter'),
    tracerBindings: reads('limiter'),
    buffers: {
      limiter: limiterRecord(setting.problem),
      ...Object.fromEntries(measured.map((axis) => [speedsBuffer(axis), REDUCED])),
    },
    beforePlan: measured.map((axis) => measureFaces(setting, axis)),
    stepRule: stepRule && { source: stepRule, bindings: reads(...measured.map(speedsBuffer)) },
  };
}
