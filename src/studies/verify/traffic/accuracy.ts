// Smooth traffic: Table 1 of Chu, Kurganov, Mohammadian and Zheng (2023), the order of each model, and a small wave.

import { type Check, EXACT, Source } from '../check.ts';
import { highest, samplesOf } from '../measures.ts';
import { nestedGrid, rungeEstimate } from '../runge.ts';

const TABLE = new Source('Chu et al. (2023), Table 1');
const DESIGN = new Source('design order');

const ROAD = 40000;

/** The table's figures come from grids twice as coarse as its labels say. */
function tableRow(coarsest: number, viscosity: number, error: number, order: number): Check {
  return {
    name: `traffic-accuracy, ${coarsest} to ${4 * coarsest} cells, μ = ${viscosity}`,
    float64: true,
    full: coarsest > 4000 || viscosity > 0,
    async run(solve) {
      const ours = await rungeEstimate(
        (cells) =>
          solve('traffic-accuracy', {
            ...nestedGrid(ROAD, cells),
            scheme: { artificialViscosity: viscosity },
          }),
        coarsest,
        'rho',
      );
      return [
        TABLE.withinShare('error', ours.error, error, 0.05),
        TABLE.within('rate', ours.order, order, 0.1),
      ];
    },
  };
}

/** The paper leaves out the constant in Δt ~ Δx^(5/3), and its error depends on it. */
function shortSteps(viscosity: number): Check {
  return {
    name: `traffic-accuracy, Δt ~ Δx^(5/3), μ = ${viscosity}`,
    float64: true,
    async run(solve) {
      const scheme = { artificialViscosity: viscosity, cfl: '0.5*(dx/40)^(2/3)' };
      const { order } = await rungeEstimate(
        (cells) => solve('traffic-accuracy', { ...nestedGrid(ROAD, cells), scheme }),
        1000,
        'rho',
      );
      return [TABLE.within('rate', order, 4.96, 0.2)];
    },
  };
}

const RING = 4000;

function ring(system: string, parameters: object, initial: object, end: number): object {
  return {
    system,
    parameters,
    domain: { x: [0, RING] },
    cells: 64,
    initial,
    boundary: 'periodic',
    time: { end },
  };
}

function orderOf(system: string, parameters: object): Check {
  const waves = { rho: `0.06 + 0.01*sin(2*pi*x/${RING})`, u: `15 + cos(2*pi*x/${RING})` };
  return {
    name: `${system}, order on a ring`,
    float64: true,
    async run(solve) {
      const orderWith = async (scheme: object): Promise<number> => {
        const solveOn = (cells: number): ReturnType<typeof solve> =>
          solve(ring(system, parameters, waves, 10), { ...nestedGrid(RING, cells), scheme });
        return (await rungeEstimate(solveOn, 80, 'u')).order;
      };
      return [
        DESIGN.above('A-WENO', await orderWith({ cfl: '0.3*(dx/50)^(2/3)' }), 4.7),
        DESIGN.above('finite volumes', await orderWith({ method: 'finite-volume' }), 1.7),
      ];
    },
  };
}

/** Ve and C of (5.12) at a fifth of the jam's density, for θ = 3. */
const UNIFORM = { rho: 0.036, u: 21.4189, sonic: -14.4945 };

/**
 * The complex amplitude of a wave in density, in the model linearised about that traffic and in a frame that moves with
 * it. With the amplitude of the speed it obeys two ordinary equations, integrated here by the midpoint rule.
 */
function smallWave(beta: number, tau: number, wavenumber: number, time: number): { re: number; im: number } {
  const { rho, sonic } = UNIFORM;
  const damping = 1 / tau + 2 * beta * tau * (sonic * wavenumber) ** 2;
  const rate = ([a, b, c, d]: number[]): number[] => [
    wavenumber * rho * d,
    -wavenumber * rho * c,
    wavenumber * ((sonic ** 2 / rho) * b + 2 * beta * sonic * d) + (sonic / rho / tau) * a - damping * c,
    -wavenumber * ((sonic ** 2 / rho) * a + 2 * beta * sonic * c) + (sonic / rho / tau) * b - damping * d,
  ];
  const steps = 20000;
  const advanced = (from: number[], slope: number[], share: number): number[] =>
    from.map((value, index) => value + ((share * time) / steps) * slope[index]);
  let amplitudes = [1, 0, 0, 0];
  for (let step = 0; step < steps; step++)
    amplitudes = advanced(amplitudes, rate(advanced(amplitudes, rate(amplitudes), 0.5)), 1);
  return { re: amplitudes[0], im: amplitudes[1] };
}

const dampedWave: Check = {
  name: 'traffic-zhang-2003, a small wave with relaxation and diffusion',
  float64: true,
  small: true,
  async run(solve) {
    const [beta, tau, size, wavenumber] = [0.6, 40, 1e-6, (2 * Math.PI) / RING];
    const initial = { rho: `${UNIFORM.rho} + ${size}*cos(${wavenumber}*x)`, u: UNIFORM.u };
    const { frame } = await solve(ring('traffic-zhang-2003', { beta, tau }, initial, 60), { cells: 32 });
    const { re, im } = smallWave(beta, tau, wavenumber, frame.time);
    const gaps = samplesOf(frame, 'rho').map(({ x, value }) => {
      const phase = wavenumber * (x - UNIFORM.u * frame.time);
      return Math.abs((value - UNIFORM.rho) / size - (re * Math.cos(phase) - im * Math.sin(phase)));
    });
    return [EXACT.below("error, as a share of the wave's height", highest(gaps), 1e-3)];
  },
};

export const ACCURACY: readonly Check[] = [
  ...[0, 100].flatMap((viscosity) => [
    tableRow(4000, viscosity, 1.57e-8, 3.04),
    tableRow(8000, viscosity, 1.92e-9, 2.94),
    shortSteps(viscosity),
  ]),
  orderOf('traffic-arz', {}),
  orderOf('traffic-arz-conservative', {}),
  orderOf('traffic-zhang-1998', { tau: 40 }),
  orderOf('traffic-zhang-1998-conservative', {}),
  orderOf('traffic-zhang-2003', { beta: 0.6 }),
  dampedWave,
];
