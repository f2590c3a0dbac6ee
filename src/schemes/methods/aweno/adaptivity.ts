// The buffers and passes that mark rough faces after each step. The method is in shaders/passes/roughness.wgsl.

import { isPeriodic } from '../../../problem/boundary.ts';
import type { BufferSpec, Pass } from '../../../program/program.ts';
import { PRESSURE } from '../../../systems/units.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { recordOf } from '../../assembly/records.ts';
import { scaleOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { type FaceScheme, kernel, type Setting } from '../../forms/lines/space-scheme.ts';

export function adaptivity(setting: Setting): Omit<FaceScheme, 'faceSources'> {
  const { problem, layout, scales } = setting;
  const { nx, ny, dimensions } = layout.grid;
  const twoDimensional = dimensions === 2;
  const unit = scaleOf(PRESSURE, scales);
  const pairs: BufferSpec = { kind: 'array', element: 'vec2f', length: layout.length };

  const pass = (entry: string, extent: Pass['extent'], afterStep: boolean): Pass =>
    kernel(setting, {
      entry,
      extent,
      sources: [shader('passes/roughness', { twoDimensional, afterStep })],
      bindings: {
        ...reads('clock', 'adaptivity', 'state', { step_start: 'scratch_a', mid_step: 'scratch_b' }),
        ...writes('indicator', 'rough_cells', 'rough_faces'),
      },
    });
  const widened = (cells: number): Pass['extent'] => [nx + cells, twoDimensional ? ny + cells : 1];
  const marking = (afterStep: boolean): Pass[] => [
    pass('pad_indicator', [ny + (twoDimensional ? layout.stride : 0), 2 * layout.ghosts], afterStep),
    pass('mark_cell', widened(4), afterStep),
    pass('mark_faces', widened(1), afterStep),
  ];

  return {
    buffers: {
      adaptivity: recordOf({
        i32: { wraps_x: Number(isPeriodic(problem, 'x')), wraps_y: Number(isPeriodic(problem, 'y')) },
        f32: { threshold: (problem.scheme.adaptiveThreshold * scales.time ** 1.5) / unit },
      }),
      indicator: pairs,
      rough_cells: pairs,
      rough_faces: pairs,
    },
    faceBindings: reads('rough_faces'),
    state: [{ buffer: 'indicator', names: ['indicator', 'indicatorBound'], scales: [unit, unit] }],
    shown: [
      { buffer: 'rough_cells', names: ['roughness'], scales: [unit] },
      {
        buffer: 'rough_faces',
        names: ['wenoX', 'wenoY'].slice(0, dimensions),
        scales: [1, 1].slice(0, dimensions),
      },
    ],
    atStart: marking(false),
    afterStep: [pass('measure_indicator', [nx, ny], true), ...marking(true)],
  };
}
