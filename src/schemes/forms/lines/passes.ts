// The passes that advance one set of fields through one Runge-Kutta stage, and tidy up after a step.

import type { Binding, Pass, SourceFile } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { type FieldKind, termFunction, termsReadTracers } from '../../assembly/case-functions.ts';
import { shader } from '../../assembly/shaders.ts';
import type { Stage } from '../../assembly/steppers.ts';
import { ghostPasses } from './ghosts.ts';
import {
  bufferName,
  type FaceScheme,
  type FieldBuffer,
  kernel,
  leavesSystemDamping,
  type PlacedStage,
  type Setting,
  type SpaceScheme,
  stencilSources,
  withMaximum,
} from './space-scheme.ts';

export class FieldPasses {
  constructor(
    private readonly setting: Setting,
    private readonly space: SpaceScheme,
    private readonly kind: FieldKind,
  ) {}

  speeds(): Pass {
    const { nx, ny } = this.setting.layout.grid;
    const pass = this.pass('measure_cell', [nx, ny], [shader('passes/speeds')], reads(this.own('state')));
    return withMaximum(pass, 'cell_speeds');
  }

  copy(stage: Stage): Pass {
    const { nx, ny } = this.setting.layout.grid;
    return this.pass('copy_state', [nx, ny], [shader('passes/copy')], {
      ...reads(this.own('state')),
      ...writes(this.own(stage.input, 'output')),
    });
  }

  ghosts(stage: PlacedStage): Pass[] {
    return ghostPasses(this.setting, stage, this.kind, this.space.corners);
  }

  /** After the system's last stage, `cell_speeds` holds the new state's. */
  advance(stage: PlacedStage): Pass[] {
    const { space, setting } = this;
    const { nx, ny, dimensions } = setting.layout.grid;
    if ('rate' in space) {
      const { sources, bindings } = space.rate(stage);
      return this.update(stage, 'advance_cell', [nx, ny], [...sources, shader('passes/cells')], bindings);
    }
    const twoDimensional = dimensions === 2;
    const keepsFluxes = this.kind === 'system' && setting.problem.tracers.length > 0;
    const bindings = this.faceBindings(space, stage);
    return [
      this.pass(
        'compute_x_face',
        [nx + 1, ny],
        [...this.faceSources(space, false), shader('passes/stage'), shader('passes/x-faces')],
        {
          ...bindings,
          ...reads({ stage: stage.record }),
          ...writes(this.own('fluxes')),
        },
      ),
      ...this.update(
        stage,
        'sweep',
        this.strips(),
        [
          ...(twoDimensional ? this.faceSources(space, true) : []),
          shader('passes/sweep', { twoDimensional, keepsFluxes }),
        ],
        { ...bindings, ...(keepsFluxes ? writes : reads)(this.own('fluxes')) },
      ),
    ];
  }

  undo(lastStage: Stage): Pass {
    return this.pass('undo_step', this.strips(), [shader('passes/undo')], {
      ...reads('clock', this.own(lastStage.output, 'backup')),
      ...writes(this.own('state')),
    });
  }

  symmetry(): Pass {
    const { grid, symmetry } = this.setting.problem;
    const flags = { mirrorX: symmetry?.mirror === 'x', mirrorY: symmetry?.mirror === 'y' };
    const sources = [shader('passes/symmetry', flags)];
    return this.pass('enforce_symmetry', [grid.nx, grid.ny], sources, writes(this.own('state')));
  }

  private strips(): [number, number] {
    const { layout, stripHeight } = this.setting;
    return [layout.grid.nx, Math.ceil(layout.grid.ny / stripHeight)];
  }

  private own(buffer: FieldBuffer, variable: string = buffer): Record<string, string> {
    return { [variable]: bufferName(this.kind, buffer) };
  }

  private faceSources(space: FaceScheme, alongY: boolean): SourceFile[] {
    return [...stencilSources(this.setting.problem, alongY), ...space.faceSources(this.kind)];
  }

  private faceBindings(space: FaceScheme, stage: Stage): Record<string, Binding> {
    return {
      ...reads('clock', this.own(stage.input, 'input')),
      ...(this.kind === 'tracers'
        ? { ...reads({ carrier: stage.input, carrier_fluxes: 'fluxes' }), ...space.tracerBindings }
        : space.faceBindings),
      ...writes('tally'),
    };
  }

  /** The pass whose sources call `update_cell`. */
  private update(
    stage: PlacedStage,
    entry: string,
    extent: Pass['extent'],
    sources: SourceFile[],
    bindings: Pass['bindings'],
  ): Pass[] {
    const { problem, scales } = this.setting;
    const isSystem = this.kind === 'system';
    const formulaSource = termFunction(problem, scales, this.kind, 'source');
    const formulaDamping = termFunction(problem, scales, this.kind, 'damping');
    const systemDamping = isSystem && leavesSystemDamping(problem, this.space);
    const readsTracers = isSystem && termsReadTracers(problem, this.kind);
    const added = isSystem ? this.space.addedRate : undefined;
    const flags = {
      addedRate: added !== undefined,
      lastStage: stage.last,
      addsKept: stage.keptWeight !== undefined,
      // A reduction takes a binding, and with the tracers that could be one more than the eight that WebGPU promises.
      measuresSpeeds: isSystem && stage.last && !readsTracers,
      solids: problem.solid !== undefined,
      systemSource: isSystem && Boolean(problem.system.hasSource?.(problem.parameters)),
      formulaSource: formulaSource.length > 0,
      systemDamping,
      formulaDamping: formulaDamping.length > 0,
      damped: systemDamping || formulaDamping.length > 0,
      explicitDamping: stage.damping === undefined,
      corrects: stage.damping === 'correction',
      repairs: isSystem && Boolean(problem.system.repairs),
      finishes: 'rate' in this.space && Boolean(this.space.finishes),
      placesCells: 'rate' in this.space && Boolean(this.space.placesCells),
    };
    const pass = this.pass(
      entry,
      extent,
      [
        ...sources,
        ...(added?.sources ?? []),
        ...formulaSource,
        ...formulaDamping,
        ...(stage.damping ? [shader('passes/damping')] : []),
        shader('passes/stage'),
        shader('passes/update', flags),
      ],
      {
        ...bindings,
        ...added?.bindings,
        ...reads('clock', { stage: stage.record }, this.own(stage.input, 'input')),
        ...(readsTracers && reads({ carried: bufferName('tracers', stage.input) })),
        ...(stage.last ? writes : reads)(this.own('state')),
        ...writes('tally', this.own(stage.output, stage.last ? 'backup' : 'output')),
      },
    );
    if (flags.measuresSpeeds) return [withMaximum(pass, 'cell_speeds')];
    return isSystem && stage.last ? [pass, this.speeds()] : [pass];
  }

  private pass(
    entry: string,
    extent: Pass['extent'],
    sources: SourceFile[],
    bindings: Pass['bindings'],
  ): Pass {
    return kernel(this.setting, { entry, extent, sources, bindings }, this.kind);
  }
}
