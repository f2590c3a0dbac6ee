// The program of the discontinuous Galerkin method for chemotaxis.

import { spacing } from '../../../common/grid.ts';
import { gaussRule, legendre } from '../../../common/legendre.ts';
import { modesOf } from '../../../common/polynomials.ts';
import type { Problem } from '../../../problem/problem.ts';
import {
  type BufferSpec,
  type ElementType,
  type Pass,
  REDUCED,
  type SourceFile,
} from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { termFunction } from '../../assembly/case-functions.ts';
import { CLOCK_CONSTANTS } from '../../assembly/clock.ts';
import type { Discretisation } from '../../assembly/discretisation.ts';
import { layoutOf } from '../../assembly/layout.ts';
import { recordOf } from '../../assembly/records.ts';
import { powerOfTwoNear, type Scales, scalesOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { systemSources } from '../../assembly/system-sources.ts';
import { type CoefficientStage, discretiseCoefficients, tableOf } from '../../forms/coefficients.ts';
import { type Setting, withMaximum } from '../../forms/lines/space-scheme.ts';
import { projectInitial } from './projection.ts';
import { TOLERATED_JUMP, UNRESOLVED_SINCE } from './resolution.ts';
import { type DgSettings, dgSettings, diffusionRadius, FORMS } from './settings.ts';

/** How far along the negative real axis SSP-RK3 is stable. */
const STABLE_DECAY = 2.5;

/** Enough for the drift term, a product of three polynomials. */
function pointsFor(degree: number): number {
  return Math.ceil((3 * degree) / 2);
}

/** See shaders/methods/chemotaxis-dg/basis.wgsl. A cell is two wide to `legendre`. */
function basisTable(degree: number): BufferSpec {
  const ends = [-1, 1].map((at) => ({ at, weight: 0 }));
  const rows = [...gaussRule(pointsFor(degree)), ...ends].flatMap(({ at, weight }) => {
    const { values, slopes } = legendre(degree, at);
    return values.flatMap((value, order) => [value, 2 * slopes[order], weight, at / 2]);
  });
  return tableOf('vec4f', rows);
}

/** No wave sets the unit of time here, so diffusion does. */
function diffusiveScales(problem: Problem, settings: DgSettings): Scales {
  const scales = scalesOf(problem);
  const velocity = powerOfTwoNear(diffusionRadius(settings)) / scales.length;
  return { ...scales, velocity, time: scales.length / velocity };
}

function ratesRecord({ problem: { grid }, scales }: Setting, settings: DgSettings): BufferSpec {
  const { degree, penaltyForm, penalty, gradientPenalty } = settings;
  const [dx, dy] = [spacing(grid, 'x'), spacing(grid, 'y')];
  const compliance = (width: number): number =>
    gradientPenalty && width ** 2 / (gradientPenalty * degree ** 2);
  return recordOf({
    f32: {
      diffusion: scales.time / scales.length ** 2,
      decay: scales.time,
      adjoint: FORMS[penaltyForm].adjoint,
      penalty: penalty * degree ** 2,
      compliance_x: compliance(dx),
      compliance_y: compliance(dy),
      stiffness: (scales.time * (diffusionRadius(settings) / Math.min(dx, dy) ** 2 + 1)) / STABLE_DECAY,
      drift_weight: 2 * degree + 1,
      tolerated_jump: TOLERATED_JUMP,
    },
  });
}

function kernelFiles(...names: string[]): SourceFile[] {
  return names.map((name) => shader(`methods/chemotaxis-dg/${name}`));
}

class Passes {
  constructor(
    private readonly setting: Setting,
    private readonly settings: DgSettings,
  ) {}

  /** The first stage finds the gradient of the state ready. */
  stage(stage: CoefficientStage): Pass[] {
    const { problem, scales } = this.setting;
    const source = termFunction(problem, scales, 'system', 'source');
    const update = [
      ...source,
      shader('passes/stage'),
      shader('methods/chemotaxis-dg/update', { source: source.length > 0 }),
    ];
    return [
      ...(stage.first ? [] : this.gradient(stage)),
      this.overFaces(stage, 'find_fluxes', kernelFiles('gradient-ends', 'fluxes'), reads('gradient')),
      this.overCells(stage, 'advance_cell', update, {
        ...reads('gradient', 'faces', { base: stage.base }),
        ...writes('tally', { output: stage.output }),
      }),
    ];
  }

  measure(first: CoefficientStage): Pass[] {
    const drift = this.overCells(first, 'measure_drift', kernelFiles('speeds'), reads('gradient'));
    return [...this.gradient(first), withMaximum(drift, 'cell_speeds')];
  }

  watchResolution(first: CoefficientStage): Pass[] {
    return [
      withMaximum(this.overCells(first, 'find_peak', kernelFiles('peak'), {}), 'peak'),
      this.overCells(first, 'note_unresolved', kernelFiles('resolution'), {
        ...reads('faces', 'peak'),
        ...writes('unresolved'),
      }),
    ];
  }

  private gradient(stage: CoefficientStage): Pass[] {
    const { nx, ny } = this.setting.problem.grid;
    const { degree, gradientPenalty } = this.settings;
    const passes = [
      this.overFaces(stage, 'find_lifts', kernelFiles('idle', 'lifts'), {}),
      this.overCells(stage, 'find_gradient', kernelFiles('idle', 'gradient'), {
        ...reads('faces'),
        ...writes('gradient'),
      }),
    ];
    if (gradientPenalty === 0) return passes;
    const lines = this.overCells(
      stage,
      'penalise_gradient',
      kernelFiles('idle', 'gradient-ends', 'gradient-penalty'),
      writes('gradient', 'links'),
    );
    return [...passes, { ...lines, extent: [Math.max(nx, ny), 2 * (degree + 1)] }];
  }

  private overFaces(
    stage: CoefficientStage,
    entry: string,
    own: SourceFile[],
    bindings: Pass['bindings'],
  ): Pass {
    const { nx, ny } = this.setting.problem.grid;
    const sources = [shader('fluxes/dissipation'), ...kernelFiles('traces'), ...own];
    return {
      ...this.overCells(stage, entry, sources, { ...bindings, ...writes('faces') }),
      extent: [nx + 1, 2 * (ny + 1)],
    };
  }

  private overCells(
    stage: CoefficientStage,
    entry: string,
    own: SourceFile[],
    bindings: Pass['bindings'],
  ): Pass {
    const { problem, scales } = this.setting;
    const { degree } = this.settings;
    const sizes = {
      name: 'sizes of the basis',
      text: `const ORDERS = ${degree + 1};\nconst POINTS = ${pointsFor(degree)};`,
    };
    return {
      label: entry.replaceAll('_', ' '),
      entry,
      extent: [problem.grid.nx, problem.grid.ny],
      sources: [CLOCK_CONSTANTS, ...systemSources(problem, scales), sizes, ...kernelFiles('basis'), ...own],
      bindings: {
        ...reads('grid', 'parameters', 'rates', 'clock', 'basis', {
          stage: stage.record,
          input: stage.input,
        }),
        ...bindings,
      },
    };
  }
}

export function discretiseChemotaxis(problem: Problem): Discretisation {
  const settings = dgSettings(problem.scheme);
  const { degree, gradientPenalty } = settings;
  // The ghost cells stay zero. They give the faces on the walls a place.
  const layout = layoutOf(problem.grid, 1);
  const setting = { problem, layout, scales: diffusiveScales(problem, settings), stripHeight: 1 };
  const passes = new Passes(setting, settings);
  const modes = modesOf(degree).length;
  const planes = (element: ElementType, count: number): BufferSpec => ({
    kind: 'array',
    element,
    length: count * layout.length,
  });
  return discretiseCoefficients(setting, {
    modes,
    element: 'vec2f',
    project: () => projectInitial(problem, degree),
    stagePasses: (stage) => passes.stage(stage),
    measure: (first) => passes.measure(first),
    afterStep: (first) => passes.watchResolution(first),
    stepRule: { source: shader('methods/chemotaxis-dg/step'), bindings: reads('rates') },
    state: [{ buffer: 'unresolved', names: [UNRESOLVED_SINCE], scales: [setting.scales.time] }],
    buffers: {
      rates: ratesRecord(setting, settings),
      basis: basisTable(degree),
      gradient: planes('f32', 2 * modes),
      faces: planes('vec4f', 2 * (degree + 1)),
      ...(gradientPenalty > 0 && { links: planes('vec2f', 2 * (degree + 1)) }),
      unresolved: planes('f32', 1),
      peak: REDUCED,
    },
  });
}
