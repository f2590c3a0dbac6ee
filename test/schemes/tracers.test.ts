import { describe, expect, it } from 'vitest';
import { errorNorms } from '../../src/simulation/diagnostics.ts';
import { problemOf, PROGRAM_BACKENDS, solveOn } from '../support/engines.ts';

it('carries a smooth tracer at fifth order', async () => {
  const wave = { rho: '1 + 0.2*sin(pi*(x + y - t/2))', u: 1, v: -0.5, p: 1, dye: 'cos(pi*(x - y - 1.5*t))' };
  const errorWith = async (cells) => {
    const problem = problemOf({
      domain: { x: [0, 2], y: [0, 2] },
      cells: [cells, cells],
      tracers: ['dye'],
      initial: wave,
      exact: wave,
      boundary: 'periodic',
      scheme: { cfl: 0.3 * (20 / cells) ** (2 / 3) },
      time: { end: 0.25 },
    });
    return errorNorms(problem, (await solveOn('cpu-f64', problem)).frame).dye.l1;
  };
  expect(Math.log2((await errorWith(20)) / (await errorWith(40)))).toBeGreaterThan(4.7);
});

describe.each(PROGRAM_BACKENDS)('%s', (name) => {
  const dyed = (source, cells, left, right) =>
    problemOf(source, {
      cells: [cells],
      exact: null,
      tracers: ['dye', 'even'],
      'initial.0.dye': left,
      'initial.0.even': 0.3,
      'initial.1.dye': right,
    });

  it.each(['sod', 'le-blanc'])(
    'keeps a dye near its range and an even tracer even, in %s',
    async (source) => {
      const { frame } = await solveOn(name, dyed(source, 200, 0, 1));
      for (const amount of frame.fields.even) expect(amount).toBeCloseTo(0.3, 4);
      expect(Math.min(...frame.fields.dye)).toBeGreaterThan(-0.02);
      expect(Math.max(...frame.fields.dye)).toBeLessThan(1.02);
    },
  );

  it('changes nothing in the flow', async () => {
    const plain = await solveOn(name, problemOf('sod', { cells: [50] }));
    const { frame } = await solveOn(name, dyed('sod', 50, 0, 1));
    expect(frame.fields.rho).toEqual(plain.frame.fields.rho);
  });
});
