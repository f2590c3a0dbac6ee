// What the traffic models of Chu, Kurganov, Mohammadian and Zheng (2023) share: a road, and vehicles on it.

import type { Parameter, Parameters, ShaderContext, System, Unit } from '../../problem/system.ts';
import { DENSITY, MOMENTUM, VELOCITY } from '../units.ts';

export function positiveParameter(description: string, usual: number, unit: Unit): Parameter {
  return {
    description,
    default: usual,
    unit,
    check: (value) => (value > 0 ? undefined : 'must be positive'),
  };
}

export const ROAD_PARAMETERS = {
  rhoMax: positiveParameter('The density of a jam.', 0.18, DENSITY),
  vMax: positiveParameter('The speed on an empty road.', 30, VELOCITY),
};

/** How much speed the linear law loses for each unit of density. */
export function slowingOf({ vMax, rhoMax }: Parameters): number {
  return vMax / rhoMax;
}

export function roadShaders(
  { shader }: ShaderContext,
  speedLaw: 'linear' | 'curved',
  model: 'arz' | 'zhang',
  flags: Readonly<Record<string, boolean>>,
): ReturnType<System['shaders']> {
  return [
    shader('common/small-arguments'),
    shader('systems/traffic/road'),
    shader(`systems/traffic/${speedLaw}-speed`),
    shader(`systems/traffic/${model}`, flags),
  ];
}

export const VEHICLES = { name: 'vehicles', title: 'vehicles', unit: DENSITY };

/** For a model whose unknowns are the density and the speed themselves. */
export const ROAD: Omit<System, 'name' | 'shaders'> = {
  title: 'Traffic',
  dimensions: 1,
  method: 'aweno',
  faults: ['a value is not finite', 'the density is not positive'],
  primitive: [
    { name: 'rho', title: 'density', unit: DENSITY, positive: true },
    { name: 'u', title: 'speed', unit: VELOCITY },
  ],
  conserved: [VEHICLES, { name: 'speed', title: 'speed', unit: VELOCITY }],
  parameters: ROAD_PARAMETERS,
  derived: {
    flow: {
      title: 'flow of vehicles',
      dimensions: [1],
      compute: ({ fields: { rho, u } }) => rho.map((density, cell) => density * u[cell]),
      kernel: { expression: 'rho * u', unit: MOMENTUM },
    },
  },
  toConserved: (primitive) => [...primitive],
  toPrimitive: (conserved) => [...conserved],
  magnitudes: ([rho, u], { vMax }) => ({ density: rho, velocity: Math.max(Math.abs(u), vMax) }),
};
