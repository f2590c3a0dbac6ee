// Air under gravity, as departures from a given atmosphere at rest. The potential temperature is θ = p^(1/γ) / ρ.

import type { DerivedField, Parameters, System, Unit, Variable } from '../../problem/system.ts';
import { VORTICITY } from '../derivatives.ts';
import { DENSITY, MOMENTUM, PRESSURE, PURE, VELOCITY } from '../units.ts';
import euler from './euler.ts';

const BACKGROUND: readonly Variable[] = [
  { name: 'rho0', title: 'background density', unit: DENSITY, positive: true, fixed: true },
  { name: 'p0', title: 'background pressure', unit: PRESSURE, positive: true, fixed: true },
  {
    name: 'sponge',
    title: 'rate of the sponge',
    unit: { density: 0, velocity: 1, length: -1 },
    nonNegative: true,
    fixed: true,
    default: 0,
  },
];

const VARIABLES: readonly Variable[] = [
  { name: 'drho', title: 'excess density', unit: DENSITY },
  { name: 'u', title: 'x-velocity', unit: VELOCITY, along: 'x' },
  { name: 'v', title: 'y-velocity', unit: VELOCITY, along: 'y' },
  { name: 'dtheta', title: 'excess potential temperature', unit: PURE },
  ...BACKGROUND,
];

export function potentialTemperature(rho: number, p: number, { gamma }: Parameters): number {
  return p ** (1 / gamma) / rho;
}

function wholeTheta([, , , dtheta, rho0, p0]: readonly number[], parameters: Parameters): number {
  return potentialTemperature(rho0, p0, parameters) + dtheta;
}

function excessPressure([drho, , , dtheta, rho0, p0]: readonly number[], parameters: Parameters): number {
  const warming = dtheta / potentialTemperature(rho0, p0, parameters);
  return p0 * Math.expm1(parameters.gamma * (Math.log1p(drho / rho0) + Math.log1p(warming)));
}

function pointwise(
  title: string,
  of: (primitive: readonly number[], parameters: Parameters) => number,
  expression: string,
  unit: Unit,
): DerivedField {
  const compute: DerivedField['compute'] = ({ fields }, parameters) =>
    fields.drho.map((_, cell) =>
      of(
        VARIABLES.map(({ name }) => fields[name][cell]),
        parameters,
      ),
    );
  return { title, dimensions: [2], compute, kernel: { expression, unit } };
}

const STATE = 'from_primitive(State(vec4f(drho, 0.0, 0.0, dtheta), vec4f(rho0, p0, 0.0, 0.0)))';

const atmosphere: System = {
  name: 'atmosphere',
  title: 'Atmosphere',
  method: 'finite-volume',
  dimensions: 2,
  shaders({ shader, parameters, scaleOf }) {
    const unit = potentialTemperature(scaleOf(DENSITY), scaleOf(PRESSURE), parameters);
    return [
      { name: 'the unit of θ', text: `const THETA_UNIT = ${unit.toExponential()};` },
      shader('systems/atmosphere'),
    ];
  },
  faults: ['a value is not finite', 'the density is not positive', 'the pressure is not positive'],
  primitive: VARIABLES,
  conserved: [
    { name: 'mass', title: 'excess mass', unit: DENSITY },
    { name: 'momentumX', title: 'x-momentum', unit: MOMENTUM, along: 'x' },
    { name: 'momentumY', title: 'y-momentum', unit: MOMENTUM, along: 'y' },
    { name: 'heat', title: 'excess of density times θ', unit: DENSITY },
    ...BACKGROUND,
    { name: 'theta0', title: 'background potential temperature', unit: PURE, auxiliary: true },
  ],
  parameters: {
    g: {
      description: 'Acceleration of gravity, toward lower y.',
      default: 9.81,
      unit: { density: 0, velocity: 2, length: -1 },
      check: (value) => (value >= 0 ? undefined : 'must not be negative'),
    },
    gamma: euler.parameters.gamma,
  },
  derived: {
    theta: pointwise('potential temperature', wholeTheta, `${STATE}[1].w + dtheta`, PURE),
    rho: pointwise('density', ([drho, , , , rho0]) => rho0 + drho, 'rho0 + drho', DENSITY),
    p: pointwise(
      'pressure',
      (primitive, parameters) => primitive[5] + excessPressure(primitive, parameters),
      `p0 + excess_pressure(${STATE})`,
      PRESSURE,
    ),
    dp: pointwise('excess pressure', excessPressure, `excess_pressure(${STATE})`, PRESSURE),
    vorticity: VORTICITY,
  },

  checkState(primitive, parameters) {
    const [drho, , , , rho0] = primitive;
    if (rho0 + drho <= 0) return 'the density rho0 + drho is not positive';
    return wholeTheta(primitive, parameters) > 0 ? undefined : 'the potential temperature is not positive';
  },

  toConserved([drho, u, v, dtheta, rho0, p0, sponge], parameters) {
    const [rho, theta0] = [rho0 + drho, potentialTemperature(rho0, p0, parameters)];
    return [drho, rho * u, rho * v, drho * theta0 + rho * dtheta, rho0, p0, sponge, theta0];
  },

  toPrimitive([drho, momentumX, momentumY, heat, rho0, p0, sponge, theta0]) {
    const rho = rho0 + drho;
    return [drho, momentumX / rho, momentumY / rho, (heat - drho * theta0) / rho, rho0, p0, sponge];
  },

  magnitudes(primitive, parameters) {
    const [drho, u, v, , rho0, p0] = primitive;
    const sound = Math.sqrt(
      (parameters.gamma * (p0 + excessPressure(primitive, parameters))) / (rho0 + drho),
    );
    return { density: rho0 + drho, velocity: Math.hypot(u, v) + sound };
  },
};

export default atmosphere;
