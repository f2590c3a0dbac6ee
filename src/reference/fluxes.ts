// The four two-point fluxes. docs/methods/aweno-curh.md gives their formulas in the same order.

import { difference, each, type Gas, mean, type State } from './gas.ts';

export interface FluxOptions {
  readonly acousticFloor: boolean;
  readonly smoothReduction: boolean;
  /** A face is smooth where no component jumps by more than this share: (Δx / reference length)². */
  readonly smoothJump: number;
}

type TwoPointFlux = (gas: Gas, left: State, right: State, options: FluxOptions) => State;

/** Relative to the face's own density, speed of sound and energy. */
const EPSILON = 1e-10;

function minmod(a: number, b: number): number {
  return a * b > 0 ? Math.sign(a) * Math.min(Math.abs(a), Math.abs(b)) : 0;
}

function negligibleJump(gas: Gas, left: State, right: State): State {
  const momentum = (left[0] * gas.soundSpeed(left) + right[0] * gas.soundSpeed(right)) / 2;
  const [rho, , , energy] = mean(left, right);
  return [EPSILON * rho, EPSILON * momentum, EPSILON * momentum, EPSILON * energy];
}

function rankineHugoniotSpeeds(gas: Gas, left: State, right: State): State {
  const jump = difference(right, left);
  const fluxJump = difference(gas.flux(right), gas.flux(left));
  const epsilon = negligibleJump(gas, left, right);
  return each(
    (k) => (2 * Math.abs(fluxJump[k])) / (Math.abs(jump[k]) + Math.max(Math.abs(jump[k]), epsilon[k])),
  );
}

function isSmooth(gas: Gas, left: State, right: State, { smoothJump }: FluxOptions): boolean {
  const epsilon = negligibleJump(gas, left, right);
  const relative = each(
    (k) => Math.abs(right[k] - left[k]) / Math.max(Math.abs(left[k]), Math.abs(right[k]), epsilon[k]),
  );
  return Math.max(...relative) <= smoothJump;
}

function central(gas: Gas, left: State, right: State, viscosity: number): State {
  const leftFlux = gas.flux(left);
  const rightFlux = gas.flux(right);
  return each((k) => (leftFlux[k] + rightFlux[k] - viscosity * (right[k] - left[k])) / 2);
}

/** The one-sided speeds a⁺ and −a⁻, with the speed of sound scaled by `alpha`. */
function oneSidedSpeeds(gas: Gas, left: State, right: State, alpha: number): [number, number] {
  const [uLeft, uRight] = [gas.velocity(left), gas.velocity(right)];
  const [cLeft, cRight] = [alpha * gas.soundSpeed(left), alpha * gas.soundSpeed(right)];
  return [Math.max(uLeft + cLeft, uRight + cRight, 0), Math.max(cLeft - uLeft, cRight - uRight, 0)];
}

/** Kurganov and Lin (2007), with a = a⁺ and b = −a⁻. */
function centralUpwindWith(gas: Gas, left: State, right: State, a: number, b: number): State {
  const leftFlux = gas.flux(left);
  const rightFlux = gas.flux(right);
  return each((k) => {
    const jump = right[k] - left[k];
    const fluxJump = rightFlux[k] - leftFlux[k];
    const antiDiffusion = minmod(a * jump - fluxJump, b * jump + fluxJump) / (a + b);
    // (aF_L + bF_R)/(a + b), written so that equal states give their own flux exactly.
    const upwinded = (leftFlux[k] + rightFlux[k]) / 2 - ((a - b) * fluxJump) / (2 * (a + b));
    return upwinded - (a * b * (jump - antiDiffusion)) / (a + b);
  });
}

function dissipationSwitch(gas: Gas, left: State, right: State): number {
  const jumpIn = (quantity: (state: State) => number): number => Math.abs(quantity(right) - quantity(left));
  const normal = jumpIn((state) => gas.pressure(state) / (gas.gamma - 1) + state[1] ** 2 / (2 * state[0]));
  const shear = jumpIn((state) => state[2] ** 2 / (2 * state[0]));
  const both = Math.sqrt(normal ** 2 + shear ** 2);
  return both > negligibleJump(gas, left, right)[3] ? normal / both : 0;
}

/** Garg, Kurganov and Liu (2021). */
const curh: TwoPointFlux = (gas, left, right, options) => {
  const still = (EPSILON * (gas.soundSpeed(left) + gas.soundSpeed(right))) / 2;
  let [a, b] = oneSidedSpeeds(gas, left, right, dissipationSwitch(gas, left, right));

  const s = Math.max(...rankineHugoniotSpeeds(gas, left, right));
  if (s > still) [a, b] = [Math.min(a, s), Math.min(b, s)];

  if (options.smoothReduction && isSmooth(gas, left, right, options)) {
    const [rightward, leftward] = oneSidedSpeeds(gas, left, right, 0);
    a = b = Math.max(Math.min(rightward, 0.1 * a), Math.min(leftward, 0.1 * b));
  }

  if (options.acousticFloor) {
    const [n, m] = oneSidedSpeeds(gas, left, right, 1);
    const floor = (sound: number, opposite: number): number =>
      sound + opposite > 0 ? (sound * opposite) / (sound + opposite) : 0;
    [a, b] = [Math.max(a, floor(n, b)), Math.max(b, floor(m, a))];
  }

  return a + b > still ? centralUpwindWith(gas, left, right, a, b) : central(gas, left, right, 0);
};

/** Wang, Don, Garg and Kurganov (2020). */
const adaptiveCentral: TwoPointFlux = (gas, left, right, options) => {
  const lowest = Math.min(Math.abs(gas.velocity(left)), Math.abs(gas.velocity(right)));
  const highest = Math.max(gas.topSpeed(left), gas.topSpeed(right));
  const viscosity = isSmooth(gas, left, right, options)
    ? Math.min(lowest, 0.1 * highest)
    : Math.min(Math.max(rankineHugoniotSpeeds(gas, left, right)[3], lowest), highest);
  return central(gas, left, right, viscosity);
};

export function rusanov(gas: Gas, left: State, right: State): State {
  return central(gas, left, right, Math.max(gas.topSpeed(left), gas.topSpeed(right)));
}

export const TWO_POINT_FLUXES: Readonly<Record<string, TwoPointFlux>> = {
  curh,
  'adaptive-central': adaptiveCentral,
  'central-upwind': (gas, left, right) =>
    centralUpwindWith(gas, left, right, ...oneSidedSpeeds(gas, left, right, 1)),
  rusanov,
};
