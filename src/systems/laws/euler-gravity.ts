// The Euler equations of an ideal gas in any gravitational potential, whose energy is part of the gas's.

import { rounded } from '../../common/describe.ts';
import type { System, Variable } from '../../problem/system.ts';
import { ROUNDING } from '../../program/module.ts';
import euler from './euler.ts';

/** Small waves on an atmosphere are what the system is for, so it warns early. */
const TOLERABLE_PRESSURE_ERROR = 1e-4;

const POTENTIAL: Variable = {
  name: 'potential',
  title: 'gravitational potential',
  unit: { density: 0, velocity: 2 },
  fixed: true,
  default: 0,
};

const eulerGravity: System = {
  name: 'euler-gravity',
  title: 'Gas in a potential',
  method: 'aweno',
  shaders: ({ shader }) => [shader('systems/euler-gravity')],
  faults: euler.faults,
  primitive: [...euler.primitive, POTENTIAL],
  conserved: [...euler.conserved, POTENTIAL],
  parameters: { gamma: euler.parameters.gamma },
  derived: euler.derived,

  toConserved(primitive, parameters) {
    const [mass, momentumX, momentumY, energy] = euler.toConserved(primitive, parameters);
    const potential = primitive[4];
    return [mass, momentumX, momentumY, energy + mass * potential, potential];
  },

  toPrimitive: ([mass, momentumX, momentumY, energy, potential], parameters) => [
    ...euler.toPrimitive([mass, momentumX, momentumY, energy - mass * potential], parameters),
    potential,
  ],

  magnitudes: (primitive, parameters) => euler.magnitudes(primitive, parameters),

  precisionWarning([rho, u, v, p, potential], { gamma }, precision) {
    const share = ROUNDING[precision] * (gamma - 1) * Math.abs((rho * potential) / p);
    if (share <= TOLERABLE_PRESSURE_ERROR)
      return euler.precisionWarning!([rho, u, v, p], { gamma }, precision);
    const percent = rounded(100 * share, 2);
    return `with the potential so far from zero, one rounding of the energy changes the pressure by up to ${percent}%`;
  },
};

export default eulerGravity;
