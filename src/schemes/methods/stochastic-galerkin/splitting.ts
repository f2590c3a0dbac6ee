// The program of the split stochastic Galerkin method.

import { momentNames } from '../../../common/moments.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Pass, SourceFile } from '../../../program/program.ts';
import { uncertainVariables } from '../../../systems/uncertain.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import type { Discretisation } from '../../assembly/discretisation.ts';
import { layoutOf } from '../../assembly/layout.ts';
import { limiterRecord, parameterRecord } from '../../assembly/records.ts';
import { scaleOf, scalesOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { type CoefficientStage, discretiseCoefficients, tableOf } from '../../forms/coefficients.ts';
import { ghostKernel } from '../../forms/lines/ghosts.ts';
import { kernel, type Setting, withMaximum } from '../../forms/lines/space-scheme.ts';
import { expand, multiplierOf, startingCoefficients, tripleProducts } from './expansion.ts';

const GHOSTS = 2;

/** Strang's splitting, (B.3). */
const SUBSTEPS = [
  { part: 'linear', share: 1 / 2 },
  { part: 'momentum', share: 1 / 2 },
  { part: 'energy', share: 1 },
  { part: 'momentum', share: 1 / 2 },
  { part: 'linear', share: 1 / 2 },
];

/** A pass that can multiply and divide the polynomials of `input`. */
function gasKernel(setting: Setting, modes: number, input: string, pass: Parameters<typeof kernel>[1]): Pass {
  const constants: SourceFile = {
    name: 'constants of the expansion',
    text: `const MODES = ${modes};\nconst FAULT_INDEFINITE = ${setting.problem.system.faults.length + 1}u;`,
  };
  return kernel(setting, {
    ...pass,
    sources: [
      constants,
      shader('methods/stochastic-galerkin/algebra'),
      shader('methods/stochastic-galerkin/gas'),
      ...pass.sources,
    ],
    bindings: { ...reads('triples', 'gamma_multiplier', { input }), ...pass.bindings },
  });
}

function stagePasses(setting: Setting, modes: number, stage: CoefficientStage): Pass[] {
  const { nx } = setting.layout.grid;
  const { part } = SUBSTEPS[stage.substep];
  const timing = reads('clock', { stage: stage.record });
  const ends = ghostKernel(setting, stage, {
    entry: 'fill_ends',
    layers: GHOSTS,
    sources: [shader('methods/stochastic-galerkin/ends')],
  });
  const faces = gasKernel(setting, modes, stage.input, {
    entry: 'compute_face',
    extent: [nx + 1, 1],
    sources: [
      ...['passes/stage', 'methods/finite-volume/slopes', 'fluxes/dissipation'].map((path) => shader(path)),
      shader('methods/stochastic-galerkin/faces', {
        linear: part === 'linear',
        momentum: part === 'momentum',
      }),
    ],
    bindings: { ...timing, ...reads('limiter'), ...writes('tally', 'fluxes') },
  });
  const update = kernel(setting, {
    entry: 'advance_mode',
    extent: [nx, modes],
    sources: [shader('methods/stochastic-galerkin/update')],
    bindings: {
      ...timing,
      ...reads('fluxes', { base: stage.base, input: stage.input }),
      ...writes({ output: stage.output }),
    },
  });
  const passes = [{ ...ends, extent: [2 * GHOSTS, modes] as const }, faces, update];
  if (!stage.last) return passes;
  const check = gasKernel(setting, modes, stage.output, {
    entry: 'check_cell',
    extent: [nx, 1],
    sources: [shader('passes/stage'), shader('methods/stochastic-galerkin/check')],
    bindings: { ...timing, ...writes('tally') },
  });
  return [...passes, check];
}

export function discretiseSplit(problem: Problem, degree: number): Discretisation {
  const layout = layoutOf(problem.grid, GHOSTS);
  const scales = scalesOf(problem);
  const setting = { problem, layout, scales, stripHeight: 1 };
  const modes = degree + 1;
  const extent = [problem.grid.nx, 1] as const;
  const gamma = expand(problem, degree, ({ parameters }) => [parameters.gamma]).map(([value]) => value);
  const variables = uncertainVariables(problem.system, 1);
  const speeds = {
    entry: 'measure_means',
    extent,
    sources: [shader('methods/stochastic-galerkin/speeds')],
    bindings: reads({ input: 'state' }),
  };
  const moments = {
    entry: 'find_moments',
    extent,
    sources: [shader('methods/stochastic-galerkin/moments')],
    bindings: writes('moments'),
  };
  return discretiseCoefficients(setting, {
    modes,
    element: 'vec4f',
    substeps: SUBSTEPS.map(({ share }) => share),
    project: () => startingCoefficients(problem, degree),
    stagePasses: (stage) => stagePasses(setting, modes, stage),
    measure: () => [withMaximum(kernel(setting, speeds), 'cell_speeds')],
    beforeShowing: [gasKernel(setting, modes, 'state', moments)],
    shown: [
      {
        buffer: 'moments',
        names: variables.flatMap(({ name }) => momentNames(name)),
        scales: variables.flatMap(({ unit }) => [scaleOf(unit, scales), scaleOf(unit, scales)]),
      },
    ],
    buffers: {
      // The wave speeds take the mean of γ.
      parameters: parameterRecord(
        { ...problem, parameters: { ...problem.parameters, gamma: gamma[0] } },
        scales,
      ),
      limiter: limiterRecord(problem),
      triples: tableOf('f32', tripleProducts(degree)),
      gamma_multiplier: tableOf('f32', multiplierOf(gamma)),
      fluxes: { kind: 'array', element: 'vec4f', length: modes * layout.length },
      moments: { kind: 'array', element: 'vec2f', length: variables.length * layout.length },
    },
  });
}
