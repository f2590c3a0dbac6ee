// A-WENO and finite volumes for a law that is typed into a case.

import { sharedOptions } from '../../../problem/options.ts';
import type { Pass } from '../../../program/program.ts';
import type { TypedLaw } from '../../../systems/typed-law.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { recordOf } from '../../assembly/records.ts';
import { shader } from '../../assembly/shaders.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { kernel, type PlacedStage, type Setting, type SpaceScheme } from '../../forms/lines/space-scheme.ts';
import { type Scheme, unless } from '../../scheme.ts';
import { awenoScheme } from '../aweno/faces.ts';
import { semiDiscreteScheme } from '../finite-volume/semi-discrete.ts';

/** A source acts even where no wave limits the step, so a run that has one takes this many steps at least. */
const LEAST_STEPS_WITH_SOURCE = 100;
/** In the clock's units: longer than any step that it takes. */
const UNBOUNDED = 2 ** 31;

function longestStep({ problem, scales }: Setting): number {
  const law = problem.system as TypedLaw;
  const hasSource = law.hasSource?.(problem.parameters) || Object.keys(problem.source).length > 0;
  const forSource = hasSource ? problem.time.end / LEAST_STEPS_WITH_SOURCE : Infinity;
  return Math.min(Math.min(problem.scheme.cfl / law.foreseenCrossings, forSource) / scales.time, UNBOUNDED);
}

function catchOutrun(setting: Setting, stage: PlacedStage): Pass {
  return kernel(setting, {
    entry: 'catch_outrun',
    extent: [setting.layout.grid.nx, setting.layout.grid.ny],
    sources: [shader('passes/stage'), shader('methods/law/outrun')],
    bindings: { ...reads('clock', 'goal', { stage: stage.record, input: stage.input }), ...writes('tally') },
  });
}

function withGuardedSteps(spaceScheme: (setting: Setting) => SpaceScheme): Scheme['discretise'] {
  return (problem, concurrency) =>
    discretiseByLines(problem, concurrency, (setting) => {
      const space = spaceScheme(setting);
      return {
        ...space,
        buffers: { ...space.buffers, step_bound: recordOf({ f32: { longest: longestStep(setting) } }) },
        stepRule: { source: shader('methods/law/step'), bindings: reads('step_bound') },
        stagePasses: (stage) => (stage.timeFraction === 1 ? [catchOutrun(setting, stage)] : []),
      };
    });
}

const SHARED = {
  systems: ['law'],
  takes: ['solids', 'source'],
  conflicts({ flux, interpolation, positivity }, _, system) {
    const { hasEigenvectors, hasBounds } = system as TypedLaw;
    const needs = 'needs system.eigenvectors; without them the law takes';
    return [
      ...unless(hasEigenvectors || flux !== 'lcd', 'flux', `lcd ${needs} central-upwind, hll or rusanov`),
      ...unless(
        hasEigenvectors || interpolation !== 'characteristic',
        'interpolation',
        `characteristic ${needs} components`,
      ),
      ...unless(hasBounds || !positivity, 'positivity', 'needs system.positive, to say what it is to keep'),
    ];
  },
} satisfies Partial<Scheme>;

const aweno: Scheme = {
  ...SHARED,
  method: 'aweno',
  values: 'points',
  spaceOrder: 5,
  // With the anti-diffusion of central-upwind, a sawtooth can trail a system's shocks.
  fluxes: ['hll', 'central-upwind', 'rusanov', 'lcd'],
  steppers: ['ssp-rk3', 'ssp-10-4'],
  cfl: 0.45,
  options: sharedOptions('positivity', 'weights', 'interpolation'),
  discretise: withGuardedSteps(awenoScheme),
};

const finiteVolume: Scheme = {
  ...SHARED,
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: 2,
  fluxes: ['central-upwind', 'hll', 'rusanov', 'lcd'],
  steppers: ['ssp-rk2', 'ssp-rk3', 'ssp-10-4'],
  cfl: 0.475,
  options: sharedOptions('positivity', 'theta', 'sampling'),
  discretise: withGuardedSteps(semiDiscreteScheme),
};

export default [aweno, finiteVolume];
