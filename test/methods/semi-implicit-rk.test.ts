import { describe, expect, it } from 'vitest';
import { discretise } from '../../src/schemes/registry.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import { engineFor, problemOf, solveOn } from '../support/engines.ts';

const GAS = {
  domain: { x: [0, 1] },
  cells: 8,
  initial: { rho: 1, u: 0.5, p: 1 },
  boundary: 'periodic',
  time: { end: 1 },
};

const fieldsOf = async (problem, steps) => (await solveOn('cpu-f64', problem, steps)).frame.fields;

describe('damping', () => {
  it('brings the semi-implicit stepper with it, unless another is named', () => {
    const damping = { momentumX: 1 };
    expect(problemOf(GAS, { damping }).scheme.stepper).toBe('si-rk3');
    expect(problemOf(GAS, { damping, 'scheme.method': 'finite-volume' }).scheme.stepper).toBe('si-rk2');
    expect(problemOf(GAS, { damping, 'scheme.stepper': 'ssp-rk3' }).scheme.stepper).toBe('ssp-rk3');
  });

  it('costs no stage where there is none', () => {
    const programWith = (stepper) => discretise(problemOf('sod', { scheme: { stepper } }), 1).program;
    expect(programWith('si-rk3')).toEqual(programWith('ssp-rk3'));
  });

  it.each(['si-rk2', 'ssp-rk2'])(
    'takes away tracers and momentum with %s, also at a rate that turns negative',
    async (stepper) => {
      const { u, dye, rho } = await fieldsOf(
        problemOf(GAS, {
          tracers: ['dye'],
          'initial.dye': 1,
          damping: { dye: '2*t', momentumX: '1 - 3*t' },
          scheme: { method: 'finite-volume', stepper },
          'time.maxStep': 0.005,
        }),
      );
      expect(dye[0]).toBeCloseTo(Math.exp(-1), 4);
      expect(u[0]).toBeCloseTo(0.5 * Math.exp(0.5), 4);
      expect(rho[0]).toBe(1);
    },
  );

  it('keeps the sign and does not overflow in float32, however stiff', async () => {
    const problem = problemOf(GAS, { damping: { momentumX: 1e25 }, source: { momentumX: 1 } });
    expect((await solveOn('cpu-f32', problem)).frame.fields.u[0] * 1e25).toBeCloseTo(1, 5);
  });

  it('never turns the sheet of Example 4 uphill, in any step', async () => {
    const simulation = await Simulation.create(problemOf('slope-flow'), await engineFor('cpu-f32'));
    let slowest = Infinity;
    while (simulation.status.time < 1000) {
      await simulation.advance({ lastStep: simulation.status.steps + 1 });
      slowest = Math.min(slowest, ...(await simulation.frame()).fields.u);
    }
    simulation.dispose();
    expect(slowest).toBeGreaterThan(0);
  });

  it.each([
    [{ damping: { momentumX: 'x - 1' } }, /damping.momentumX.*growth belongs in source/],
    [{ damping: { speed: 1 } }, /unknown conserved variable "speed"/],
    [{ damping: { momentumX: 'x' }, 'scheme.movingFrame': 'x' }, /the damping of momentumX depends on x/],
    [{ damping: { momentumX: 'x' }, 'initial.u': 0, symmetry: { mirror: 'x' } }, /damping terms/],
    [{ damping: { momentumX: 1 }, boundary: 'wall', exact: 'riemann' }, /damping or friction/],
    [{ damping: { momentumX: 1 }, 'scheme.method': 'fully-discrete' }, /fully-discrete takes no/],
    [{ 'time.maxStep': 0 }, /time.maxStep.*greater than 0/],
  ])('refuses %j', (overrides, reason) => expect(() => problemOf(GAS, overrides)).toThrow(reason));
});

it.each(['cpu-f64', 'reference'])('no step is longer than maxStep on %s', async (on) => {
  const { status } = await solveOn(on, problemOf(GAS, { 'time.maxStep': 1 / 128 }));
  expect(status.steps).toBe(128);
});
