// Exact solutions of the Riemann problem for the linear speed law, Ve = Vmax - k ρ.

import type { System } from '../../problem/system.ts';
import { slowingOf } from './road.ts';

type Solver = NonNullable<System['riemann']>;

/** Of Burgers' equation, on the ray x / t = `ray`. */
function burgers(left: number, right: number, ray: number): number {
  if (left > right) return ray < (left + right) / 2 ? left : right;
  return Math.min(Math.max(ray, left), right);
}

/** Up to the contact, V + k ρ keeps its value and V - k ρ obeys Burgers' equation. A fan may end on an empty road. */
export const arzRiemann: Solver = ([rhoLeft, uLeft], right, parameters) => {
  const k = slowingOf(parameters);
  const top = uLeft + k * rhoLeft;
  const middle = Math.min(right[1], top);
  return (ray) => {
    if (ray >= right[1]) return [...right];
    const wave = burgers(uLeft - k * rhoLeft, 2 * middle - top, ray);
    return [(top - wave) / (2 * k), ray > top ? ray : (top + wave) / 2];
  };
};

/** V - k ρ and V + k ρ each obey Burgers' equation. */
export const zhangRiemann: Solver = ([rhoLeft, uLeft], [rhoRight, uRight], parameters) => {
  const k = slowingOf(parameters);
  return (ray) => {
    const [slow, fast] = [-k, k].map((slope) =>
      burgers(uLeft + slope * rhoLeft, uRight + slope * rhoRight, ray),
    );
    return [(fast - slow) / (2 * k), (fast + slow) / 2];
  };
};
