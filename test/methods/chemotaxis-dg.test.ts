import { describe, expect, it } from 'vitest';
import { openNodeEngine } from '../../src/node/engine.ts';
import { withinCells } from '../../src/plot/within-cells.ts';
import { readCheckpoint } from '../../src/run/checkpoint.ts';
import { DEFAULT_PLAN } from '../../src/run/plan.ts';
import { carryOutRun } from '../../src/run/run.ts';
import { errorNorms, totalsOf } from '../../src/simulation/diagnostics.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { MemoryFolder } from '../run/memory-folder.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';

const bell = (overrides) => problemOf('keller-segel', { cells: [21, 21], ...overrides });

it('frames hold the means, and pictures the polynomials', async () => {
  const domain = { x: [0, 2], y: [0, 3] };
  const problem = bell({ domain, cells: [2, 3], initial: { rho: 'x^2 + x*y', c: 1 } });
  const { frame } = await solveOn('cpu-f64', problem, 0);
  expect(frame.fields.rho[0]).toBeCloseTo(1 / 3 + 1 / 4, 13);
  const { grid, values } = withinCells(problem, frame, 'onePlusRho', 15);
  expect([grid.nx, grid.ny]).toEqual([10, 15]);
  values.forEach((value, place) => {
    const [x, y] = [((place % 10) + 0.5) / 5, (Math.floor(place / 10) + 0.5) / 5];
    expect(value).toBeCloseTo(1 + x * x + x * y, 12);
  });
});

it('keeps its mass on oblong cells, and treats both axes alike', async () => {
  const on = async (cells) => solveOn('cpu-f64', bell({ cells, 'time.end': 2e-5 }));
  const [wide, tall] = [await on([13, 22]), await on([22, 13])];
  expect(totalsOf(wide.problem, wide.frame).rho / (10 * Math.PI)).toBeCloseTo(1, 12);
  wide.frame.fields.rho.forEach((value, cell) =>
    expect(value).toBeCloseTo(tall.frame.fields.rho[(cell % 13) * 22 + Math.floor(cell / 13)], 7),
  );
});

it.each([
  { 'parameters.chi': -2, cells: [16, 9] },
  { scheme: { penalty: 5, penaltyForm: 'nonsymmetric' }, cells: [12, 12] },
])('follows the manufactured solution with %j', async (overrides) => {
  const { problem, frame } = await solveOn('cpu-f64', problemOf('chemotaxis-accuracy', overrides));
  // The solution itself changes by 4e-3 in this time, and its terms by a hundred times that.
  expect(errorNorms(problem, frame).rho.l1).toBeLessThan(1e-3);
});

it('takes a source that depends on the state', async () => {
  const overrides = {
    cells: [4, 4],
    initial: { rho: 3, c: 0 },
    source: { rho: '-rho^2' },
    exact: null,
    time: { end: 0.1, maxStep: 5e-4 },
  };
  const { frame } = await solveOn('cpu-f64', problemOf('chemotaxis-accuracy', overrides));
  expect(frame.fields.rho[5]).toBeCloseTo(3 / 1.3, 8);
});

describe('past the time that the grid resolves', () => {
  it('the simulation has a doubt, which going back takes away', async () => {
    const simulation = await Simulation.create(bell(), await engineFor('cpu-f64'));
    await simulation.advance({ until: 1e-6 });
    const early = await simulation.snapshot();
    expect(simulation.warnings).toEqual([]);
    await simulation.advance();
    await simulation.snapshot();
    expect(simulation.warnings).toEqual([
      expect.stringMatching(/does not resolve the density after t = .*x = 0, y = 0/),
    ]);
    await simulation.restore(early);
    expect(simulation.warnings).toEqual([]);
    simulation.dispose();
  });

  it('a run says so once, and a resumed one names the same time', async () => {
    const [problem, folder, told] = [bell(), new MemoryFolder(), []];
    const run = async (lastStep) =>
      carryOutRun({
        problem,
        case: problem,
        plan: { ...DEFAULT_PLAN, formats: ['npz'], historyEvery: 5, lastStep },
        checkpoint: await readCheckpoint(folder),
        openEngine: () => openNodeEngine({ backend: 'cpu', precision: 'f64', threads: 1 }),
        openFolder: async () => folder,
        onWarning: (warning) => told.push(warning),
      });
    const [paused, finished] = [await run(30), await run(undefined)];
    expect(told).toHaveLength(1);
    expect([paused.status, paused.warnings, finished.warnings]).toEqual(['paused', told, told]);
  });
});

it.each([
  [{ boundary: 'periodic' }, /needs a wall/],
  [{ damping: { rho: 1 } }, /write the loss as a source/],
  [{ 'scheme.degree': 1 }, /scheme.degree/],
  [{ 'scheme.degree': 6 }, /scheme.degree/],
  [{ 'scheme.penalty': 0.5 }, /scheme.penalty/],
  [{ solids: ['x > 0.4'] }, /takes no solids/],
  [{ symmetry: { mirror: 'x' } }, /cannot enforce/],
])('refuses %j', (overrides, message) => {
  expect(() => bell(overrides)).toThrow(message);
});

it('refuses data that have no value somewhere inside a cell', async () => {
  const problem = bell({ cells: [4, 4], 'initial.rho': 'sqrt(0.45 - x)' });
  await expect(solveOn('cpu-f64', problem, 0)).rejects.toThrow(/rho is NaN at x = 0.4/);
});
