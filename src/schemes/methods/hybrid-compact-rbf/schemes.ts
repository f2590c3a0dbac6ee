import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { fieldsByAxis } from '../../parts/hybrids.ts';
import { onlyIf, type Scheme } from '../../scheme.ts';
import { splittingConflicts, SPLITTINGS } from '../flux-split/parts.ts';
import { DETECTOR_OPTIONS } from './detector.ts';
import { compactRbfScheme } from './faces.ts';

const compactRbf: Scheme = {
  systems: ['euler'],
  method: 'compact-rbf',
  values: 'points',
  // The filter takes Δx⁶ from a wave in each step, and the steps are as many as the cells.
  spaceOrder: 5,
  fluxes: SPLITTINGS,
  steppers: ['ssp-rk3'],
  cfl: 0.45,
  options: { ...sharedOptions('positivity', 'weights', 'interpolation', 'movingFrame'), ...DETECTOR_OPTIONS },
  takes: ['solids', 'source'],
  idle: (settings) =>
    onlyIf(
      optionsOf(settings, DETECTOR_OPTIONS).wenoRegion === 'detected',
      'with wenoRegion: detected',
      'detect',
      'detectionRounds',
    ),
  conflicts: splittingConflicts,
  fields: (_, dimensions) => fieldsByAxis('weno', dimensions),
  discretise: (problem, concurrency) =>
    discretiseByLines(problem, concurrency, (setting) => compactRbfScheme(setting, concurrency)),
};

export default [compactRbf];
