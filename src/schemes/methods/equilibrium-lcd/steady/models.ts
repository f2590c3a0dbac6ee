// What the host needs of the models of shaders/methods/equilibrium-lcd/streams.wgsl, to find their steady flows.

import { soundSquared } from '../../../../systems/laws/nozzle.ts';
import type { StreamModel } from './streams.ts';

export const NOZZLE: StreamModel = {
  streams: [{ amount: 'rho', velocity: 'u', suffix: '' }],
  ground: 'area',
  width: (area) => area,
  heads: ([rho], _, parameters) => [soundSquared(rho, parameters) / (parameters.gamma - 1)],
};

export const CHANNEL: StreamModel = {
  streams: [{ amount: 'h', velocity: 'u', suffix: '' }],
  ground: 'bed',
  heads: ([h], bed, { g }) => [g * (h + bed)],
  friction: (h, u, { g, manning }) => (g * manning ** 2 * u * Math.abs(u)) / h ** (4 / 3),
};

export const TWO_LAYERS: StreamModel = {
  streams: ['1', '2'].map((suffix) => ({ amount: `h${suffix}`, velocity: `u${suffix}`, suffix })),
  ground: 'bed',
  heads: ([h1, h2], bed, { g, densityRatio }) => [g * (h1 + h2 + bed), g * (densityRatio * h1 + h2 + bed)],
};
