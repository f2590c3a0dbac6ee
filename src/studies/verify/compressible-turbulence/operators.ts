// The hybrid's linear operators, each measured by what it does to one small wave of Burgers' equation.

import { sum } from 'd3-array';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Solve, Source } from '../check.ts';
import { samplesOf } from '../measures.ts';

const PAPER = new Source('Wang et al. (2010)');

/** On cells of unit size, so that the wave number is the paper's ζ. */
function wave(cells: number, initial: string, scheme: object, time: object): object {
  return {
    name: 'one-wave',
    system: 'viscous-burgers',
    parameters: { zeta: `2*pi/${cells}` },
    domain: { x: [-0.5, cells - 0.5] },
    cells,
    initial: { u: initial },
    boundary: 'periodic',
    scheme: { wenoRegion: 'nowhere', ...scheme },
    time,
  };
}

function projection({ frame, problem }: Solution, shape: (angle: number) => number): number {
  const samples = samplesOf(frame, 'u');
  const at = (x: number): number => shape(problem.parameters.zeta * x);
  return sum(samples, ({ x, value }) => value * at(x)) / sum(samples, ({ x }) => at(x) ** 2);
}

const compactFlux: Check = {
  name: 'the compact derivative',
  float64: true,
  small: true,
  async run(solve) {
    const [cells, end] = [12, 12];
    const zeta = (2 * Math.PI) / cells;
    // It goes once around, and lags by the derivative's relative error.
    const solution = await solve(
      wave(cells, '1 + 1e-5*sin(zeta*x)', { hyperviscosity: 0 }, { end, maxStep: 1 / 64 }),
    );
    const lag = projection(solution, Math.cos) / projection(solution, Math.sin) / (zeta * end);
    // The next term is smaller by about ζ²/4.
    return [EXACT.withinShare('relative error over ζ⁸, at ζ = π/6', lag / zeta ** 8, 1 / 17640, 0.08)];
  },
};

/** The share that one application, of the strength ν Δt / Δx², takes from a wave too weak to move. */
async function dampingOf(
  solve: Solve,
  cells: number,
  strength: number,
): Promise<{ zeta: number; loss: number }> {
  const speed = 2 ** -24;
  const time = { end: 2, maxStep: 1 / 4 };
  const solution = await solve(
    wave(cells, `${speed}*cos(zeta*x)`, { hyperviscosity: strength / (5 * time.maxStep) }, time),
    {},
    5,
  );
  return { zeta: solution.problem.parameters.zeta, loss: 1 - projection(solution, Math.cos) / speed };
}

/** The paper's (45) and (47). */
function exactLoss(zeta: number, strength: number): number {
  const [once, twice] = [Math.cos(zeta), Math.cos(2 * zeta)];
  const first =
    ((40 / 27) * Math.sin(zeta) + (25 / 108) * Math.sin(2 * zeta)) / (1 + (8 / 9) * once + twice / 18);
  const second =
    ((640 / 393) * (1 - once) + (155 / 393) * (1 - twice)) / (1 + (688 / 1179) * once + (23 / 1179) * twice);
  return 1 - (1 + strength * first ** 2) / (1 + strength * second);
}

const hyperviscosity: Check = {
  name: 'hyperviscosity',
  float64: true,
  small: true,
  async run(solve) {
    const [long, shortest, strong] = [
      await dampingOf(solve, 24, 1),
      await dampingOf(solve, 2, 1),
      await dampingOf(solve, 5, 300),
    ];
    // The loss is ν ζ² (s₂ − s₁²) / (1 + ν ζ² s₂), where s₂ is one for a long wave and s₁ is zero for the shortest.
    const coefficient = (long.loss * (1 + long.zeta ** 2)) / long.zeta ** 10;
    return [
      // C grows by 9% from ζ = 0 to 0.5, as ζ².
      PAPER.withinShare('C(ζ) of (51), at ζ = π/12', coefficient, 2.876e-5, 0.025),
      PAPER.within('s₂(π) of (54)', shortest.loss / (1 - shortest.loss) / Math.PI ** 2, 0.757, 5e-4),
      EXACT.withinShare(
        'loss of a wave of five cells, far past the explicit limit',
        strong.loss,
        exactLoss(strong.zeta, 300),
        1e-6,
      ),
    ];
  },
};

export const OPERATORS = [compactFlux, hyperviscosity];
