// The adaptive central-upwind scheme of Kurganov, Petrova and Popov (2007), for laws that are not convex.

import { optionsOf, type SchemeSettings, sharedOptions } from '../../../problem/options.ts';
import { discretiseByLines } from '../../forms/lines/discretise.ts';
import { objectionToMirrors } from '../../parts/no-mirrors.ts';
import { onlyIf, type Scheme } from '../../scheme.ts';
import { ghostLayers, MARKS, nonconvexFaces } from './faces.ts';
import { NONCONVEX_OPTIONS, type Reconstruction, usesWeno } from './options.ts';

const reconstructionOf = (settings: SchemeSettings): Reconstruction =>
  optionsOf(settings, NONCONVEX_OPTIONS).reconstruction;

const nonconvex: Scheme = {
  systems: ['nonconvex-scalar', 'nonconvex-gas', 'polymer', 'kpp'],
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: (settings) => (usesWeno(reconstructionOf(settings)) ? 5 : 2),
  fluxes: ['hll'],
  steppers: ['ssp-rk3', 'ssp-10-4'],
  cfl: 0.5,
  options: { ...NONCONVEX_OPTIONS, ...sharedOptions('weights', 'sampling') },
  takes: ['source'],
  idle: (settings) => [
    ...onlyIf(reconstructionOf(settings) === 'adaptive', 'to the adaptive reconstruction', 'margin'),
    ...onlyIf(usesWeno(reconstructionOf(settings)), 'to the adaptive and weno5 reconstructions', 'weights'),
  ],
  objection(problem) {
    const { name, conserved } = problem.system;
    if (conserved.some(({ along }) => along)) return undefined;
    const lacks = `the mirror image of a flow is no solution of the ${name} system`;
    return objectionToMirrors(problem, { symmetry: lacks, wall: `${lacks}, so it has no walls` });
  },
  fields: (settings) => (reconstructionOf(settings) === 'adaptive' ? [MARKS] : []),
  discretise: (problem, concurrency) =>
    discretiseByLines(problem, concurrency, nonconvexFaces, ghostLayers(problem)),
};

export default [nonconvex];
