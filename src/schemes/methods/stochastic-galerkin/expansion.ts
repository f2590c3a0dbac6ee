// Expansions in the Legendre polynomials of z, on the host.

import { range, sum } from 'd3-array';
import type { Fields } from '../../../common/grid.ts';
import { gaussRule, legendre } from '../../../common/legendre.ts';
import type { Problem } from '../../../problem/problem.ts';
import { coefficientName } from '../../forms/coefficients.ts';

/** The mean of Φᵢ Φₖ Φₗ at (i · modes + k) · modes + l: (4.5) of Chertock, Jin and Kurganov. */
export function tripleProducts(degree: number): number[] {
  const nodes = gaussRule(Math.floor((3 * degree) / 2) + 1).map(({ at, weight }) => ({
    weight,
    ...legendre(degree, at),
  }));
  const modes = range(degree + 1);
  const meanOf = (i: number, k: number, l: number): number =>
    sum(nodes, ({ weight, values }) => weight * values[i] * values[k] * values[l]);
  // With the constant mode they are exact, so that a factor that does not depend on z changes no other bit.
  return modes.flatMap((i) =>
    modes.flatMap((k) => modes.map((l) => (i * k * l === 0 ? Math.round(meanOf(i, k, l)) : meanOf(i, k, l)))),
  );
}

/** The matrix that multiplies by the polynomial with these coefficients, row after row. */
export function multiplierOf(coefficients: readonly number[]): number[] {
  const modes = coefficients.length;
  const triples = tripleProducts(modes - 1);
  return range(modes ** 2).map((entry) =>
    sum(coefficients, (value, l) => triples[entry * modes + l] * value),
  );
}

/** For each mode, the coefficients of a list of numbers. What does not depend on z gets no other mode, to the bit. */
export function expand(
  problem: Problem,
  degree: number,
  valuesOf: (realised: Problem) => readonly number[],
): Float64Array[] {
  const central = valuesOf(problem);
  const modes = Array.from({ length: degree + 1 }, () => new Float64Array(central.length));
  for (const { at, weight, problem: realised } of problem.realisations!()) {
    const values = valuesOf(realised);
    legendre(degree, at).values.forEach((polynomial, mode) => {
      for (let k = 0; k < values.length; k++)
        modes[mode][k] += weight * polynomial * (values[k] - central[k]);
    });
  }
  central.forEach((value, k) => (modes[0][k] += value));
  return modes;
}

export function startingCoefficients(problem: Problem, degree: number): Fields {
  const { system, grid } = problem;
  const modes = expand(problem, degree, ({ initial, parameters }) =>
    Array.from({ length: grid.nx }, (_, cell) =>
      system.toConserved(
        system.primitive.map(({ name }) => initial[name]?.[cell] ?? 0),
        parameters,
      ),
    ).flat(),
  );
  const count = system.conserved.length;
  return Object.fromEntries(
    modes.flatMap((states, mode) =>
      system.conserved.map(({ name }, slot) => [
        coefficientName(name, mode),
        states.filter((_, k) => k % count === slot),
      ]),
    ),
  );
}
