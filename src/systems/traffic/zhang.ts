// What Zhang's models share: drivers who take a time `tau` to reach the speed that suits the density.

import type { Parameters, System } from '../../problem/system.ts';
import { ROAD, ROAD_PARAMETERS, roadShaders } from './road.ts';

export function notNegative(value: number): string | undefined {
  return value >= 0 ? undefined : 'must not be negative';
}

function relaxes({ tau }: Parameters): boolean {
  return tau > 0;
}

export function zhangModel(name: string, { conservative = false, memory = false }): System {
  return {
    ...ROAD,
    name,
    parameters: {
      ...ROAD_PARAMETERS,
      tau: {
        description: "Drivers' relaxation time. Zero leaves out the terms that have it.",
        default: 0,
        unit: { density: 0, velocity: -1, length: 1 },
        check: notNegative,
      },
    },
    hasSource: relaxes,
    shaders: (context) =>
      roadShaders(context, memory ? 'curved' : 'linear', 'zhang', {
        conservative,
        memory,
        relaxes: relaxes(context.parameters),
      }),
  };
}
