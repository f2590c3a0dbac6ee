import { mean, range } from 'd3-array';
import { expect, it } from 'vitest';
import { slopeWeights } from '../../src/schemes/methods/hybrid-compact-rbf/multiquadric.ts';
import { totalsOf } from '../../src/simulation/diagnostics.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { problemOf, solveOn } from '../support/engines.ts';

/** Section 5 of the paper, for a periodic line, with plain sorting. Gives the flag of the face before each cell. */
function flagsOf(rho, rounds) {
  const n = rho.length;
  const at = (values, i) => values[(i + n) % n];
  const weights = slopeWeights(100);
  const startOf = (i, size) => Math.min(i - (i % size), n - size);
  let scales = range(n).map((i) => {
    const start = startOf(i, 100);
    const terms = range(105).map(
      (k) => weights[100 * k + i - start] * (at(rho, start + k - 2) - at(rho, start + k - 3)),
    );
    return terms.reduce((sum, term) => sum + term) ** 2;
  });
  const outliers = new Set();
  for (let round = 0; round < rounds; round++) {
    const average = mean(scales);
    scales = scales.map((scale, i, all) => {
      const sorted = all.slice(startOf(i, 20), startOf(i, 20) + 20).sort((a, b) => a - b);
      const [first, third] = [(sorted[4] + sorted[5]) / 2, (sorted[14] + sorted[15]) / 2];
      if (scale <= Math.max(average, third + 3 * (third - first))) return scale;
      outliers.add(i);
      return average;
    });
  }
  const clear = (i, way) => range(n).find((k) => outliers.has((i + way * k + n) % n));
  const joined = range(n).map((i) => clear(i, -1) + clear(i, 1) - 1 < 9);
  return range(n).map((i) => Number(range(-4, 4).some((k) => at(joined, i + k))));
}

it('the detector flags what the algorithm says, along either axis, and a second round finds weak jumps', async () => {
  const profile = (s) => [
    { rho: `1 + 0.002*sin(2*pi*${s}/233)`, u: 0, v: 0, p: 1 },
    { where: `${s} < 38`, rho: 4 },
    { where: `48 < ${s} < 59`, rho: 3 },
    { where: `130 < ${s} < 170`, rho: 1.35 },
  ];
  const counts = [];
  for (const [axis, detectionRounds] of [
    ['x', 1],
    ['y', 2],
  ]) {
    const cells = axis === 'x' ? [233, 1] : [1, 233];
    const problem = problemOf({
      system: 'euler',
      domain: { x: [0, cells[0]], y: [0, cells[1]] },
      cells,
      initial: profile(axis),
      boundary: 'periodic',
      scheme: { method: 'compact-rbf', detectionRounds },
      time: { end: 1 },
    });
    const { fields } = (await solveOn('cpu-f64', problem, 0)).frame;
    const flags = [...fields[`weno${axis.toUpperCase()}`]];
    expect(flags).toEqual(flagsOf(fields.rho, detectionRounds));
    counts.push([flags[0], flags[100], flags[130]]);
  }
  expect(counts).toEqual([
    [1, 0, 0],
    [1, 0, 1],
  ]);
});

it('conserves among solids and across periodic sides, and stays close to WENO', async () => {
  const setup = (method) => ({
    system: 'euler',
    domain: { x: [0, 1], y: [0, 1] },
    cells: [43, 38],
    boundary: 'periodic',
    initial: [
      { rho: 1, u: 0.5, v: 0.2, p: 1 },
      { where: 'x > 0.8 and y > 0.7', rho: 2, p: 3 },
    ],
    solids: ['(x - 0.4)^2 + (y - 0.4)^2 < 0.02'],
    scheme: { method },
    time: { end: 0.15 },
  });
  const { problem, frame } = await solveOn('cpu-f64', problemOf(setup('compact-rbf')));
  const [before, after] = [problem.initial, frame.fields].map((fields) =>
    totalsOf(problem, { ...frame, fields }),
  );
  for (const name of ['mass', 'energy']) expect(after[name]).toBeCloseTo(before[name], 12);
  expect(relativeGap(frame, (await solveOn('cpu-f64', problemOf(setup('weno')))).frame)).toBeLessThan(0.01);
});

it.each([
  [{ 'scheme.wenoRegion': 'nowhere', 'scheme.detectionRounds': 2 }, /only with wenoRegion: detected/],
  [{ tracers: ['dye'], 'initial.0.dye': 1 }, /takes no tracers/],
])('refuses %j', (overrides, message) => {
  expect(() => problemOf('compact-blast-wave', overrides)).toThrow(message);
});
