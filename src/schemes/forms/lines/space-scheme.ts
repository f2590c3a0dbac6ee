// What the method of lines needs from a discretisation of space.

import type { Problem } from '../../../problem/problem.ts';
import type { BufferSpec, Pass, SourceFile } from '../../../program/program.ts';
import { reads } from '../../assembly/bindings.ts';
import type { FieldKind } from '../../assembly/case-functions.ts';
import { CLOCK_CONSTANTS, type StepRule } from '../../assembly/clock.ts';
import type { Discretisation, StateBuffer } from '../../assembly/discretisation.ts';
import { COMPONENTS, type Layout } from '../../assembly/layout.ts';
import type { Scales } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { stateAccess } from '../../assembly/state-type.ts';
import type { Stage, StageBuffer } from '../../assembly/steppers.ts';
import { planesOf, systemSources } from '../../assembly/system-sources.ts';

export interface Setting {
  readonly problem: Problem;
  readonly layout: Layout;
  readonly scales: Scales;
  readonly stripHeight: number;
}

export interface PlacedStage extends Stage {
  /** The buffer that holds its numbers. */
  readonly record: string;
  readonly first: boolean;
  readonly last: boolean;
}

interface Surroundings {
  /** Whether the corners of the frame of ghost cells are needed too. */
  readonly corners?: boolean;
  /** In place of the usual passes that fill the ghost cells of `stage.input`, which know even grids only. */
  ghostPasses?(stage: PlacedStage): Pass[];
  /** Run in each stage as soon as the ghost cells are filled, and so in the first before the step is planned. */
  afterGhosts?(stage: PlacedStage): Pass[];
  /** Define `added_rate(cell: vec2i) -> State`, a further term of the system's rate of change, from one array. */
  readonly addedRate?: Pick<Pass, 'sources' | 'bindings'>;
  /** Run in each stage, with the step planned and the ghost cells of `stage.input` filled. */
  stagePasses?(stage: PlacedStage): Pass[];
  readonly startingArrays?: Discretisation['startingArrays'];
  readonly buffers?: Readonly<Record<string, BufferSpec>>;
  /** Those of its buffers that a checkpoint must hold, and those that only frames show. */
  readonly state?: readonly StateBuffer[];
  readonly shown?: readonly StateBuffer[];
  /** Run once the state is loaded; before each step's size is chosen, with the ghost cells filled; after it is judged. */
  readonly atStart?: readonly Pass[];
  readonly beforePlan?: readonly Pass[];
  readonly afterStep?: readonly Pass[];
  /** Run only when the solution is read, with the ghost cells of `state` filled, to work out what is `shown`. */
  readonly beforeShowing?: readonly Pass[];
  readonly stepRule?: StepRule;
  /** Whether its rates already hold the system's damping, as when friction is part of what it balances. */
  readonly includesDamping?: boolean;
}

/** A conservative scheme whose flux through a face needs six points in a line. Its y-fluxes are never stored. */
export interface FaceScheme extends Surroundings {
  /** Define `face_flux(index, stencil) -> Face`, on top of shaders/faces/stencil.wgsl and frame.wgsl. */
  faceSources(kind: FieldKind): SourceFile[];
  /** What the system's `face_flux` reads besides its stencil, the grid, the parameters and the clock. */
  readonly faceBindings?: Pass['bindings'];
  /** The same for the tracers' `face_flux`, which also has their carrier. */
  readonly tracerBindings?: Pass['bindings'];
}

/** Any other scheme. It gives each cell's rate of change, most often from what its `stagePasses` have stored. */
export interface RateScheme extends Surroundings {
  /** Define `cell_rate(cell: vec2i) -> State`. They have `load_input`, `clock` and `stage`, and room for three arrays. */
  rate(stage: PlacedStage): Pick<Pass, 'sources' | 'bindings'>;
  /** Whether they also define `finish_stage(cell: vec2i, state: State) -> State`, which has the last word on a stage. */
  readonly finishes?: boolean;
  /** Whether they also define `place_of(cell: vec2i) -> vec2f`, the centre of a cell of a mesh, for source formulas. */
  readonly placesCells?: boolean;
}

export type SpaceScheme = FaceScheme | RateScheme;

export type FieldBuffer = StageBuffer | 'fluxes';

export function bufferName(kind: FieldKind, buffer: FieldBuffer): string {
  return kind === 'system' ? buffer : `tracer_${buffer}`;
}

export function withMaximum(pass: Pass, into: string): Pass {
  return { ...pass, reduction: { operation: 'max', into } };
}

export function withSum(pass: Pass, into: string): Pass {
  return { ...pass, reduction: { operation: 'sum', into } };
}

/** Whether the system has damping that is left to the stepper. */
export function leavesSystemDamping({ system, parameters }: Problem, space: SpaceScheme): boolean {
  return !space.includesDamping && Boolean(system.hasDamping?.(parameters));
}

/** A buffer with so many states for each cell or face, ghost cells included. */
export function statesBuffer({ problem, layout }: Setting, count = 1): BufferSpec {
  return { kind: 'array', element: 'vec4f', length: count * planesOf(problem) * layout.length };
}

/** A pass that knows the grid and the system. For each buffer of states it has `load_NAME` and `store_NAME`. */
export function kernel(
  { problem, scales }: Setting,
  { entry, extent, sources, bindings }: Pick<Pass, 'entry' | 'extent' | 'sources' | 'bindings'>,
  kind: FieldKind = 'system',
): Pass {
  const tracers = kind === 'tracers';
  // Several parts may each bring the same file.
  const own = [...systemSources(problem, scales), ...sources];
  const distinct = own.filter(({ text }, index) => own.findIndex((other) => other.text === text) === index);
  return {
    label: `${entry.replaceAll('_', ' ')}${tracers ? ' of tracers' : ''}`,
    sources: [
      CLOCK_CONSTANTS,
      ...distinct,
      shader('common/fields', { tracers }),
      stateAccess(tracers ? COMPONENTS : problem.system.conserved.length, { sources, bindings }),
    ],
    entry,
    extent,
    bindings: { ...reads('grid', 'parameters'), ...bindings },
  };
}

/** What every `face_flux` builds on, for faces whose normal is x or y. */
export function stencilSources({ scheme }: Problem, alongY: boolean): SourceFile[] {
  const moves = scheme.movingFrame.includes(alongY ? 'y' : 'x');
  return [shader('faces/stencil', { alongY }), shader('faces/frame', { moves })];
}
