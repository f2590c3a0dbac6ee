// What every scheme owes: WebGPU agrees with the CPU in float64, and a resume changes no bit.

import { describe, expect, it } from 'vitest';
import { scaleOf, scalesOf } from '../../src/schemes/assembly/scales.ts';
import { discretise } from '../../src/schemes/registry.ts';
import { normsOfDifference } from '../../src/simulation/diagnostics.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { OTHER_CASES, smallOverrides, smallProblem, SMOOTH } from '../support/cases.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';

const STEPS = 20;

/** It magnifies a rounding so fast, as the last test shows, that it is compared earlier. */
const UNSTABLE = { name: 'moving-sod-bump', steps: 10 };

/** Its hybrid's weight magnifies roundings. The gap in pressure is a regression value, which its page gives. */
const NOISY = { name: 'relativistic-jet', variable: 'p', gap: 2e-3 };

/** Parts that no built-in case has, on a smooth flow and on shocks. */
const PARTS = [
  { flux: 'hllc', weights: 'js' },
  { flux: 'lcd', interpolation: 'components', stepper: 'ssp-10-4' },
  { method: 'finite-volume', flux: 'lax-friedrichs', stepper: 'ssp-10-4' },
];

/** Cases that differ in their data and numbers alone share their kernels, and compiling those is what takes time. */
function kindOf(entry) {
  const problem = smallProblem(entry);
  const { system, scheme, grid, resolved } = problem;
  const choices = Object.values(scheme).filter((value) => typeof value !== 'number');
  const entries = new Set(discretise(problem, 1).program.schedules.step.map(({ entry }) => entry));
  return JSON.stringify([system.name, resolved.system, choices, [...entries], grid.dimensions]);
}

/** A smooth case is the stricter test, so it stands for its kind where there is one. */
const ONE_OF_EACH_KIND = new Map(
  OTHER_CASES.toSorted((a, b) => SMOOTH.includes(a.name) - SMOOTH.includes(b.name)).map((entry) => [
    kindOf(entry),
    entry,
  ]),
);

/** The first variable is held to its own size. The others may be all but zero, and are held to their unit's. */
function expectAgreement({ problem, frame }, trusted, caseName) {
  const tolerance = SMOOTH.includes(caseName) ? 1e-5 : 1e-3;
  expect(relativeGap(frame, trusted.frame)).toBeLessThan(tolerance);
  const scales = scalesOf(problem);
  for (const { name, unit } of problem.system.primitive.filter(({ name }) => name in frame.fields)) {
    const [ours, theirs] = [frame.fields[name], trusted.frame.fields[name]];
    const size = Math.max(
      scaleOf(unit, scales),
      normsOfDifference(
        theirs,
        theirs.map(() => 0),
        frame.solid,
      ).l1,
    );
    expect(normsOfDifference(ours, theirs, frame.solid).l1 / size, name).toBeLessThan(
      caseName === NOISY.name && name === NOISY.variable ? NOISY.gap : tolerance,
    );
  }
}

const RUNS = [
  ...[...ONE_OF_EACH_KIND.values()].map((entry) => ({ name: entry.name, overrides: smallOverrides(entry) })),
  ...[{}, ...PARTS].flatMap((scheme) => [
    { name: 'isentropic-vortex', overrides: { cells: [17, 17], scheme, 'time.end': 20 } },
    { name: 'double-mach', overrides: { cells: [37, 19], scheme } },
  ]),
  { name: 'density-wave', overrides: { cells: [53], 'scheme.movingFrame': 'x' } },
  { name: 'sod', overrides: { cells: [53], scheme: { method: 'weno', wenoOrder: 7 } } },
  { name: 'relativistic-shock-tube', overrides: { cells: [53], scheme: { method: 'weno' } } },
  ...[{ method: 'finite-volume', flux: 'half-diffusion' }, { method: 'fully-discrete' }].map((scheme) => ({
    name: 'sod',
    overrides: {
      cells: [53],
      scheme: { ...scheme, movingFrame: 'x' },
      tracers: ['dye'],
      'initial.0.dye': 'x',
    },
  })),
  { name: 'riemann-2d-6', overrides: { cells: [17, 17], scheme: { movingFrame: 'xy', adaptive: true } } },
  {
    // The most storage buffers that any pass binds.
    name: 'cylinder-mach-3',
    overrides: {
      cells: [17, 17],
      output: null,
      scheme: { adaptive: true },
      tracers: ['dye'],
      'initial.dye': 'y',
      'boundary.left.dye': 1,
      source: { energy: 'dye', dye: '-dye' },
    },
  },
];

describe.each(RUNS)('$name with $overrides', ({ name, overrides }) => {
  const problem = problemOf(name, overrides);

  it('agrees between WebGPU and float64', async () => {
    const steps = name === UNSTABLE.name ? UNSTABLE.steps : STEPS;
    const [solution, trusted] = await Promise.all(
      ['webgpu', 'cpu-f64'].map((on) => solveOn(on, problem, steps)),
    );
    expectAgreement(solution, trusted, name);
  });

  it.each(['webgpu', 'cpu-f64'])('resumes to the same bits on %s', async (on) => {
    const engine = await engineFor(on);
    const [first, second] = [
      await Simulation.create(problem, engine),
      await Simulation.create(problem, engine),
    ];
    await first.advance({ lastStep: 3 });
    const { header, arrays } = await first.snapshot();
    await second.restore({ header: JSON.parse(JSON.stringify(header)), arrays });
    expect(await second.frame()).toEqual(await first.frame());
    for (const simulation of [first, second]) await simulation.advance({ lastStep: STEPS });
    expect(await second.snapshot()).toEqual(await first.snapshot());
    for (const simulation of [first, second]) simulation.dispose();
  });
});

it.each(OTHER_CASES)('$name agrees between float32 and float64', async (entry) => {
  const [problem, steps] = [smallProblem(entry), entry.name === UNSTABLE.name ? UNSTABLE.steps : STEPS];
  const [solution, trusted] = [
    await solveOn('cpu-f32', problem, steps),
    await solveOn('cpu-f64', problem, steps),
  ];
  expectAgreement(solution, trusted, entry.name);
});

it(`${UNSTABLE.name} magnifies a change in its data a thousandfold, in float64 too`, async () => {
  const problem = problemOf(UNSTABLE.name, { cells: [53] });
  const nudge = 1e-7;
  const u = problem.initial.u.map((value, cell) => value * (1 + nudge * Math.sin(cell ** 2)));
  const plain = await solveOn('cpu-f64', problem, STEPS);
  const nudged = await solveOn('cpu-f64', { ...problem, initial: { ...problem.initial, u } }, STEPS);
  expect(relativeGap(nudged.frame, plain.frame)).toBeGreaterThan(1000 * nudge);
});
