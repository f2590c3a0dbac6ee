// The jets and the lake that the scheme keeps, and a ripple on one of them.

import { distanceBetween } from '../../distance.ts';
import { type Check, Source } from '../check.ts';
import { highest } from '../measures.ts';
import { staysSteady } from '../steadiness.ts';

const FINER = new Source('a grid three times finer');

const NORTHWARD_JET = {
  system: 'thermal-shallow-water',
  parameters: { west: '0.5 + 0.1*tanh(x - dx/2)', east: '0.5 + 0.1*tanh(x + dx/2)' },
  domain: { x: [-2, 2], y: [0, 0.2] },
  cells: [80, 4],
  initial: { f: 1, b: '1 + 0.3*sin(3*x)', h: 'sqrt((west + east)/b)', u: 0, v: '(east - west)/(dx*f*h)' },
  boundary: { all: 'outflow', right: 'wall' },
};

const LAKE = {
  system: 'thermal-shallow-water',
  domain: { x: [-2, 2], y: [-2, 2] },
  cells: [20, 20],
  initial: { f: 'y', b: 2, bed: '0.8*exp(-x^2 - 2*y^2) + 0.1*(x > 1)', h: '1 - bed', u: 0, v: 0 },
  boundary: { all: 'wall', left: 'outflow' },
  solids: ['x + y > 2'],
};

const ripple: Check = {
  name: 'thermal-jet',
  async run(solve) {
    const fine = await solve('thermal-jet', { cells: [192, 192] });
    const size = highest(fine.frame.fields.v.map(Math.abs));
    const gap = async (balanced: boolean): Promise<number> => {
      const coarse = await solve('thermal-jet', { cells: [64, 64], 'scheme.balanced': balanced });
      return distanceBetween(coarse, fine).v.max / size;
    };
    return [
      FINER.below("largest gap in v, over the ripple's own", await gap(true), 0.3),
      FINER.above('the same without the balance', await gap(false), 1),
    ];
  },
};

export const BALANCE_CHECKS = [
  ...staysSteady('eastward jet', ['thermal-jet', { cells: [4, 40], 'parameters.ripple': 0 }], true),
  ...staysSteady('northward jet', [NORTHWARD_JET]),
  ...staysSteady('lake at rest', [LAKE]),
  ripple,
];
