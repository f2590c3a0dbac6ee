// Nonlinear waves in an elastic medium whose density and modulus vary from place to place: (3.1) of Kurganov, Liu,
// Pollack and Xin (2024). The stress is a function of the load z, which is the modulus times the strain.

import type { DerivedField, Parameters, System, Unit, Variable } from '../../problem/system.ts';
import { DENSITY, MOMENTUM, PRESSURE, PURE, VELOCITY } from '../units.ts';

export const PER_STRESS: Unit = { density: -1, velocity: -2 };

export interface StressLaw extends Pick<System, 'name' | 'title' | 'parameters'> {
  /** Define `stress_at`, `load_at`, `stiffness_at` and `LEAST_STIFFNESS`. */
  readonly shaders: readonly string[];
  stress(load: number, parameters: Parameters): number;
  load(stress: number, parameters: Parameters): number;
  /** The derivative of the stress by the load. Waves exist only where it is positive. */
  stiffness(stress: number, parameters: Parameters): number;
  /** The integral of the stress over the load. */
  work(load: number, parameters: Parameters): number;
}

const MATERIAL: readonly Variable[] = [
  { name: 'rho', title: 'density', unit: DENSITY, positive: true, fixed: true },
  { name: 'K', title: 'bulk modulus', unit: PRESSURE, positive: true, fixed: true },
];

const TOO_SOFT = 'the stress is beyond the range in which the material carries waves';

function derivedFields(law: StressLaw): Record<string, DerivedField> {
  return {
    strain: {
      title: 'strain',
      dimensions: [1, 2],
      compute: ({ fields: { sigma, K } }, parameters) =>
        sigma.map((stress, cell) => law.load(stress, parameters) / K[cell]),
      kernel: { expression: 'load_at(sigma) / K', unit: PURE },
    },
    energy: {
      title: 'kinetic and elastic energy',
      dimensions: [1, 2],
      compute: ({ fields: { sigma, u, v, rho, K } }, parameters) =>
        sigma.map(
          (stress, cell) =>
            0.5 * rho[cell] * (u[cell] ** 2 + (v?.[cell] ?? 0) ** 2) +
            law.work(law.load(stress, parameters), parameters) / K[cell],
        ),
    },
  };
}

export function elasticSystem(law: StressLaw): System {
  return {
    name: law.name,
    title: law.title,
    parameters: law.parameters,
    method: 'finite-volume',
    usualSettings: { theta: 2 },
    shaders: ({ shader }) => [...law.shaders.map((file) => shader(file)), shader('systems/elasticity')],
    faults: ['a value is not finite', TOO_SOFT],
    primitive: [
      { name: 'sigma', title: 'stress', unit: PRESSURE },
      { name: 'u', title: 'x-velocity', unit: VELOCITY, along: 'x' },
      { name: 'v', title: 'y-velocity', unit: VELOCITY, along: 'y' },
      ...MATERIAL,
    ],
    conserved: [
      { name: 'strain', title: 'strain', unit: PURE },
      { name: 'momentumX', title: 'x-momentum', unit: MOMENTUM, along: 'x' },
      { name: 'momentumY', title: 'y-momentum', unit: MOMENTUM, along: 'y' },
      ...MATERIAL,
      { name: 'onFace', title: 'mark of a value given on a face', unit: PURE, auxiliary: true },
    ],
    derived: derivedFields(law),
    checkState: ([sigma], parameters) => (law.stiffness(sigma, parameters) > 0 ? undefined : TOO_SOFT),
    toConserved: ([sigma, u, v, rho, K], parameters) => [
      law.load(sigma, parameters) / K,
      rho * u,
      rho * v,
      rho,
      K,
      0,
    ],
    toPrimitive: ([strain, momentumX, momentumY, rho, K], parameters) => [
      law.stress(K * strain, parameters),
      momentumX / rho,
      momentumY / rho,
      rho,
      K,
    ],
    magnitudes: ([sigma, , , rho, K], parameters) => ({
      density: rho,
      velocity: Math.sqrt((K * law.stiffness(sigma, parameters)) / rho),
    }),
  };
}
