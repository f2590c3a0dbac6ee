// What Zhang's models share: drivers who take a time `tau` to reach the speed that suits the density.

import type { Parameters, System, Unit } from '../../problem/system.ts';
import { optionalAmount } from '../euler/transport.ts';
import { ROAD, ROAD_PARAMETERS, roadShaders } from './road.ts';

const TIME: Unit = { density: 0, velocity: -1, length: 1 };

function relaxes({ tau }: Parameters): boolean {
  return tau > 0;
}

export function zhangModel(name: string, { conservative = false, memory = false }): System {
  return {
    ...ROAD,
    name,
    parameters: {
      ...ROAD_PARAMETERS,
      tau: optionalAmount("Drivers' relaxation time. Zero leaves out the terms that have it.", TIME),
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
