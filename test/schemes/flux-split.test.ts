import { describe, expect, it } from 'vitest';
import { splitReconstruction } from '../../src/schemes/methods/flux-split/parts.ts';
import { errorOf } from '../../src/studies/verify/measures.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { pointwise } from '../support/pointwise.ts';

const solved = (name, overrides, scheme, steps) =>
  solveOn('cpu-f64', problemOf(name, { ...overrides, scheme: { method: 'weno', ...scheme } }), steps);

describe('flux-split WENO', () => {
  it.each([
    { wenoOrder: 5, flux: 'lax-friedrichs' },
    { wenoOrder: 5, flux: 'rusanov', interpolation: 'components', weights: 'js' },
    { wenoOrder: 7, flux: 'lcd' },
    // At the crests these weights cost the seventh-order scheme an order.
    { wenoOrder: 7, flux: 'lax-friedrichs', weights: 'js', order: 6 },
  ])('reaches its order with %o', async ({ order, ...scheme }) => {
    const error = async (cells) =>
      errorOf(
        await solved('density-wave', { cells: [cells], 'time.end': 0.1 }, { ...scheme, cfl: 0.005 }),
        'rho',
      ).l1;
    expect(Math.log2((await error(20)) / (await error(40)))).toBeGreaterThan(
      (order ?? scheme.wenoOrder) - 0.3,
    );
  });

  it.each([2, 3, 12])('treats solids %i cells apart as walls, at seventh order', async (gap) => {
    const tube = (margin) => ({
      system: 'euler',
      domain: { x: [-margin, gap + margin] },
      cells: gap + 2 * margin,
      initial: { rho: '2 + sin(x)', u: '0.3*cos(2*x)', p: '2 + cos(x)' },
      boundary: { left: 'wall', right: 'wall' },
      solids: margin ? ['x < 0', `x > ${gap}`] : [],
      time: { end: 100 },
    });
    const [walled, solid] = [
      await solved(tube(0), {}, { wenoOrder: 7 }, 5),
      await solved(tube(1), {}, { wenoOrder: 7 }, 5),
    ];
    expect(solid.frame.fields.rho.slice(1, -1)).toEqual(walled.frame.fields.rho);
  });

  it('reconstructs each plane of a wide state alike', async () => {
    const problem = problemOf('brio-wu', { 'scheme.interpolation': 'components' });
    const jumps = [0.3, -0.1, 0.2, 1, 0.4, 0, -0.2].map((jump) => [jump, 1, 0, -jump, jump, 1, 0, -jump]);
    const sources = splitReconstruction(problem, 7);
    const before = 'let jumps = Jumps(a, b, c, d, e, f, g);';
    const [[excess]] = await pointwise(problem, [jumps], ['split_excess(jumps, jumps, filled(2.0))'], {
      sources,
      before,
    });
    expect(excess[0]).not.toBe(0);
    expect(excess.slice(4, 8)).toEqual(excess.slice(0, 4));
    // A straight line has no excess over its mean.
    expect(excess[1]).toBeCloseTo(0, 14);
  });

  it('carries a tracer in a moving frame', async () => {
    const dyed = { tracers: ['dye'], 'initial.dye': 'sin(pi*x)', 'exact.dye': 'sin(pi*(x - t))' };
    const solution = await solved(
      'density-wave',
      { ...dyed, cells: [40], 'time.end': 0.5 },
      { movingFrame: 'x' },
    );
    for (const field of ['rho', 'dye']) expect(errorOf(solution, field).l1).toBeLessThan(1e-5);
  });

  it('refuses to split wave by wave without the waves', () => {
    const scheme = { method: 'weno', flux: 'lcd', interpolation: 'components' };
    expect(() => problemOf('sod', { scheme })).toThrow(/needs interpolation: characteristic/);
  });
});
