// The order of the viscous terms by themselves, in a gas where every one of them is at work.

import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Solve } from '../check.ts';
import { highest, samplesOf } from '../measures.ts';

type Field = (x: number, y: number) => number;

const GAS = { viscosity: 0.3, conductivity: 0.9, sutherland: 0.4, referenceTemperature: 1.5 };
const START = { rho: 1, u: '0.2*sin(x + 2*y)', v: '0.15*cos(x - y)', p: '2 + 0.4*sin(x)*cos(y)' };
const u: Field = (x, y) => 0.2 * Math.sin(x + 2 * y);
const v: Field = (x, y) => 0.15 * Math.cos(x - y);
const temperature: Field = (x, y) => 2 + 0.4 * Math.sin(x) * Math.cos(y);

/** Over a reach so short that the error is near 1e-10. */
function derivative(field: Field, [dx, dy]: readonly number[]): Field {
  const reach = 2e-3;
  return (x, y) => {
    const across = (h: number): number => field(x + h * dx, y + h * dy) - field(x - h * dx, y - h * dy);
    return (8 * across(reach) - across(2 * reach)) / (12 * reach);
  };
}

const AXES = [
  [1, 0],
  [0, 1],
];

/** Of the two momenta and the energy, along an axis. */
function exactFluxes(axis: number, x: number, y: number): number[] {
  const slope = (field: Field, along: number): number => derivative(field, AXES[along])(x, y);
  const { viscosity, conductivity, sutherland, referenceTemperature } = GAS;
  const heat = temperature(x, y);
  const factor =
    ((heat / referenceTemperature) ** 1.5 * (referenceTemperature + sutherland)) / (heat + sutherland);
  const dilatation = slope(u, 0) + slope(v, 1);
  const stress = [u, v].map(
    (velocity, k) =>
      viscosity * (slope(velocity, axis) + slope([u, v][axis], k) - (k === axis ? (2 / 3) * dilatation : 0)),
  );
  const power = u(x, y) * stress[0] + v(x, y) * stress[1] + conductivity * slope(temperature, axis);
  return [...stress, power].map((flux) => factor * flux);
}

function exactRate(component: number, x: number, y: number): number {
  const [alongX, alongY] = AXES.map((direction, axis) =>
    derivative((...place) => exactFluxes(axis, ...place)[component], direction)(x, y),
  );
  return alongX + alongY;
}

/** The largest error in what viscosity adds to one very short step, on cells that are not square. */
async function rateError(solve: Solve, cells: number, scheme: object): Promise<number> {
  const step = (parameters: object): Promise<Solution> =>
    solve({
      name: 'viscous-terms',
      parameters,
      scheme,
      initial: START,
      boundary: 'periodic',
      time: { end: 2 ** -27 },
      domain: { x: [0, '2*pi'], y: [0, '2*pi'] },
      cells: [cells, 1.5 * cells],
    });
  const [viscous, inviscid] = [await step(GAS), await step({})];
  const { system, parameters, time } = viscous.problem;
  const conserved = ({ frame: { fields } }: Solution, cell: number): number[] =>
    system
      .toConserved(
        system.primitive.map(({ name }) => fields[name][cell]),
        parameters,
      )
      .slice(1);
  return highest(
    samplesOf(viscous.frame, 'rho').flatMap(({ x, y, cell }) =>
      conserved(viscous, cell).map((value, k) =>
        Math.abs((value - conserved(inviscid, cell)[k]) / time.end - exactRate(k, x, y)),
      ),
    ),
  );
}

function order(name: string, scheme: object, expected: number): Check {
  return {
    name: `order of the viscous terms, ${name}`,
    float64: true,
    small: expected === 6,
    async run(solve) {
      const [coarse, fine] = [await rateError(solve, 16, scheme), await rateError(solve, 32, scheme)];
      return [EXACT.within('order from 16 to 32 cells', Math.log2(coarse / fine), expected, 0.3)];
    },
  };
}

export const VISCOUS_TERMS = [
  order('A-WENO', {}, 6),
  order('finite volumes', { method: 'finite-volume', sampling: 'centres' }, 2),
];
