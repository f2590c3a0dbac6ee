// An interface that drifts with uniform velocity and pressure must leave both uniform. A scheme that mixes the
// energies of the two fluids is out by some per cent.

import { type Check, EXACT } from '../check.ts';
import { highest } from '../measures.ts';

interface Contact {
  readonly name: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly densities: readonly [number, number];
  readonly u: number;
  readonly p: number;
  /** Ten times the relative error that an independent code has from rounding. */
  readonly bounds: { readonly f32: number; readonly f64: number };
}

const CONTACTS: readonly Contact[] = [
  {
    name: 'helium in air',
    parameters: { gamma1: 5 / 3 },
    densities: [4 / 29, 1],
    u: 1,
    p: 1,
    bounds: { f32: 5e-6, f64: 2e-14 },
  },
  {
    name: 'water in air',
    parameters: { gamma1: 4.4, stiffness1: 6e8 },
    densities: [1000, 50],
    u: 100,
    p: 1e5,
    bounds: { f32: 6e-2, f64: 5e-11 },
  },
];

function drift(
  { name, parameters, densities, u, p, bounds }: Contact,
  dimensions: 1 | 2,
  float64: boolean,
): Check {
  const shape =
    dimensions === 1
      ? { domain: { x: [0, 1] }, cells: [100], inside: 'abs(x - 0.4) < 0.2', flow: { u, p } }
      : {
          domain: { x: [0, 1], y: [0, 1] },
          cells: [24, 24],
          inside: '(x - 0.4)^2 + (y - 0.4)^2 < 0.25^2',
          flow: { u, v: u / 2, p },
        };
  return {
    name: `${name}, drifting in ${dimensions}-D${float64 ? ', float64' : ''}`,
    float64,
    small: float64 && dimensions === 1,
    async run(solve) {
      const { inside, flow, ...grid } = shape;
      const { frame } = await solve({
        system: 'multifluid',
        parameters,
        ...grid,
        boundary: 'periodic',
        time: { end: 0.2 / u },
        initial: [
          { ...flow, rho: densities[1], phi: -1 },
          { where: inside, rho: densities[0], phi: 1 },
        ],
      });
      return Object.entries(flow).map(([field, value]) =>
        EXACT.below(
          `largest relative change in ${field}`,
          highest(frame.fields[field].map((found) => Math.abs(found / value - 1))),
          bounds[float64 ? 'f64' : 'f32'],
        ),
      );
    },
  };
}

export const MOVING_CONTACTS: readonly Check[] = CONTACTS.flatMap((contact) =>
  ([1, 2] as const).flatMap((dimensions) => [
    drift(contact, dimensions, false),
    drift(contact, dimensions, true),
  ]),
);
