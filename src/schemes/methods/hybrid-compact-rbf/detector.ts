// The buffers and passes that flag faces for WENO. The method is in shaders/methods/hybrid-compact-rbf/detector.wgsl.

import { z } from 'zod';
import { axesOf, type Axis, cellsAlong } from '../../../common/grid.ts';
import { isPeriodic } from '../../../problem/boundary.ts';
import { optionsOf } from '../../../problem/options.ts';
import { type BufferSpec, type Pass, REDUCED } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { facesAcross } from '../../assembly/layout.ts';
import { recordOf } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type Setting, withSum } from '../../forms/lines/space-scheme.ts';
import { type Occasion, OCCASIONS, only, readsOccasion, WENO_REGION } from '../../parts/hybrids.ts';
import { slopeWeights } from './multiquadric.ts';

export const DETECTOR_OPTIONS = {
  wenoRegion: WENO_REGION,
  detect: z
    .enum(['rho-and-p', 'rho'])
    .default('rho-and-p')
    .describe('With compact-rbf: the variables whose jumps call for WENO.'),
  detectionRounds: z
    .literal([1, 2])
    .default(1)
    .describe('With compact-rbf: a second round finds weak shocks that the strong ones hide.'),
};

const BLOCK = 100;
const GROUP = 20;
const PARTS = ['jumps', 'blocks', 'scales', 'fences', 'flags'] as const;

function blocksOf(cells: number): { block: number; blocks: number } {
  return { block: Math.min(BLOCK, cells), blocks: Math.ceil(cells / BLOCK) };
}

export function detectorBuffers({ problem, layout: { grid, length } }: Setting): Record<string, BufferSpec> {
  const { wenoRegion, detect } = optionsOf(problem.scheme, DETECTOR_OPTIONS);
  const watched = wenoRegion === 'detected' ? detect : undefined;
  const ofAxis = (axis: Axis): [string, BufferSpec][] => {
    const cells = cellsAlong(grid, axis);
    const initial = slopeWeights(blocksOf(cells).block);
    const record = recordOf({
      i32: {
        cells,
        lines: (grid.nx * grid.ny) / cells,
        ...blocksOf(cells),
        periodic: Number(isPeriodic(problem, axis)),
        everywhere: Number(wenoRegion === 'everywhere'),
      },
      f32: {
        density: Number(watched !== undefined),
        pressure: Number(watched === 'rho-and-p'),
        per_cell: 1 / (grid.nx * grid.ny),
      },
    });
    return [
      [`${axis}_detector`, record],
      [`${axis}_slope_weights`, { kind: 'array', element: 'f32', length: initial.length, initial }],
    ];
  };
  const scales: BufferSpec = { kind: 'array', element: 'vec4f', length };
  return {
    ...OCCASIONS,
    ...Object.fromEntries(axesOf(grid).flatMap(ofAxis)),
    jumps: { kind: 'array', element: 'vec2f', length },
    has_jumps: { kind: 'array', element: 'f32', length },
    scales_0: scales,
    scales_1: scales,
    mean_scale_0: REDUCED,
    mean_scale_1: REDUCED,
  };
}

/** From `state` and its ghost cells, into `x_flag` or `y_flag`. */
export function detectorPasses(setting: Setting, axis: Axis, occasion: Occasion): Pass[] {
  const { grid, scheme } = setting.problem;
  const { detectionRounds } = optionsOf(scheme, DETECTOR_OPTIONS);
  const alongY = axis === 'y';
  const [cells, lines] = alongY ? [grid.ny, grid.nx] : [grid.nx, grid.ny];
  const { block, blocks } = blocksOf(cells);
  const pass = (
    part: (typeof PARTS)[number],
    entry: string,
    extent: Pass['extent'],
    own: Pass['bindings'],
  ): Pass =>
    kernel(setting, {
      entry,
      extent,
      sources: [
        shader('faces/stencil', { alongY }),
        shader('methods/hybrid-compact-rbf/detector', only(PARTS, part)),
      ],
      bindings: {
        ...readsOccasion(occasion),
        ...reads({ detector: `${axis}_detector`, input: 'state' }),
        ...writes('tally'),
        ...own,
      },
    });
  // Each round reads what the one before it left, and leaves its own in the other pair of buffers.
  const leaving = (round: number, { bindings, ...rest }: Pass): Pass =>
    withSum(
      { ...rest, bindings: { ...bindings, ...writes({ marked: `scales_${round % 2}` }) } },
      `mean_scale_${round % 2}`,
    );
  const leftBy = (round: number): Pass['bindings'] =>
    reads({ scales: `scales_${round % 2}`, mean_scale: `mean_scale_${round % 2}` });
  const blockExtent: Pass['extent'] = alongY ? [lines, block * blocks] : [block, blocks * lines];
  return [
    pass('jumps', 'find_jump', alongY ? [lines, cells + 5] : [cells + 5, lines], writes('jumps')),
    pass('blocks', 'survey_block', [lines, blocks], { ...reads('jumps'), ...writes('has_jumps') }),
    leaving(
      0,
      pass(
        'scales',
        'find_scale',
        blockExtent,
        reads('jumps', 'has_jumps', { slope_weights: `${axis}_slope_weights` }),
      ),
    ),
    ...Array.from({ length: detectionRounds }, (_, round) =>
      leaving(round + 1, pass('fences', 'mark_outliers', [lines, Math.ceil(cells / GROUP)], leftBy(round))),
    ),
    pass('flags', 'flag_face', facesAcross(grid, axis), {
      ...leftBy(detectionRounds),
      ...writes({ flags: `${axis}_flag` }),
    }),
  ];
}
