// A gas at rest in a potential. It keeps the temperature that it is given, and its pressure in one corner.

import { InputError } from '../../../../common/errors.ts';
import type { SteadyRequest, SteadyStates } from '../../../scheme.ts';
import { type Integrator, integratorInPotential } from './integral.ts';

const MOST_ITERATIONS = 50;
/** Imbalances between neighbours, as shares of the pressure: one that is rounding, and one that is worth a warning. */
const SETTLED = 1e-15;
const NOTICEABLE = 1e-12;

/** A row or a column of cells, with the potential and the density over the pressure along it. */
class Line {
  private readonly integrate: Integrator;
  private readonly potential: number[];
  private readonly coldness: number[];

  constructor(
    readonly cells: readonly number[],
    { guess: { rho, p, potential } }: SteadyRequest,
  ) {
    this.potential = cells.map((cell) => potential[cell]);
    this.coldness = cells.map((cell) => rho[cell] / p[cell]);
    this.integrate = integratorInPotential(this.potential);
  }

  /** The jump in K from each cell to the next, as a share of their pressure. */
  imbalances(pressures: readonly number[]): number[] {
    const weights = this.integrate(pressures.map((p, k) => p * this.coldness[k]));
    return weights.map(
      (weight, k) => (pressures[k + 1] - pressures[k] + weight) / ((pressures[k + 1] + pressures[k]) / 2),
    );
  }

  /** From the pressure in its first cell. The unknowns are ratios, so that a tall atmosphere keeps its digits. */
  balanced(first: number): number[] {
    const { potential, coldness } = this;
    let ratios = potential
      .slice(1)
      .map((next, k) => Math.exp(((potential[k] - next) * (coldness[k] + coldness[k + 1])) / 2));
    const pressures = [first];
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      ratios.forEach((ratio, k) => (pressures[k + 1] = pressures[k] * ratio));
      const imbalances = this.imbalances(pressures);
      if (imbalances.every((share) => Math.abs(share) < SETTLED)) break;
      ratios = ratios.map((ratio, k) => ratio * Math.exp(-imbalances[k]));
    }
    return pressures;
  }
}

function find(request: SteadyRequest): ReturnType<SteadyStates['find']> {
  const { grid, guess, from } = request;
  const { nx, ny } = grid;
  const moving = ['u', 'v'].find((name) => guess[name]?.some((speed) => speed !== 0));
  if (moving)
    throw new InputError(`needs a gas at rest, but ${moving} is not zero; add a wind in a later entry`);
  const columnAt = (i: number): Line =>
    new Line(
      Array.from({ length: ny }, (_, j) => j * nx + i),
      request,
    );
  const across = Array.from({ length: nx }, (_, i) => (from === 'left' ? i : nx - 1 - i));
  const p = new Float64Array(nx * ny);
  let worst = 0;
  const measure = (line: Line): void => {
    for (const share of line.imbalances(line.cells.map((cell) => p[cell])))
      worst = Math.max(worst, Math.abs(share));
  };

  // Up the first column, and from there along each row. Whether the other columns then balance is up to the data.
  columnAt(across[0])
    .balanced(guess.p[across[0]])
    .forEach((first, j) => {
      const row = new Line(
        across.map((i) => j * nx + i),
        request,
      );
      row.balanced(first).forEach((pressure, k) => (p[row.cells[k]] = pressure));
      measure(row);
    });
  for (const i of across) measure(columnAt(i));
  if (!p.every((pressure) => pressure > 0 && pressure < Infinity))
    throw new InputError('the pressure would change too steeply for this grid');
  const doubt =
    `this temperature and potential have no exact balance on the grid: the pressures of neighbours are out by up to ` +
    `${worst.toExponential(1)} of their size`;
  return {
    fields: { p, rho: p.map((pressure, cell) => (pressure * guess.rho[cell]) / guess.p[cell]) },
    doubt: worst > NOTICEABLE ? doubt : undefined,
  };
}

export const HYDROSTATIC: SteadyStates = { quantities: [], find };
