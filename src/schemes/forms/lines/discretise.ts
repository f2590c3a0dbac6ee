// The method of lines, as a Program: any scheme's rates of change, advanced by a Runge-Kutta stepper.

import type { Problem } from '../../../problem/problem.ts';
import type { BufferSpec, Pass } from '../../../program/program.ts';
import type { FieldKind } from '../../assembly/case-functions.ts';
import { clockBuffers, clockPass } from '../../assembly/clock.ts';
import type { Discretisation, StateBuffer } from '../../assembly/discretisation.ts';
import { GHOSTS, layoutOf } from '../../assembly/layout.ts';
import { readoutOf } from '../../assembly/readout.ts';
import { gridRecord, parameterRecord, recordOf } from '../../assembly/records.ts';
import { scaleOf, type Scales, scalesOf } from '../../assembly/scales.ts';
import { stagesOf } from '../../assembly/steppers.ts';
import { FieldPasses } from './passes.ts';
import {
  bufferName,
  leavesSystemDamping,
  type PlacedStage,
  type Setting,
  type SpaceScheme,
  statesBuffer,
} from './space-scheme.ts';

const STRIP_HEIGHTS = { least: 4, most: 32 };

/**
 * Tall strips waste least, since the face between two strips is computed by both. Short ones give a GPU enough
 * invocations to fill it. The height changes no result.
 */
function stripHeightFor({ grid }: Problem, concurrency: number): number {
  const fitting = Math.floor((grid.nx * grid.ny) / concurrency);
  const tallest = Math.min(Math.max(fitting, STRIP_HEIGHTS.least), STRIP_HEIGHTS.most);
  return Math.ceil(grid.ny / Math.ceil(grid.ny / tallest));
}

function fieldBuffers(
  setting: Setting,
  space: SpaceScheme,
  kinds: readonly FieldKind[],
  stages: readonly PlacedStage[],
): Record<string, BufferSpec> {
  // Tracers need the y-fluxes of their carrier too, which otherwise are never stored.
  const keepsYFluxes = kinds.includes('tracers') && setting.layout.grid.dimensions === 2;
  const staged = stages.flatMap(({ input, output }) => [input, output]);
  const used = ['state', ...staged, ...('rate' in space ? [] : (['fluxes'] as const))] as const;
  const names = kinds.flatMap((kind) => used.map((buffer) => bufferName(kind, buffer)));
  return Object.fromEntries(
    names.map((name) => [name, statesBuffer(setting, name === 'fluxes' && keepsYFluxes ? 2 : 1)]),
  );
}

function stateBuffer({ system, tracers }: Problem, scales: Scales, kind: FieldKind): StateBuffer {
  const buffer = bufferName(kind, 'state');
  if (kind === 'tracers')
    return { buffer, names: tracers, scales: scales.tracers.map((s) => s * scales.density) };
  return {
    buffer,
    names: system.conserved.map(({ name }) => name),
    scales: system.conserved.map(({ unit }) => scaleOf(unit, scales)),
  };
}

function stepSchedule(
  problem: Problem,
  space: SpaceScheme,
  stages: readonly PlacedStage[],
  fields: readonly FieldPasses[],
): Pass[] {
  return [
    ...(stages[0].input === 'state' ? [] : fields.map((passes) => passes.copy(stages[0]))),
    ...stages.flatMap((stage, number) => [
      ...(space.ghostPasses?.(stage) ?? fields.flatMap((passes) => passes.ghosts(stage))),
      ...(space.afterGhosts?.(stage) ?? []),
      // The first ghost cells come before the plan, since given boundary states limit the time step.
      ...(number === 0 ? [...(space.beforePlan ?? []), clockPass('plan_step', space.stepRule)] : []),
      ...(space.stagePasses?.(stage) ?? []),
      ...fields.flatMap((passes) => passes.advance(stage)),
    ]),
    clockPass('judge_step'),
    ...(space.afterStep ?? []),
    ...fields.map((passes) => passes.undo(stages[stages.length - 1])),
    ...(problem.symmetry?.enforce === 'always' ? fields.map((passes) => passes.symmetry()) : []),
  ];
}

export function discretiseByLines(
  problem: Problem,
  concurrency: number,
  spaceScheme: (setting: Setting) => SpaceScheme,
  ghosts = GHOSTS,
): Discretisation {
  const layout = layoutOf(problem.grid, ghosts);
  const scales = scalesOf(problem);
  const setting = { problem, layout, scales, stripHeight: stripHeightFor(problem, concurrency) };
  const space = spaceScheme(setting);
  const kinds: FieldKind[] = problem.tracers.length > 0 ? ['system', 'tracers'] : ['system'];
  const fields = kinds.map((kind) => new FieldPasses(setting, space, kind));
  const isDamped = leavesSystemDamping(problem, space) || Object.keys(problem.damping).length > 0;
  const stages = stagesOf(problem.scheme.stepper, isDamped).map((stage, number, all) => ({
    ...stage,
    record: `stage_${number + 1}`,
    first: number === 0,
    last: number === all.length - 1,
  }));
  const stageRecords = stages.map(
    ({ record, weight, timeFraction, keptWeight = 0 }, number): [string, BufferSpec] => [
      record,
      recordOf({ u32: { number }, f32: { weight, time_fraction: timeFraction, kept_weight: keptWeight } }),
    ],
  );
  const conserved = kinds.map((kind) => stateBuffer(problem, scales, kind));
  return {
    layout,
    scales,
    stagesPerStep: stages.length,
    state: [...conserved, ...(space.state ?? [])],
    shown: space.shown ?? [],
    startingArrays: space.startingArrays,
    readout: readoutOf(
      problem,
      scales,
      conserved.map(({ buffer }) => buffer),
    ),
    program: {
      buffers: {
        grid: gridRecord(problem, layout, scales, setting.stripHeight),
        parameters: parameterRecord(problem, scales),
        ...Object.fromEntries(stageRecords),
        ...clockBuffers(problem.scheme),
        ...fieldBuffers(setting, space, kinds, stages),
        ...space.buffers,
      },
      schedules: {
        start: [fields[0].speeds(), clockPass('adopt_speeds'), ...(space.atStart ?? [])],
        step: stepSchedule(problem, space, stages, fields),
        ...(space.beforeShowing && {
          show: [...fields[0].ghosts({ ...stages[0], input: 'state' }), ...space.beforeShowing],
        }),
      },
    },
  };
}
