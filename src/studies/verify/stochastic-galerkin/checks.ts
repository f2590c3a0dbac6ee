// Chertock, Jin and Kurganov print no tables, so the exact Riemann solution, averaged over z, stands in for them.

import { fsum, max, range } from 'd3-array';
import { coefficientName } from '../../../schemes/forms/coefficients.ts';
import { tripleProducts } from '../../../schemes/methods/stochastic-galerkin/expansion.ts';
import { normsOfDifference } from '../../../simulation/diagnostics.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding, INDEPENDENT, type Solve, Source } from '../check.ts';
import { errorOf, valueAt } from '../measures.ts';
import { membersOverZ, momentsOver } from './members.ts';

const MODES = 9;
const MEMBERS = 32;
const SWEEP = new Source(`${MEMBERS} finite-volume runs`);

interface Example {
  readonly name: string;
  /** Of the density's mean and deviation, on 200 cells. */
  readonly errors: readonly [number, number];
  /** Exact moments, away from the fronts. */
  readonly points: readonly (readonly [field: string, x: number, mean: number, deviation: number])[];
}

const EXAMPLES: readonly Example[] = [
  {
    name: 'stochastic-sod',
    errors: [0.0042, 0.0018],
    points: [
      ['rho', 0.1, 1, 0.05774],
      ['rho', 0.6, 0.42621, 0.0197],
      ['rho', 0.72, 0.26566, 0.00263],
    ],
  },
  {
    name: 'stochastic-gamma',
    errors: [0.004, 0.0018],
    points: [
      ['energy', 0.1, 2.55413, 0.37828],
      ['rho', 0.6, 0.42608, 0.01261],
    ],
  },
  { name: 'stochastic-interface', errors: [0.0025, 0.0042], points: [] },
];

const basis: Check = {
  name: 'the triple products of the basis',
  small: true,
  run() {
    const triples = tripleProducts(MODES - 1);
    const gaps = range(MODES ** 2).map((pair) => Math.abs(triples[pair] - Number(pair % (MODES + 1) === 0)));
    return Promise.resolve([
      EXACT.exactly('largest gap of S(0, i, j) from the identity', max(gaps)!, 0),
      EXACT.within('S(1, 1, 2)', triples[(MODES + 1) * MODES + 2], 2 / Math.sqrt(5), 1e-14),
      EXACT.exactly(
        'entries that are not zero',
        triples.filter((entry) => Math.abs(entry) > 1e-12).length,
        215,
      ),
    ]);
  },
};

const conservation: Check = {
  name: 'what is conserved, with an uncertain diaphragm',
  float64: true,
  async run(solve) {
    const [start, end] = [await solve('stochastic-interface', {}, 0), await solve('stochastic-interface')];
    const totalOf = ({ arrays }: Solution, name: string): number =>
      fsum(arrays![name]) / arrays![name].length;
    const changeOf = (variable: string): number =>
      max(range(MODES), (mode) =>
        Math.abs(
          totalOf(end, coefficientName(variable, mode)) - totalOf(start, coefficientName(variable, mode)),
        ),
      )!;
    return [
      EXACT.below('largest change in the total of a mode of mass', changeOf('mass'), 1e-12),
      EXACT.below('the same for energy', changeOf('energy'), 1e-12),
      EXACT.within('total of the mean momentum', totalOf(end, 'momentumX'), 0.9 * 0.1644, 1e-12),
    ];
  },
};

const certain: Check = {
  name: "Sod's tube without randomness",
  small: true,
  async run(solve) {
    const [coarse, fine] = [await solve('split-sod', { cells: 200 }), await solve('split-sod')];
    // The independent errors are against values at the centres.
    const errorAt = ({ problem, frame }: Solution): number =>
      normsOfDifference(frame.fields.rho, problem.exact!(frame.time, frame.grid, 'points').rho).l1;
    return [
      EXACT.withinShare('density behind the contact', valueAt(fine.frame, 'rho', 0.57), 0.42632, 0.005),
      EXACT.withinShare('density before it', valueAt(fine.frame, 'rho', 0.72), 0.26557, 0.005),
      INDEPENDENT.withinShare('error in density, 200 cells', errorAt(coarse), 0.0047, 0.1),
      INDEPENDENT.withinShare('error in density, 400 cells', errorAt(fine), 0.0025, 0.1),
    ];
  },
};

function againstExact({ name, errors }: Example): Check {
  return {
    name: `${name} against the exact moments, 200 cells`,
    small: name === 'stochastic-gamma',
    async run(solve) {
      const solution = await solve(name);
      return ['rho_mean', 'rho_std'].map((field, k) =>
        INDEPENDENT.withinShare(`error in ${field}`, errorOf(solution, field).l1, errors[k], 0.25),
      );
    },
  };
}

function onFineGrid({ name, errors, points }: Example): Check {
  return {
    name: `${name} against the exact moments, 800 cells`,
    async run(solve) {
      const solution = await solve(name, { cells: 800 });
      const at = (field: string, x: number): number => valueAt(solution.frame, field, x);
      return [
        ...points.flatMap(([field, x, mean, deviation]) => [
          EXACT.withinShare(`${field}_mean at x = ${x}`, at(`${field}_mean`, x), mean, 0.002),
          EXACT.withinShare(`${field}_std at x = ${x}`, at(`${field}_std`, x), deviation, 0.05),
        ]),
        ...['rho_mean', 'rho_std'].map((field, k) =>
          INDEPENDENT.below(
            `error in ${field}, against that on 200 cells`,
            errorOf(solution, field).l1,
            errors[k],
          ),
        ),
      ];
    },
  };
}

async function sweptMoments(solve: Solve, name: string): Promise<Float64Array[]> {
  const members: Float64Array[] = [];
  for (const overrides of membersOverZ(MEMBERS))
    members.push((await solve(name, overrides)).frame.fields.rho);
  return momentsOver(members);
}

/** The two share the error of the grid, so they should be closer to each other than the one is to the truth. */
function againstSweep({ name, errors }: Example): Check {
  return {
    name: `${name} against a sweep over z`,
    async run(solve): Promise<Finding[]> {
      const [{ frame }, swept] = [await solve(name), await sweptMoments(solve, name)];
      return ['rho_mean', 'rho_std'].map((field, k) =>
        SWEEP.below(`gap in ${field}`, normsOfDifference(frame.fields[field], swept[k]).l1, errors[k]),
      );
    },
  };
}

export default [
  basis,
  certain,
  conservation,
  ...EXAMPLES.flatMap((example) => [againstExact(example), onFineGrid(example), againstSweep(example)]),
] satisfies Check[];
