import { axesOf } from '../../../common/grid.ts';
import { isPeriodic } from '../../../problem/boundary.ts';
import { optionsOf, type SchemeSettings, sharedOptions } from '../../../problem/options.ts';
import type { Problem } from '../../../problem/problem.ts';
import { REDUCED } from '../../../program/program.ts';
import { reads } from '../../assembly/bindings.ts';
import { shader } from '../../assembly/shaders.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import type { Setting, SpaceScheme } from '../../forms/lines/space-scheme.ts';
import { withViscosity } from '../../parts/viscosity/viscosity.ts';
import { type Objection, onlyIf, type Scheme, type SettingFault, unless } from '../../scheme.ts';
import { splitFlux, splittingConflicts, SPLITTINGS, wenoReach } from '../flux-split/parts.ts';
import { FORCING_OPTIONS, idleForcing, objectionToForcing, withForcing } from './forcing.ts';
import { HYBRID_GHOSTS, hybridScheme } from './hybrid.ts';
import { HYPERVISCOSITY_OPTIONS } from './hyperviscosity.ts';
import { SENSOR_OPTIONS } from './sensor.ts';

const HYBRID_OPTIONS = { ...sharedOptions('weights'), ...SENSOR_OPTIONS, ...HYPERVISCOSITY_OPTIONS };

function idleHybridOptions(settings: SchemeSettings): SettingFault[] {
  const { wenoRegion } = optionsOf(settings, SENSOR_OPTIONS);
  return [
    ...onlyIf(wenoRegion === 'detected', 'with wenoRegion: detected', 'shockThreshold', 'margin'),
    ...onlyIf(
      wenoRegion !== 'everywhere',
      'where there is smooth flow, outside the shock region',
      'hyperviscosity',
    ),
    ...onlyIf(wenoRegion !== 'nowhere', 'where there is a shock region', 'weights', 'interpolation'),
  ];
}

function idleSplitting(settings: SchemeSettings): SettingFault[] {
  const hasWeno = optionsOf(settings, SENSOR_OPTIONS).wenoRegion !== 'nowhere';
  return unless(
    hasWeno || settings.flux === SPLITTINGS[0],
    'flux',
    'applies only where there is a shock region',
  );
}

function objectionToSides(problem: Problem): Objection {
  if (axesOf(problem.grid).every((axis) => isPeriodic(problem, axis))) return undefined;
  return {
    path: ['boundary'],
    reason: 'the compact-weno method needs periodic sides; the weno method takes any',
  };
}

const HYBRID = {
  method: 'compact-weno',
  values: 'points',
  spaceOrder: 8,
  steppers: ['ssp-rk3', 'ssp-rk2', 'ssp-10-4'],
  // The paper's 0.5 for the sum of both directions.
  cfl: 0.25,
  takes: ['source', 'viscosity'],
  fields: () => ['weno'],
} satisfies Partial<Scheme>;

const gasHybrid: Scheme = {
  ...HYBRID,
  systems: ['euler'],
  fluxes: SPLITTINGS,
  options: { ...sharedOptions('positivity', 'interpolation'), ...HYBRID_OPTIONS, ...FORCING_OPTIONS },
  idle: (settings) => [...idleHybridOptions(settings), ...idleForcing(settings)],
  conflicts: (settings) => [...splittingConflicts(settings), ...idleSplitting(settings)],
  objection: (problem) => objectionToSides(problem) ?? objectionToForcing(problem),
  discretise: (problem, concurrency) =>
    discretiseByLines(
      problem,
      concurrency,
      (setting) => withForcing(setting, withViscosity(setting, hybridScheme(setting, concurrency), 6)),
      HYBRID_GHOSTS,
    ),
};

function withBurgersViscosity({ problem, scales }: Setting, space: SpaceScheme): SpaceScheme {
  const initial = new Float64Array(4).fill(problem.parameters.viscosity / (scales.velocity * scales.length));
  return {
    ...space,
    buffers: { ...space.buffers, stiffness: { ...REDUCED, initial } },
    stepRule: { source: shader('parts/viscosity/step'), bindings: reads('stiffness') },
    addedRate: { sources: [shader('methods/compressible-turbulence/burgers-viscosity')], bindings: {} },
  };
}

const burgersHybrid: Scheme = {
  ...HYBRID,
  systems: ['viscous-burgers'],
  fluxes: ['lax-friedrichs', 'rusanov'],
  options: HYBRID_OPTIONS,
  idle: idleHybridOptions,
  conflicts: idleSplitting,
  objection: objectionToSides,
  discretise: (problem, concurrency) =>
    discretiseByLines(
      problem,
      concurrency,
      (setting) => withBurgersViscosity(setting, hybridScheme(setting, concurrency)),
      HYBRID_GHOSTS,
    ),
};

const burgersWeno: Scheme = {
  systems: burgersHybrid.systems,
  method: 'weno',
  values: 'points',
  spaceOrder: 7,
  fluxes: burgersHybrid.fluxes,
  steppers: HYBRID.steppers,
  cfl: 0.45,
  options: sharedOptions('weights'),
  takes: HYBRID.takes,
  discretise(problem, concurrency) {
    const faces = {
      faceSources: () => [...splitFlux(problem, 7), shader('methods/compressible-turbulence/weno-face')],
    };
    return discretiseByLines(
      problem,
      concurrency,
      (setting) => withBurgersViscosity(setting, faces),
      wenoReach(7),
    );
  },
};

export default [gasHybrid, burgersHybrid, burgersWeno];
