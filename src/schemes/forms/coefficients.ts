// A Program for a scheme that expands each conserved variable in modes of its own, however many.
//
// The first mode is the constant one. Its coefficient is thus the variable's mean, and goes by the variable's name, so
// that frames, totals and studies see ordinary fields. Snapshots hold the other coefficients as further arrays.

import type { Fields } from '../../common/grid.ts';
import type { Problem } from '../../problem/problem.ts';
import type { BufferSpec, Pass } from '../../program/program.ts';
import { reads, writes } from '../assembly/bindings.ts';
import { clockBuffers, clockPass, type StepRule } from '../assembly/clock.ts';
import type { Discretisation, StateBuffer } from '../assembly/discretisation.ts';
import { gridRecord, parameterRecord, recordOf } from '../assembly/records.ts';
import { scaleOf } from '../assembly/scales.ts';
import { shader } from '../assembly/shaders.ts';
import { type StageBuffer, stagesOf } from '../assembly/steppers.ts';
import type { PlacedStage, Setting } from './lines/space-scheme.ts';

/** Its passes make `output` = `base` + weight (`input` − `base` + share Δt L(`input`)), as its record has them. */
export interface CoefficientStage extends PlacedStage {
  readonly base: StageBuffer;
  readonly substep: number;
  readonly share: number;
}

/** A buffer of coefficients has one plane of the layout for each mode, and one component for each conserved variable. */
export interface CoefficientScheme {
  readonly modes: number;
  readonly element: 'vec2f' | 'vec4f';
  /** For operator splitting: the share of the step that each substep takes, in a Runge-Kutta step of its own. */
  readonly substeps?: readonly number[];
  /** The coefficients at the start, by `coefficientName`. */
  readonly project: () => Fields;
  stagePasses(stage: CoefficientStage): Pass[];
  /** Fill `cell_speeds` from the input of the first stage, which is the state. Run at the start and after each step. */
  measure(first: CoefficientStage): Pass[];
  readonly afterStep?: (first: CoefficientStage) => Pass[];
  readonly beforeShowing?: readonly Pass[];
  readonly stepRule?: StepRule;
  readonly buffers: Readonly<Record<string, BufferSpec>>;
  /** Those of its buffers that a checkpoint must hold, and those that only frames show. */
  readonly state?: readonly StateBuffer[];
  readonly shown?: readonly StateBuffer[];
}

export function coefficientName(variable: string, mode: number): string {
  return mode === 0 ? variable : `${variable}.${mode}`;
}

/** The state stays as it is until the step is accepted, so the substeps hand their results on between two other buffers. */
function placeStages({ scheme }: Problem, substeps: readonly number[]): CoefficientStage[] {
  const stages = stagesOf(scheme.stepper, false);
  let base: StageBuffer = 'state';
  return substeps.flatMap((share, substep) => {
    const free = (['scratch_a', 'scratch_b', 'scratch_c'] as const).filter((buffer) => buffer !== base);
    const renamed: Partial<Record<StageBuffer, StageBuffer>> = {
      state: base,
      scratch_a: free[0],
      scratch_b: free[1],
    };
    const placed = stages.map((stage, number) => ({
      ...stage,
      base,
      input: renamed[stage.input]!,
      output: renamed[stage.output]!,
      substep,
      share,
      record: `stage_${substep * stages.length + number + 1}`,
      first: substep === 0 && number === 0,
      last: substep === substeps.length - 1 && number === stages.length - 1,
    }));
    base = placed[placed.length - 1].output;
    return placed;
  });
}

function coefficientsOf({ problem, scales }: Setting, modes: number): StateBuffer {
  const columns = Array.from({ length: modes }, (_, mode) =>
    problem.system.conserved.map(({ name, unit }) => ({
      name: coefficientName(name, mode),
      scale: scaleOf(unit, scales),
    })),
  ).flat();
  return {
    buffer: 'state',
    names: columns.map(({ name }) => name),
    scales: columns.map(({ scale }) => scale),
  };
}

export function discretiseCoefficients(setting: Setting, scheme: CoefficientScheme): Discretisation {
  const { problem, layout, scales, stripHeight } = setting;
  const { modes, element, substeps = [1], beforeShowing } = scheme;
  const stages = placeStages(problem, substeps);
  const measure = [...scheme.measure(stages[0]), clockPass('adopt_speeds')];
  const commit: Pass = {
    label: 'commit step',
    entry: 'commit_step',
    sources: [shader('passes/commit')],
    extent: [layout.length, modes],
    bindings: { ...reads('grid', 'clock', { result: stages[stages.length - 1].output }), ...writes('state') },
  };
  const buffers: Record<string, BufferSpec> = {
    grid: gridRecord(problem, layout, scales, stripHeight),
    parameters: parameterRecord(problem, scales),
    ...clockBuffers(problem.scheme),
    ...scheme.buffers,
  };
  stages.forEach(({ record, input, output, weight, share, timeFraction }, number) => {
    buffers[record] = recordOf({ u32: { number }, f32: { weight, share, time_fraction: timeFraction } });
    buffers[input] = buffers[output] = { kind: 'array', element, length: modes * layout.length };
  });
  return {
    layout,
    scales,
    stagesPerStep: stages.length,
    state: [coefficientsOf(setting, modes), ...(scheme.state ?? [])],
    shown: scheme.shown ?? [],
    startingArrays: scheme.project,
    program: {
      buffers,
      schedules: {
        start: measure,
        step: [
          clockPass('plan_step', scheme.stepRule),
          ...stages.flatMap((stage) => scheme.stagePasses(stage)),
          clockPass('judge_step'),
          commit,
          ...measure,
          ...(scheme.afterStep?.(stages[0]) ?? []),
        ],
        ...(beforeShowing && { show: beforeShowing }),
      },
    },
  };
}

/** A table of numbers that kernels only read. */
export function tableOf(element: 'f32' | 'vec4f', numbers: readonly number[]): BufferSpec {
  return {
    kind: 'array',
    element,
    length: numbers.length / (element === 'f32' ? 1 : 4),
    initial: Float64Array.from(numbers),
  };
}
