// The hybrid of Wang, Gao, Wang, Wen and Don, section 2: flags at the start of a step, a tridiagonal system along each
// line in each stage, and a filter at the end.

import { axesOf, type Axis } from '../../../common/grid.ts';
import type { Pass } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { facesAcross } from '../../assembly/layout.ts';
import { shader } from '../../assembly/shaders.ts';
import { STEPPERS } from '../../assembly/steppers.ts';
import { ghostPasses } from '../../forms/lines/ghosts.ts';
import {
  type FaceScheme,
  kernel,
  type PlacedStage,
  type Setting,
  statesBuffer,
  stencilSources,
} from '../../forms/lines/space-scheme.ts';
import { buffersByAxis, faceField } from '../../parts/hybrids.ts';
import { lineSolver } from '../../parts/line-solver.ts';
import { fluxPieces } from '../../parts/two-point-flux.ts';
import { splitFlux } from '../flux-split/parts.ts';
import { detectorBuffers, detectorPasses } from './detector.ts';

function filterPasses(setting: Setting, axis: Axis): Pass[] {
  const { grid, scheme } = setting.problem;
  // The clock has moved on, so the ghost cells are those of the next step's first stage.
  const next = { ...STEPPERS[scheme.stepper].stages[0], record: 'stage_1', first: true, last: false };
  const pass = (entry: string, extent: Pass['extent']): Pass =>
    kernel(setting, {
      entry,
      extent,
      sources: [
        shader('faces/stencil', { alongY: axis === 'y' }),
        shader('methods/hybrid-compact-rbf/filter', { positivity: scheme.positivity }),
      ],
      bindings: {
        ...reads('clock', { flags: `${axis}_flag` }),
        ...writes('tally', { input: 'state', transfers: `${axis}_excess` }),
      },
    });
  return [
    ...ghostPasses(setting, next, 'system'),
    pass('find_transfer', facesAcross(grid, axis)),
    pass('filter_cell', [grid.nx, grid.ny]),
  ];
}

export function compactRbfScheme(setting: Setting, concurrency: number): FaceScheme {
  const { problem } = setting;
  const { grid, scheme } = problem;
  const axes = axesOf(grid);
  const solids = problem.solid !== undefined;
  const solver = lineSolver(setting, 'tridiagonal', 'faces', concurrency);
  const flags = faceField(setting, 'flag', 'weno');
  const excesses = buffersByAxis(grid, 'excess', statesBuffer(setting));

  const excessPasses = ({ input }: PlacedStage, axis: Axis): Pass[] => {
    const [ownFlags, excess] = [{ flags: `${axis}_flag` }, `${axis}_excess`];
    return [
      kernel(setting, {
        entry: 'find_right_side',
        extent: facesAcross(grid, axis),
        sources: [
          ...stencilSources(problem, axis === 'y'),
          ...splitFlux(problem, 5),
          shader('methods/hybrid-compact-rbf/rows', { rightSides: true, solids }),
        ],
        bindings: { ...reads('clock', ownFlags, { input }), ...writes('tally', { excess }) },
      }),
      ...solver.passes({
        axis,
        into: excess,
        sources: [shader('methods/hybrid-compact-rbf/rows', { rightSides: false, solids })],
        bindings: reads(ownFlags, { excess }),
      }),
    ];
  };

  return {
    buffers: { ...detectorBuffers(setting), ...solver.buffers, ...flags.buffers, ...excesses },
    shown: flags.shown,
    stagePasses: (stage) =>
      axes.flatMap((axis) => [
        ...(stage.first ? detectorPasses(setting, axis, 'stepping') : []),
        ...excessPasses(stage, axis),
      ]),
    faceSources: () => [
      ...fluxPieces(),
      shader('faces/positivity'),
      shader('methods/hybrid-compact-rbf/face', {
        solids,
        positivity: scheme.positivity,
        twoDimensional: axes.length === 2,
      }),
    ],
    faceBindings: reads(...Object.keys(excesses)),
    afterStep: axes.flatMap((axis) => filterPasses(setting, axis)),
    beforeShowing: axes.flatMap((axis) => detectorPasses(setting, axis, 'showing')),
  };
}
