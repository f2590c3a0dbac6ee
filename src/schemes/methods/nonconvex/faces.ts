// The passes and buffers of the scheme. The method is in shaders/methods/nonconvex/.

import { optionsOf } from '../../../problem/options.ts';
import type { Problem } from '../../../problem/problem.ts';
import { type BufferSpec, type Pass, REDUCED } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { framed, GHOSTS } from '../../assembly/layout.ts';
import { recordOf } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { type FaceScheme, kernel, type Setting, withMaximum } from '../../forms/lines/space-scheme.ts';
import { wenoSources } from '../../parts/weno.ts';
import { NONCONVEX_OPTIONS, usesWeno } from './options.ts';

/** The name of the field that is one where a cell takes the minmod line. */
export const MARKS = 'minmod';

/** In 2-D, WENO's second sweep reads two cells to each side, and its first two more. */
const EDGE_LAYERS = 2;

export function ghostLayers({ grid, scheme }: Problem): number {
  const { reconstruction, margin } = optionsOf(scheme, NONCONVEX_OPTIONS);
  const forStencils = grid.dimensions === 2 ? 2 * EDGE_LAYERS : GHOSTS;
  return Math.max(forStencils, reconstruction === 'adaptive' ? margin + 2 : 0);
}

function marking(setting: Setting, margin: number, input: string): Pass[] {
  const { grid } = setting.problem;
  const sources = [
    { name: 'the margin of the marks', text: `const MARGIN = ${margin};` },
    shader('methods/nonconvex/marks', { twoDimensional: grid.dimensions === 2 }),
  ];
  const bindings = { ...reads({ input }), ...writes('crossings', 'marks') };
  return [
    kernel(setting, { entry: 'find_crossing', extent: framed(grid, margin + 1), sources, bindings }),
    kernel(setting, { entry: 'mark_cell', extent: framed(grid, 1), sources, bindings }),
  ];
}

function measureJumps(setting: Setting): Pass {
  const { nx, ny, dimensions } = setting.problem.grid;
  const pass = kernel(setting, {
    entry: 'measure_jumps',
    extent: [nx + 1, ny + dimensions - 1],
    sources: [shader('methods/nonconvex/jump-speeds', { twoDimensional: dimensions === 2 })],
    bindings: reads({ input: 'state' }),
  });
  return withMaximum(pass, 'jump_speeds');
}

export function nonconvexFaces(setting: Setting): FaceScheme {
  const { grid, scheme } = setting.problem;
  const { reconstruction, margin } = optionsOf(scheme, NONCONVEX_OPTIONS);
  const adaptive = reconstruction === 'adaptive';
  const hasEdges = grid.dimensions === 2 && usesWeno(reconstruction);
  const weno = [...wenoSources(setting.problem), shader('reconstruction/weno-averages')];
  const perCell = (element: 'f32' | 'vec4f'): BufferSpec => ({
    kind: 'array',
    element,
    length: setting.layout.length,
  });
  const edges = (input: string): Pass =>
    kernel(setting, {
      entry: 'reconstruct_edges',
      extent: framed(grid, EDGE_LAYERS),
      sources: [...weno, shader('methods/nonconvex/edges')],
      bindings: { ...reads('clock', { input }), ...writes('edges') },
    });
  return {
    corners: true,
    faceSources: () => [
      ...weno,
      shader('methods/finite-volume/slopes'),
      shader('fluxes/dissipation'),
      shader('methods/nonconvex/choice', {
        adaptive,
        weno: reconstruction === 'weno5',
        superbee: reconstruction === 'superbee',
      }),
      shader('methods/nonconvex/flux'),
      shader(`methods/nonconvex/${grid.dimensions === 2 ? 'gauss' : 'line'}-faces`, { usesWeno: hasEdges }),
    ],
    faceBindings: reads('limiter', ...(adaptive ? ['marks'] : []), ...(hasEdges ? ['edges'] : [])),
    buffers: {
      limiter: recordOf({ f32: { theta: reconstruction === 'mm2' ? 2 : 1 } }),
      jump_speeds: REDUCED,
      ...(adaptive && { crossings: perCell('f32'), marks: perCell('f32') }),
      ...(hasEdges && { edges: perCell('vec4f') }),
    },
    beforePlan: [measureJumps(setting)],
    stepRule: { source: shader('methods/nonconvex/step'), bindings: reads('jump_speeds') },
    stagePasses: ({ input }) => [
      ...(adaptive ? marking(setting, margin, input) : []),
      ...(hasEdges ? [edges(input)] : []),
    ],
    ...(adaptive && {
      shown: [{ buffer: 'marks', names: [MARKS], scales: [1] }],
      beforeShowing: marking(setting, margin, 'state'),
    }),
  };
}
