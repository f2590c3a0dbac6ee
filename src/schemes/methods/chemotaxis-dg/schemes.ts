// Epshteyn and Kurganov (2008): interior-penalty discontinuous Galerkin methods for the Keller-Segel model.

import { modesOf } from '../../../common/polynomials.ts';
import { coefficientName } from '../../forms/coefficients.ts';
import type { Scheme } from '../../scheme.ts';
import { discretiseChemotaxis } from './program.ts';
import { doubtAboutResolution } from './resolution.ts';
import { DG_OPTIONS, dgSettings } from './settings.ts';

const METHOD = 'discontinuous-galerkin';

const chemotaxisDg: Scheme = {
  systems: ['keller-segel'],
  method: METHOD,
  values: 'averages',
  spaceOrder(settings) {
    const { degree, penaltyForm } = dgSettings(settings);
    return penaltyForm === 'symmetric' ? degree + 1 : degree;
  },
  fluxes: ['hll'],
  steppers: ['ssp-rk3'],
  cfl: 0.9,
  options: DG_OPTIONS,
  takes: ['source'],
  objection({ boundaries, damping, symmetry }) {
    const open = Object.entries(boundaries).find(([, rules]) =>
      rules.some(({ kind, where }) => kind !== 'wall' || where),
    );
    if (open)
      return { path: ['boundary', open[0]], reason: `the ${METHOD} method needs a wall all along each side` };
    if (Object.keys(damping).length > 0)
      return {
        path: ['damping'],
        reason: `the ${METHOD} method takes none; write the loss as a source, such as -2*rho`,
      };
    return symmetry && { path: ['symmetry'], reason: `the ${METHOD} method cannot enforce one` };
  },
  polynomials({ system, scheme }, arrays) {
    const { degree } = dgSettings(scheme);
    const entries = system.conserved.map(
      ({ name }) => [name, modesOf(degree).map((_, mode) => arrays[coefficientName(name, mode)])] as const,
    );
    return { degree, coefficients: Object.fromEntries(entries) };
  },
  doubtAbout: doubtAboutResolution,
  discretise: discretiseChemotaxis,
};

export default [chemotaxisDg];
