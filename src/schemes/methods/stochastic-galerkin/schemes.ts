// Chertock, Jin and Kurganov: the 1-D Euler equations with a random variable, by polynomial chaos and operator splitting.

import { z } from 'zod';
import { momentNames } from '../../../common/moments.ts';
import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import euler from '../../../systems/laws/euler.ts';
import { uncertainVariables } from '../../../systems/uncertain.ts';
import { type Scheme, unless } from '../../scheme.ts';
import { discretiseSplit } from './splitting.ts';

const METHOD = 'stochastic-galerkin';

const OWN_OPTIONS = {
  degree: z.int().gte(0).lte(12).default(8).describe(`With ${METHOD}: the degree of the polynomials in z.`),
};

const stochasticGalerkin: Scheme = {
  systems: ['euler'],
  method: METHOD,
  values: 'averages',
  spaceOrder: 2,
  fluxes: ['hll'],
  steppers: ['ssp-rk3'],
  cfl: 0.5,
  options: { ...sharedOptions('theta'), ...OWN_OPTIONS },
  takes: ['random variable'],
  faults: [
    'the density varies too sharply with z to be divided by (its Galerkin matrix is not positive definite)',
  ],
  conflicts: (_, dimensions) => unless(dimensions === 1, 'method', `${METHOD} is for 1-D cases only`),
  objection({ boundaries, parameters, symmetry }) {
    const given = Object.entries(boundaries).find(([, rules]) => rules.some(({ kind }) => kind === 'state'));
    if (given)
      return {
        path: ['boundary', given[0]],
        reason: `the ${METHOD} method takes wall, outflow or periodic, but no state`,
      };
    if (parameters.gravityX)
      return { path: ['parameters', 'gravityX'], reason: `the ${METHOD} method takes no gravity` };
    return symmetry && { path: ['symmetry'], reason: `the ${METHOD} method cannot enforce one` };
  },
  fields: () => uncertainVariables(euler, 1).flatMap(({ name }) => momentNames(name)),
  discretise: (problem) => discretiseSplit(problem, optionsOf(problem.scheme, OWN_OPTIONS).degree),
};

export default [stochasticGalerkin];
