// The exact solution of a case with a random variable, as the fields that its frames have.

import type { Fields } from '../../common/grid.ts';
import { momentNames } from '../../common/moments.ts';
import type { Problem, Realisation } from '../../problem/problem.ts';
import { uncertainVariables } from '../../systems/uncertain.ts';

/** The mean and the standard deviation. */
function momentsOf(values: readonly number[], realisations: readonly Realisation[]): [number, number] {
  const mean = values.reduce((sum, value, k) => sum + realisations[k].weight * value, 0);
  const variance = values.reduce((sum, value, k) => sum + realisations[k].weight * (value - mean) ** 2, 0);
  return [mean, Math.sqrt(variance)];
}

/** The moments of each variable that is given; with a whole state, those of what is conserved too, and its means' state. */
export function exactOverZ(central: Problem, realisations: () => readonly Realisation[]): Problem['exact'] {
  const { system, parameters, grid, initial } = central;
  const names = [...system.primitive, ...system.conserved].map(({ name }) => name);
  return (time, moved = grid, values) => {
    const all = realisations();
    // Averaging each of hundreds of solutions over the cells would take longer than the run.
    const solutions = all.map(({ problem }) =>
      problem.exact!(time, moved, all.length > 1 ? 'points' : values),
    );
    const given = Object.keys(solutions[0]);
    const isWhole = given.length === Object.keys(initial).length;
    const uncertain = isWhole ? uncertainVariables(system, grid.dimensions).map(({ name }) => name) : given;
    const cells = moved.nx * moved.ny;
    const fields: Fields = Object.fromEntries(
      [...(isWhole ? given : []), ...uncertain.flatMap(momentNames)].map((name) => [
        name,
        new Float64Array(cells),
      ]),
    );
    for (let cell = 0; cell < cells; cell++) {
      const states = solutions.map((solution, k) => {
        const primitive = system.primitive.map(({ name }) => solution[name]?.[cell] ?? 0);
        return primitive.concat(system.toConserved(primitive, all[k].problem.parameters));
      });
      const moments = names.map((_, slot) =>
        momentsOf(
          states.map((state) => state[slot]),
          all,
        ),
      );
      for (const name of uncertain)
        momentNames(name).forEach((moment, k) => (fields[moment][cell] = moments[names.indexOf(name)][k]));
      if (!isWhole) continue;
      const ofMeans = system.toPrimitive(
        moments.slice(system.primitive.length).map(([mean]) => mean),
        parameters,
      );
      for (const name of given) fields[name][cell] = ofMeans[names.indexOf(name)];
    }
    return fields;
  };
}
