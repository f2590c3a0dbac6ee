// The core scheme with viscosity and heat conduction.

import { mean, sum } from 'd3-array';
import type { Fields } from '../../../common/grid.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, Source } from '../check.ts';
import { errorOf, positivity } from '../measures.ts';

const REFINEMENT = new Source('finer grids');

function kineticEnergy({ rho, u, v }: Fields): number {
  return sum(rho, (density, cell) => density * (u[cell] ** 2 + v[cell] ** 2)) / 2;
}

/** The gas departs from the incompressible solution by about the square of the Mach number. */
export function taylorGreenFindings(solution: Solution): Finding[] {
  const { parameters, time, initial } = solution.problem;
  const tolerance = parameters.M ** 2;
  const left = kineticEnergy(solution.frame.fields) / kineticEnergy(initial);
  return [
    EXACT.withinShare(
      'share of the kinetic energy left',
      left,
      Math.exp((-4 * time.end) / parameters.reynolds),
      tolerance,
    ),
    EXACT.below('largest error in u', errorOf(solution, 'u').max, tolerance),
  ];
}

const taylorGreen: Check = {
  name: 'Taylor-Green decay',
  run: async (solve) => taylorGreenFindings(await solve('taylor-green', { cells: [32, 32] })),
};

function couette(name: string, scheme: object): Check {
  return {
    name: `Couette flow, ${name}`,
    float64: true,
    async run(solve) {
      const on = (rows: number): Promise<Solution> => solve('couette', { cells: [2, rows], scheme });
      const [coarse, fine] = [await on(12), await on(24)];
      // A second-order wall misplaces the parabola by its curvature times Δy²/8, which is 1.7e-4 here.
      return [
        ...['u', 'rho', 'p'].map((field) =>
          EXACT.below(`largest error in ${field}`, errorOf(fine, field).max, 1e-3),
        ),
        EXACT.above('order in rho', Math.log2(errorOf(coarse, 'rho').l1 / errorOf(fine, 'rho').l1), 1.8),
      ];
    },
  };
}

const PROFILE = {
  rho: '1/speed',
  u: 'speed - drift',
  p: '((gamma - 1)/gamma*(1 - speed^2)/2 + 1/(2.5*gamma))/speed',
};

/** Becker (1922): at a Prandtl number of 3/4 the total enthalpy is level. A shock that doubles the density is then explicit. */
const BECKER_SHOCK = {
  name: 'becker-shock',
  parameters: {
    viscosity: 0.03,
    conductivity: 'viscosity*gamma/(gamma - 1)/0.75',
    drift: 0.25,
    speed: '1 - 1/(1 + sqrt(1 + 2*exp(-3*(gamma + 1)/(8*gamma*viscosity)*(x + drift*t))))',
  },
  domain: { x: [-1, 1] },
  initial: PROFILE,
  boundary: { all: PROFILE },
  time: { end: 0.5 },
  exact: PROFILE,
};

const beckerShock: Check = {
  name: 'the inside of a moving shock',
  float64: true,
  small: true,
  async run(solve) {
    const errorOn = async (cells: number): Promise<number> =>
      errorOf(await solve({ ...BECKER_SHOCK, cells }), 'rho').l1;
    const [coarse, fine] = [await errorOn(80), await errorOn(160)];
    return [
      EXACT.below('error in rho on 160 cells', fine, 1e-5),
      EXACT.above('order', Math.log2(coarse / fine), 4.5),
    ];
  },
};

/** The mean gap in density, at the points that a grid shares with one twice as fine. */
function gap({ frame: coarse }: Solution, { frame: fine }: Solution): number {
  const { nx } = coarse.grid;
  return mean(coarse.fields.rho, (rho, cell) =>
    Math.abs(rho - fine.fields.rho[4 * nx * Math.floor(cell / nx) + 2 * (cell % nx)]),
  )!;
}

function kelvinHelmholtz(coarsest: number, overrides: Record<string, number>, full: boolean): Check {
  return {
    name: `Kelvin-Helmholtz, from ${coarsest} to ${4 * coarsest} cells across`,
    full,
    async run(solve) {
      const on = (cells: number, scheme = {}): Promise<Solution> => {
        const half = 0.5 / cells;
        const domain = { x: [-half, 1 - half], y: [-half, 2 - half] };
        return solve('viscous-kelvin-helmholtz', { ...overrides, scheme, domain, cells: [cells, 2 * cells] });
      };
      const [coarse, middle, fine] = [await on(coarsest), await on(2 * coarsest), await on(4 * coarsest)];
      const compact = await on(2 * coarsest, { method: 'compact-weno', wenoRegion: 'nowhere', cfl: 0.4 });
      const [far, near] = [gap(coarse, middle), gap(middle, fine)];
      // WENO's weights still take the layers for rough on these grids, so the fifth order is not to be had.
      return [
        REFINEMENT.below('mean gap in density between the finer two', near, 1e-2),
        REFINEMENT.below('the same, over that between the coarser two', near / far, 0.5),
        REFINEMENT.below(
          'gap from the finest to the eighth-order compact scheme',
          gap(compact, fine),
          near / 2,
        ),
      ];
    },
  };
}

const shockTube: Check = {
  name: 'viscous shock tube',
  float64: true,
  async run(solve) {
    const solution = await solve('viscous-shock-tube', { cells: [60, 30] });
    const energyOf = (fields: Fields): number => kineticEnergy(fields) + sum(fields.p) / 0.4;
    const kept = energyOf(solution.frame.fields) / energyOf(solution.problem.initial);
    return [EXACT.within('energy lost through the walls', 1 - kept, 0, 1e-12), ...positivity(solution)];
  },
};

export const VISCOUS_FLOWS = [
  taylorGreen,
  couette('A-WENO', {}),
  // The central-upwind flux has a viscosity of its own in the first cells, where the limiter flattens the shear.
  couette('finite volumes with HLLC', { method: 'finite-volume', flux: 'hllc' }),
  beckerShock,
  // Layers twice as thick, which a grid of 20 cells resolves.
  kelvinHelmholtz(20, { 'parameters.reynolds': 1000, 'parameters.thickness': 0.1, 'time.end': 2 }, false),
  kelvinHelmholtz(40, {}, true),
  shockTube,
];
