// The Keller-Segel model: cells diffuse, and climb the gradient of a chemical that they give off.

import type { System, Variable } from '../../problem/system.ts';
import { DENSITY } from '../units.ts';

const VARIABLES: readonly Variable[] = [
  { name: 'rho', title: 'cell density', unit: DENSITY, nonNegative: true },
  { name: 'c', title: 'attractant', unit: DENSITY, nonNegative: true },
];

const kellerSegel: System = {
  name: 'keller-segel',
  title: 'Chemotaxis',
  method: 'discontinuous-galerkin',
  dimensions: 2,
  shaders: ({ shader }) => [shader('systems/keller-segel')],
  faults: ['a value is not finite'],
  primitive: VARIABLES,
  conserved: VARIABLES,
  parameters: {
    chi: {
      description: 'Chemotactic sensitivity: the speed of the cells for a unit gradient of the attractant.',
      default: 1,
      unit: { density: -1, velocity: 1, length: 1 },
    },
  },
  derived: {
    // On a log scale, the density itself would spend most colours on the rounding errors of its tails.
    onePlusRho: {
      title: '1 + cell density',
      dimensions: [2],
      compute: ({ fields: { rho } }) => rho.map((density) => 1 + Math.max(density, 0)),
    },
  },
  toConserved: (primitive) => [...primitive],
  toPrimitive: (conserved) => [...conserved],
  // The drift is a gradient, which no single state shows. Ripples in dense cells grow at this speed over their length.
  magnitudes: ([rho, c], { chi }) => ({
    density: Math.max(rho, c),
    velocity: Math.sqrt(Math.abs(chi * rho)),
  }),
};

export default kellerSegel;
