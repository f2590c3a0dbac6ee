// The A-WENO flux through one face: (2.2) and (2.3) of Wang, Don, Kurganov and Liu (2023).

import type { SchemeSettings } from '../problem/options.ts';
import { type FluxOptions, TWO_POINT_FLUXES } from './fluxes.ts';
import { each, type Gas, type State } from './gas.ts';
import { interpolate, wenoZ } from './interpolation.ts';
import { keepPositive } from './positivity.ts';

/** The gas at a point, and density times each of its tracers. */
export interface Point {
  readonly gas: State;
  readonly tracers: readonly number[];
}

export interface FaceSetting extends SchemeSettings, FluxOptions {
  /** The limiter's λ for this direction. */
  readonly reach: number;
}

export interface Tally {
  limitedFaces: number;
  replacedStates: number;
  energyRepairs: number;
}

/** −Δx² F_xx / 24 + 7 Δx⁴ F_xxxx / 5760. The weights of (2.3) add up to zero, so the inner pair is subtracted. */
function correction(f: readonly number[]): number {
  const inner = f[2] + f[3];
  const middle = f[1] + f[4] - inner;
  const outer = f[0] + f[5] - inner;
  const second = (-5 * outer + 39 * middle) / 48;
  const fourth = (outer - 3 * middle) / 2;
  return -second / 24 + (7 * fourth) / 5760;
}

function gasFlux(gas: Gas, points: readonly State[], setting: FaceSetting, tally: Tally): State {
  const [left, right] = interpolate(gas, points).map((state, side) => {
    if (!setting.positivity || gas.isPhysical(state)) return state;
    tally.replacedStates++;
    return points[2 + side];
  });
  const twoPoint = TWO_POINT_FLUXES[setting.flux](gas, left, right, setting);
  const pointFluxes = points.map((point) => gas.flux(point));
  const flux = each((k) => twoPoint[k] + correction(pointFluxes.map((pointFlux) => pointFlux[k])));
  if (!setting.positivity) return flux;
  const limited = keepPositive(gas, points[2], points[3], flux, setting.reach);
  if (limited !== flux) tally.limitedFaces++;
  return limited;
}

/** The mass flux times the upwind amount per unit mass, corrected for how that amount varies. */
function tracerFlux(
  points: readonly Point[],
  tracer: number,
  scale: number,
  massFlux: number,
  reach: number,
): number {
  const amounts = points.map((point) => point.tracers[tracer] / point.gas[0] / scale);
  const increment = ([a, b, c, d, e]: readonly number[]): number => wenoZ(a - c, b - c, 0, d - c, e - c);
  const fromLeft = (1 + Math.sign(massFlux)) / 2;
  const upwindCell = fromLeft * amounts[2] + (1 - fromLeft) * amounts[3];
  const toFace = fromLeft * increment(amounts) + (1 - fromLeft) * increment(amounts.toReversed());
  const variation = points.map((point, index) => point.gas[1] * (amounts[index] - (upwindCell + toFace)));
  const highOrder = massFlux * toFace + correction(variation);
  const range = Math.max(...amounts) - Math.min(...amounts);
  const bound = (range * Math.min(points[2].gas[0], points[3].gas[0])) / reach;
  return scale * (massFlux * upwindCell + Math.max(-bound, Math.min(highOrder, bound)));
}

/** Through the face between points 2 and 3 of six. `tracerScales` are the tracers' typical sizes. */
export function faceFlux(
  gas: Gas,
  points: readonly Point[],
  setting: FaceSetting,
  tracerScales: readonly number[],
  tally: Tally,
): Point {
  const states = points.map((point) => point.gas);
  const flux = gasFlux(gas, states, setting, tally);
  return {
    gas: flux,
    tracers: tracerScales.map((scale, tracer) => tracerFlux(points, tracer, scale, flux[0], setting.reach)),
  };
}
