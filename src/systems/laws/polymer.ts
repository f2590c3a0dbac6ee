// Water, thickened with a polymer, drives oil through rock: (5.5)-(5.6) of Kurganov, Petrova and Popov (2007).

import type { System } from '../../problem/system.ts';
import { UNITLESS_LAW } from '../nonconvex/shared.ts';
import { PURE } from '../units.ts';

const MOST_ADSORBED = 0.2;

const polymer: System = {
  ...UNITLESS_LAW,
  name: 'polymer',
  title: 'Polymer flooding',
  dimensions: 1,
  shaders: ({ shader }) => [shader('systems/nonconvex-common'), shader('systems/polymer')],
  primitive: [
    { name: 's', title: 'water saturation', unit: PURE, nonNegative: true },
    { name: 'c', title: 'polymer concentration', unit: PURE, nonNegative: true },
  ],
  conserved: [
    { name: 'water', title: 'water', unit: PURE },
    { name: 'polymer', title: 'polymer', unit: PURE },
  ],

  checkState([s, c]) {
    if (s > 1) return `s must be at most 1, but is ${s}`;
    return c > 1 ? `c must be at most 1, but is ${c}` : undefined;
  },

  toConserved: ([s, c]) => [s, c * (s + MOST_ADSORBED / (1 + c))],

  toPrimitive([s, b]) {
    const linear = s + MOST_ADSORBED - b;
    return [s, (2 * b) / (linear + Math.sqrt(linear * linear + 4 * s * b))];
  },
};

export default polymer;
