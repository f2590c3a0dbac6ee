// Fifth order on smooth periodic flows that are far from steady, and agreement with flows that are known exactly.

import { type Check, EXACT, Source } from '../check.ts';
import { errorOf } from '../measures.ts';
import { nestedGrid, rungeEstimate } from '../runge.ts';

const DESIGN = new Source('design order');
const LEAST_ORDER = 4.6;

/** The step shrinks as dx^(5/3), so that the error in time is of fifth order too. */
const SCHEME = { method: 'aweno', cfl: '0.4*(20*dx)^(2/3)' };
const [SINE, COSINE] = ['sin(2*pi*x)', 'cos(2*pi*x)'];

function orderOf(system: string, parameters: object, initial: object, field: string): Check {
  const ring = {
    system,
    parameters,
    domain: { x: [0, 1] },
    cells: 1,
    initial,
    boundary: 'periodic',
    time: { end: 0.03 },
  };
  return {
    name: `${system}, order on a ring`,
    float64: true,
    async run(solve) {
      const orderWith = async (balanced: boolean): Promise<number> => {
        const solveOn = (cells: number): ReturnType<typeof solve> =>
          solve(ring, { ...nestedGrid(1, cells), scheme: { ...SCHEME, balanced } });
        return (await rungeEstimate(solveOn, 80, field)).order;
      };
      return [
        DESIGN.above('order', await orderWith(true), LEAST_ORDER),
        DESIGN.above('order, unbalanced', await orderWith(false), LEAST_ORDER),
      ];
    },
  };
}

/** An isothermal gas that blows along the level lines of its potential. Neither axis is balanced by itself. */
const obliqueWind: Check = {
  name: 'euler-gravity, an oblique wind in 2-D',
  float64: true,
  async run(solve) {
    const wind = { potential: '0.3*sin(2*pi*(x + y))', rho: 'exp(-potential)', p: 'rho', u: 0.4, v: -0.4 };
    const errors: number[] = [];
    for (const count of [24, 48]) {
      const solution = await solve({
        system: 'euler-gravity',
        domain: { x: [0, 1], y: [0, 1] },
        cells: [count, count],
        boundary: 'periodic',
        initial: wind,
        exact: wind,
        scheme: SCHEME,
        time: { end: 0.1 },
      });
      errors.push(errorOf(solution, 'rho').l1);
    }
    return [DESIGN.above('order', Math.log2(errors[0] / errors[1]), LEAST_ORDER)];
  },
};

const slowing: Check = {
  name: 'shallow-water, uniform flow that friction slows',
  float64: true,
  async run(solve) {
    const flow = { h: 0.5, u: '2/(1 + 2*t*g*manning^2/h^(4/3))' };
    const solution = await solve({
      system: 'shallow-water',
      parameters: { manning: 0.2 },
      domain: { x: [0, 1] },
      cells: 40,
      boundary: 'outflow',
      initial: flow,
      exact: flow,
      scheme: { method: 'aweno', frictionBeyond: true },
      time: { end: 0.5 },
    });
    return [EXACT.below('error in velocity', errorOf(solution, 'u').max, 1e-6)];
  },
};

export const ORDERS: readonly Check[] = [
  orderOf('nozzle', {}, { area: `1 + 0.3*${SINE}`, rho: `1 + 0.2*${COSINE}`, u: `0.3 + 0.1*${SINE}` }, 'rho'),
  orderOf(
    'shallow-water',
    { manning: 0.3 },
    { bed: `0.2*${SINE}`, h: `1 + 0.1*${COSINE}`, u: `1 + 0.2*${SINE}` },
    'h',
  ),
  orderOf(
    'two-layer',
    { densityRatio: 0.5 },
    { bed: `0.2*${SINE}`, h1: `1 + 0.1*${COSINE}`, u1: 0.5, h2: `1 - 0.1*${SINE}`, u2: `0.2*${COSINE}` },
    'h1',
  ),
  orderOf(
    'euler-gravity',
    {},
    { potential: `0.3*${SINE}`, rho: `1 + 0.2*${COSINE}`, u: `0.3 + 0.1*${SINE}`, p: 1 },
    'rho',
  ),
  obliqueWind,
  slowing,
];
