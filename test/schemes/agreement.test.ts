// Every backend against the reference, for every case and flux that it has.

import { describe, expect, it } from 'vitest';
import { TWO_POINT_FLUXES } from '../../src/reference/fluxes.ts';
import { relativeGap } from '../../src/studies/agreement.ts';
import { CORE_CASES, smallGrid, SMOOTH } from '../support/cases.ts';
import { isFloat64, problemOf, PROGRAM_BACKENDS, solveOn } from '../support/engines.ts';

async function expectAgreement(problem, steps, toleranceFor) {
  const trusted = await solveOn('reference', problem, steps);
  for (const backend of PROGRAM_BACKENDS) {
    const { frame, status } = await solveOn(backend, problem, steps);
    expect(status.steps, backend).toBe(trusted.status.steps);
    for (const field of ['rho', ...problem.tracers]) {
      expect(relativeGap(frame, trusted.frame, field), `${field} on ${backend}`).toBeLessThan(
        toleranceFor(backend),
      );
    }
  }
}

describe.each(Object.keys(TWO_POINT_FLUXES))('%s', (flux) => {
  it.each(CORE_CASES)('$name after ten steps', async ({ name, cells }) => {
    const problem = problemOf(name, { cells: smallGrid(cells), 'scheme.flux': flux });
    await expectAgreement(problem, 10, (backend) => {
      if (!SMOOTH.includes(name)) return 1e-3;
      return isFloat64(backend) ? 1e-9 : 1e-5;
    });
  });

  it('double Mach at its end, on 37x19 cells', async () => {
    await expectAgreement(
      problemOf('double-mach', { cells: [37, 19], 'scheme.flux': flux }),
      Infinity,
      () => 2e-3,
    );
  });
});

describe('options', () => {
  const toleranceFor = (backend) => (isFloat64(backend) ? 1e-9 : 1e-5);
  const vortex = (overrides) => problemOf('isentropic-vortex', { cells: [17, 15], ...overrides });

  it.each([
    { 'scheme.acousticFloor': false },
    { 'scheme.smoothReduction': true, 'scheme.referenceLength': 20 },
    { 'scheme.positivity': false },
    { 'parameters.gravityX': 0.3, 'parameters.gravityY': -0.2 },
    { source: { mass: '0.1*sin(x + t)', momentumY: '-0.2*rho*v', energy: '0.01*p*y' } },
  ])('%j', async (overrides) => {
    await expectAgreement(vortex(overrides), 10, toleranceFor);
  });

  it.each([[[1, 1]], [[2, 5]], [[5, 2]], [[3, 70]]])('a grid of %j cells', async (cells) => {
    const boundary = { left: 'wall', right: 'wall', bottom: 'periodic', top: 'periodic' };
    await expectAgreement(vortex({ cells, boundary, 'time.end': 100 }), 5, toleranceFor);
  });

  it('solids with gaps of one, two and three cells, tracers and their sources', async () => {
    const stream = { rho: 1, u: 0.5, v: 0.1, p: 1, dye: '100*sin(y + t)', age: 0 };
    const problem = problemOf({
      domain: { x: [0, 17], y: [0, 13] },
      cells: [17, 13],
      tracers: ['dye', 'age'],
      initial: { ...stream, rho: '1 + 0.1*sin(x + y)', age: '0.1*x' },
      boundary: { left: stream, right: 'outflow', bottom: 'wall', top: 'wall' },
      solids: ['3 < y < 9 and (3 < x < 4 or 5 < x < 6 or 8 < x < 9 or 12 < x < 14)', 'x < 2 and 1 < y < 2'],
      source: { age: 'rho', energy: '1e-4*dye' },
      time: { end: 100 },
    });
    await expectAgreement(problem, 10, toleranceFor);
  });
});
