// Steady flow in a duct or a channel: each stream keeps its discharge, and its energy but for what friction takes.

import { brief } from '../../../../common/describe.ts';
import { InputError } from '../../../../common/errors.ts';
import { centres, type Fields, spacing } from '../../../../common/grid.ts';
import type { Parameters } from '../../../../problem/system.ts';
import type { SteadyRequest, SteadyStates } from '../../../scheme.ts';
import { integratorInLength } from './integral.ts';

export interface StreamModel {
  /** The names of each stream's depth or density and of its velocity, and what its constants' names end in. */
  readonly streams: readonly {
    readonly amount: string;
    readonly velocity: string;
    readonly suffix: string;
  }[];
  readonly ground: string;
  /** What amount times velocity is multiplied by to give the discharge, if anything. */
  readonly width?: (ground: number) => number;
  readonly heads: (amounts: readonly number[], ground: number, parameters: Parameters) => number[];
  /** The energy that the first stream loses in a unit of length. */
  readonly friction?: (amount: number, velocity: number, parameters: Parameters) => number;
}

const MOST_ITERATIONS = 100;
const NUDGE = 1e-7;
/** A relative change this small is rounding. */
const SETTLED = 1e-13;

/** By Newton's method, for one or two positive unknowns. It stays on the guess's side of critical flow. */
function rootNear(guess: readonly number[], excessOf: (amounts: number[]) => number[]): number[] | undefined {
  let amounts = [...guess];
  let side: number | undefined;
  let last = Infinity;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const excess = excessOf(amounts);
    const [[a, c = 0], [b, d] = [0, 1]] = amounts.map((_, k) =>
      excessOf(amounts.with(k, amounts[k] * (1 + NUDGE))).map(
        (nudged, row) => (nudged - excess[row]) / NUDGE,
      ),
    );
    const volume = a * d - b * c;
    side ??= Math.sign(volume);
    if (!(volume * side > 0)) return undefined;
    const [first, second = 0] = excess;
    const shares = [(d * first - b * second) / volume, (a * second - c * first) / volume];
    const size = Math.hypot(...shares);
    if (size < NUDGE && size >= last) return amounts;
    last = size;
    amounts = amounts.map((amount, k) => amount * Math.min(Math.max(1 - shares[k], 0.5), 2));
  }
  return undefined;
}

function findFlow(model: StreamModel, { grid, parameters, guess, from, given }: SteadyRequest): Fields {
  if (grid.dimensions === 2) throw new InputError('steady flows are worked out in 1-D only');
  const { streams, heads, width = () => 1, friction = () => 0 } = model;
  const ground = guess[model.ground];
  const x = centres(grid, 'x');
  const [anchor, onward] = from === 'left' ? [0, 1] : [grid.nx - 1, -1];
  const flow = Array.from(x, (_, cell) => streams.map(({ amount }) => guess[amount][cell]));
  const discharges = streams.map(
    ({ velocity, suffix }, k) =>
      given[`discharge${suffix}`] ?? width(ground[anchor]) * flow[anchor][k] * guess[velocity][anchor],
  );
  const velocityOf = (amounts: readonly number[], cell: number, k = 0): number =>
    discharges[k] / (width(ground[cell]) * amounts[k]);
  const energiesOf = (amounts: readonly number[], cell: number): number[] =>
    heads(amounts, ground[cell], parameters).map((head, k) => head + velocityOf(amounts, cell, k) ** 2 / 2);
  const lossAt = (cell: number, amounts = flow[cell]): number =>
    friction(amounts[0], velocityOf(amounts, cell), parameters);
  const trapezoid = (before: number, cell: number, amounts?: number[]): number =>
    ((lossAt(before) + lossAt(cell, amounts)) * (x[cell] - x[before])) / 2;
  const atAnchor = energiesOf(flow[anchor], anchor).map(
    (own, k) => given[`energy${streams[k].suffix}`] ?? own,
  );

  // Friction is integrated by the trapezoidal rule, plus what the scheme's own rule added to that in the sweep before.
  const integrate = integratorInLength(grid.nx, spacing(grid, 'x'));
  let extra = Array.from(x, () => 0);
  for (let sweep = 0; ; sweep++) {
    if (sweep === MOST_ITERATIONS) throw new InputError('friction changes the flow too fast for this grid');
    let [lost, change] = [0, 0];
    for (let cell = anchor; cell >= 0 && cell < grid.nx; cell += onward) {
      const before = cell - onward;
      const losing = (amounts: number[]): number =>
        cell === anchor ? 0 : trapezoid(before, cell, amounts) + onward * extra[Math.min(before, cell)];
      const root = rootNear(flow[cell], (amounts) =>
        energiesOf(amounts, cell).map((energy, k) => energy - atAnchor[k] + (k ? 0 : lost + losing(amounts))),
      );
      if (!root) {
        throw new InputError(
          `no steady flow with this discharge and energy reaches x = ${brief(x[cell])}; ` +
            'it would choke or run dry there',
        );
      }
      change = Math.max(change, Math.abs(root[0] / flow[cell][0] - 1));
      flow[cell] = root;
      lost += losing(root);
    }
    if (lost === 0 || (sweep > 0 && change < SETTLED)) break;
    extra = integrate(x.map((_, cell) => lossAt(cell))).map((loss, cell) => loss - trapezoid(cell, cell + 1));
  }
  return Object.fromEntries(
    streams.flatMap(({ amount, velocity }, k) => [
      [amount, x.map((_, cell) => flow[cell][k])],
      [velocity, x.map((_, cell) => velocityOf(flow[cell], cell, k))],
    ]),
  );
}

export function steadyStreams(model: StreamModel): SteadyStates {
  return {
    quantities: model.streams.flatMap(({ suffix }) => [`discharge${suffix}`, `energy${suffix}`]),
    find: (request) => ({ fields: findFlow(model, request) }),
  };
}
