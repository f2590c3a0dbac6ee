import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { sideBySidePng } from '../../src/plot/side-by-side.ts';
import { errorNorms, normsOfDifference } from '../../src/simulation/diagnostics.ts';
import { compare } from '../../src/studies/compare/compare.ts';
import { commonError, timeToError } from '../../src/studies/compare/cost.ts';
import { comparisonFiles } from '../../src/studies/compare/files.ts';
import { planComparison } from '../../src/studies/compare/plan.ts';
import { parseGridList } from '../../src/studies/grids.ts';
import { parseVariation } from '../../src/studies/variation.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';

function planFor(name, vary, cells, options = {}) {
  const variations = [parseVariation(vary)];
  return planComparison((changes) => problemOf(name, changes), {
    variations,
    grids: parseGridList(cells),
    ...options,
  });
}

const outcomeOf = async (plan) => compare(plan, await engineFor('cpu-f64'));
const writtenFor = (outcome) =>
  Object.entries(comparisonFiles(outcome)).flatMap(([name, bytes]) => (bytes ? [name] : []));

test('errors and differences are those of plain runs, whatever the warm-up did', async () => {
  const { study } = await outcomeOf(planFor('sod', 'scheme.flux=curh,rusanov', '20,40'));
  const plain = [];
  for (const flux of ['curh', 'rusanov'])
    plain.push(await solveOn('cpu-f64', problemOf('sod', { cells: 40, 'scheme.flux': flux })));
  const [first, second] = study.variants.map(({ runs }) => runs[1]);
  expect(second.errors).toEqual(errorNorms(plain[1].problem, plain[1].frame));
  expect(second.differences.rho).toEqual(
    normsOfDifference(plain[1].frame.fields.rho, plain[0].frame.fields.rho),
  );
  expect(second.cellStages).toBe(40 * 3 * plain[1].status.steps);
  expect(first.differences).toBeUndefined();
  expect(study.targetError).toBe(second.errors.rho.l1);
  expect(study.variants[1].timeToError).toEqual({ seconds: second.seconds, extrapolated: false });
});

test.each(['scheme.method=finite-volume,aweno', 'scheme.movingFrame=x,none'])(
  'with %s, the difference lies between what the two errors allow',
  async (vary) => {
    const { study } = await outcomeOf(planFor('density-wave', vary, '40'));
    const [first, second] = study.variants.map(({ runs }) => runs[0]);
    // The triangle inequality, with room for the interpolation's own error.
    const gap = Math.abs(second.differences.rho.l1 - first.errors.rho.l1);
    expect(gap).toBeLessThan(second.errors.rho.l1 + 0.05 * first.errors.rho.l1 + 1e-6);
  },
);

test('without an exact solution, errors come from a finer grid or not at all', async () => {
  const run = (cells, options) => outcomeOf(planFor('riemann-2d-3', 'scheme.cfl=0.2,0.4', cells, options));
  const hasErrors = ({ study }) => study.variants[1].runs.map(({ errors }) => errors !== undefined);
  const alone = await run('8', { field: 'vorticity' });
  expect(hasErrors(alone)).toEqual([false]);
  expect(writtenFor(alone)).toEqual([
    'compare.json',
    'compare.csv',
    'compare.png',
    'compare-differences.png',
  ]);
  expect(hasErrors(await run('8,12'))).toEqual([true, false]);
  const referred = await run('8', { referenceCells: [16] });
  expect(hasErrors(referred)).toEqual([true]);
  expect(referred.study.referenceCells).toBe('16x16');
});

test('a variant that breaks down is reported beside the others', async () => {
  const outcome = await outcomeOf(
    planFor('sod', 'boundary.left={ rho: 1, u: 0, p: 1 - 10*t },outflow', '20'),
  );
  const [broken, whole] = outcome.study.variants.map(({ runs }) => runs[0]);
  expect(broken.failure).toMatch(/broke down/);
  expect(whole.errors.rho.l1).toBeLessThan(0.05);
  expect(writtenFor(outcome)).toEqual(['compare.json', 'compare.csv', 'compare.png', 'compare-cost.png']);
});

test('the time to an error follows a power law, and says when it leaves the measurements', () => {
  const curve = [1, 4, 16].map((seconds) => ({ seconds, error: seconds ** -2 }));
  for (const [seconds, extrapolated] of [
    [0.5, true],
    [2, false],
    [9, false],
    [50, true],
  ])
    expect(timeToError(curve, seconds ** -2)).toEqual({ seconds: expect.closeTo(seconds, 10), extrapolated });
  expect(timeToError([...curve, { seconds: 64, error: 0.01 }], 1e-6).seconds).toBeUndefined();
  expect(timeToError(curve.slice(0, 1), 1e-6).seconds).toBeUndefined();
  expect(commonError([curve, curve.slice(0, 2)])).toBe(1 / 16);
});

test('fields side by side share one colour scale', () => {
  const grid = { dimensions: 2, nx: 1, ny: 1, x: [0, 1], y: [0, 1] };
  const panels = [1, 2].map((value) => ({ grid, values: [value], title: `${value}` }));
  const { width, height, data } = decode(
    sideBySidePng(panels, { title: 'two', label: 'f', colourMap: 'grey' }),
  );
  const redAt = (share) => data[3 * (Math.floor(height / 2) * width + Math.floor(share * width))];
  expect([redAt(0.25), redAt(0.75)]).toEqual([0, 255]);
});

test('values are YAML, and ranges are whole numbers', () => {
  expect(parseVariation('a.b=1..3, 0.5,"max(1, x)",{ c: 1, d: 2 }').values).toEqual([
    1,
    2,
    3,
    0.5,
    'max(1, x)',
    { c: 1, d: 2 },
  ]);
});

test.each([
  ['scheme.flux=curh', {}, /two settings or more/],
  ['scheme.flux=curh,curh', {}, /value curh twice/],
  ['scheme.flux=curh,rusanof', {}, /with flux=rusanof: .*did you mean "rusanov"/],
  ['scheme.flux', {}, /takes KEY=A,B/],
  ['scheme.cfl=max(0.1, dx),0.2', {}, /quote/i],
  ['cells=10,20', {}, /with --cells/],
  ['seed=3..1', {}, /must run upward/],
  ['seed=1..11', {}, /use a sweep/],
  ['scheme.cfl=0.2,0.4', { error: 1e-3 }, /two grids or more/],
  ['scheme.cfl=0.2,0.4', { timeStep: 'scaled' }, /several grids/],
  ['scheme.cfl=0.2,0.4', { referenceCells: [20] }, /finer than 20/],
  ['scheme.cfl=0.2,0.4', { field: 'vorticity' }, /unknown field/],
])('%s with %o is refused', (vary, options, message) => {
  expect(() => planFor('sod', vary, '20', options)).toThrow(message);
});

test("a picture of a scheme's own field gives way to the first variable", () => {
  const read = (changes) =>
    problemOf('stochastic-sod', { cells: 2, 'output.picture.field': 'rho_std', ...changes });
  expect(planComparison(read, { variations: [parseVariation('scheme.degree=1,2')] }).pictured).toBe('rho');
});
