import { expect, test } from 'vitest';
import { totalsOf } from '../../src/simulation/diagnostics.ts';
import { inReach } from '../../src/studies/verify/river-junctions/reaches.ts';
import { problemOf, solveOn } from '../support/engines.ts';
import { RIVERS } from '../support/meshes.ts';

const solveRivers = (on, changes, steps) => solveOn(on, problemOf(RIVERS, changes), steps);

test('a reach keeps only the flow along its axis', async () => {
  const changes = { initial: { h: 1, u: 0.2, v: 0 }, source: { momentumY: 0.1 } };
  const start = (await solveRivers('cpu-f64', changes, 0)).frame;
  expect(inReach(start, 'tributary', start.fields.u)[3]).toBeCloseTo(0.2 / 4, 14);
  const { frame } = await solveRivers('cpu-f64', changes);
  const [u, v] = [frame.fields.u, frame.fields.v].map((field) => inReach(frame, 'tributary', field));
  expect(v[5] / u[5]).toBeCloseTo(Math.sqrt(3), 12);
  expect(inReach(frame, 'upstream', frame.fields.v)[5]).toBeCloseTo(0, 15);
});

test("friction slows a stream by Manning's law", async () => {
  const changes = {
    initial: { h: 1, u: 1, v: 0 },
    boundary: 'outflow',
    'parameters.manning': 0.5,
    'time.end': 0.4,
  };
  const { frame } = await solveRivers('cpu-f64', changes);
  expect(inReach(frame, 'upstream', frame.fields.u)[2]).toBeCloseTo(1 / (1 + 0.25 * 0.4), 3);
});

test('a lake high in the mountains stays as still as one by the sea, in float32', async () => {
  const initial = { h: '3001 - bed', u: 0, v: 0, bed: '3000 + 0.4*sin(x + y)' };
  const { u, v } = (await solveRivers('cpu-f32', { initial, 'time.end': 99 }, 300)).frame.fields;
  expect(Math.max(...u.map(Math.abs), ...v.map(Math.abs))).toBeLessThan(1e-5);
});

test.each(['cpu-f32', 'cpu-f64'])(
  'a flood runs down dry, uneven slopes and keeps its volume on %s',
  async (on) => {
    const changes = {
      cells: [30, 5],
      initial: [
        { h: 0, u: 0, v: 0, bed: '0.1*y - 0.1*x + 0.05*sin(4*x)' },
        { where: 'x < -4', h: 0.5 },
      ],
      'time.end': 30,
    };
    const [before, after] = [await solveRivers(on, changes, 0), await solveRivers(on, changes)];
    const [first, last] = [before, after].map(({ problem, frame }) => totalsOf(problem, frame).mass);
    expect(Math.abs(last / first - 1)).toBeLessThan(on === 'cpu-f32' ? 1e-5 : 1e-13);
    expect(inReach(after.frame, 'downstream', after.frame.fields.h).at(-1)).toBeGreaterThan(0.1);
    // No water outruns a free fall from the dam's crest by much, so the time step stays of its first size.
    expect(after.status.steps).toBeLessThan(2000);
  },
);

test('an inflow at a dry end sets the first time step, and a bad one names its ghost cell', async () => {
  const dry = { initial: { h: 0, u: 0, v: 0 }, 'time.end': 1 };
  const { frame, status } = await solveRivers('cpu-f64', { ...dry, 'boundary.left': { h: 1, u: 2, v: 0 } });
  expect([totalsOf(problemOf(RIVERS), frame).mass, status.counts.redoneSteps]).toEqual([
    expect.closeTo(4, 3),
    0,
  ]);
  const draining = { ...dry, 'boundary.bottom': { h: '0.5 - t', u: 0, v: 0 } };
  await expect(solveRivers('cpu-f64', draining)).rejects.toThrow(
    /ghost cell .*x = -2.625.*depth is negative/,
  );
});

test('a network without any water needs a longest step', () => {
  expect(() => problemOf(RIVERS, { 'initial.h': 0, source: { mass: 0.01 } })).toThrow('needs maxStep');
});
