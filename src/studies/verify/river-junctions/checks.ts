// Liu, Chertock, Kurganov and Wolfkill (2019), "One-dimensional/two-dimensional coupling approach with quadrilateral
// confluence region for modeling river systems".

import { mean } from 'd3-array';
import { totalsOf } from '../../../simulation/diagnostics.ts';
import { distanceBetween } from '../../distance.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, type Finding } from '../check.ts';
import { highest, lowest } from '../measures.ts';
import { EXAMPLES } from './examples.ts';
import { inReach } from './reaches.ts';

/** Its bed is uneven in every block, and has a step at one mouth. */
const LAKE = {
  system: 'shallow-water',
  parameters: { g: 1 },
  junction: { widths: [0.4, 0.3, 0.6], length: 2, angle: 'pi/3' },
  cells: [20, 4],
  initial: { h: '1 - bed', u: 0, v: 0, bed: '0.3*sin(3*x + 1)*cos(2*y) + 0.1*(y < -0.4)' },
  boundary: { left: 'wall', bottom: 'outflow', right: { h: '1 - bed', u: 0, v: 0 } },
  time: { end: 1000 },
};

const SHAPES = [
  { 'junction.angle': 'pi/3', cells: [20, 4] },
  { 'junction.angle': 'pi/2', cells: [9, 1] },
  { 'junction.angle': 2.2, cells: [12, 7] },
];

const rest = [true, false].map((float64): Check => ({
  name: `a lake at rest for 1000 steps${float64 ? ', in float64' : ''}`,
  float64,
  small: float64,
  async run(solve) {
    const findings: Finding[] = [];
    for (const shape of SHAPES) {
      const { frame, status } = await solve(LAKE, shape, 1000);
      const { h, u, v, bed } = frame.fields;
      const stir = highest(
        h.map((depth, cell) => Math.abs(depth + bed[cell] - 1) + Math.hypot(u[cell], v[cell])),
      );
      findings.push(
        EXACT.exactly(
          `steps at the angle ${shape['junction.angle']}, M = ${shape.cells[1]}`,
          status.steps,
          1000,
        ),
        EXACT.below('largest change in level plus speed', stir, float64 ? 1e-12 : 1e-5),
      );
    }
    return findings;
  },
}));

const disturbance: Check = {
  name: 'a disturbance of 1e-4 on 40 cells a reach',
  float64: true,
  async run(solve) {
    const faint = (cells: number[], balanced: boolean, height = 1e-4): Promise<Solution> =>
      solve(LAKE, {
        cells,
        'scheme.balanced': balanced,
        'time.end': 1.5,
        'initial.bed': '0.3*sin(3*x + 1)*cos(2*y)',
        'initial.h': `1 - bed + ${height}*exp(-16*((x + 0.9)^2 + y^2))`,
      });
    const fine = await faint([160, 16], true);
    const errorOf = async (balanced: boolean, height?: number): Promise<number> =>
      distanceBetween(await faint([40, 4], balanced, height), fine).u.l1;
    const signal = await errorOf(true, 0);
    return [
      EXACT.below('L¹ error of u over the L¹ size of the wave', (await errorOf(true)) / signal, 1 / 3),
      EXACT.above('the same, unbalanced', (await errorOf(false)) / signal, 10),
    ];
  },
};

const conservation: Check = {
  name: 'volume in a closed network',
  float64: true,
  small: true,
  async run(solve) {
    const findings: Finding[] = [];
    for (const [name, cells] of Object.entries({ 'junction-oblique': [50, 4], 'junction-pulse': [200, 4] })) {
      const overrides = { cells, boundary: 'wall', 'time.end': 2 };
      const [before, after] = [await solve(name, overrides, 0), await solve(name, overrides)].map(
        ({ problem, frame }) => totalsOf(problem, frame).mass,
      );
      findings.push(EXACT.within(`share gained in ${name}`, after / before - 1, 0, 1e-13));
    }
    return findings;
  },
};

const dryBed: Check = {
  name: 'a dam break into a dry junction',
  async run(solve) {
    const dam = {
      boundary: 'wall',
      initial: [
        { h: 0, u: 0, v: 0 },
        { where: 'x < -1 and y > -0.3', h: 1 },
      ],
    };
    const ritter = (at: number): number => Math.min(Math.max(2 - (at + 1) / 0.4, 0), 3) ** 2 / 9;
    const errorOn = async (cells: number): Promise<number> => {
      const { frame } = await solve(LAKE, { ...dam, cells: [cells, 4], 'time.end': 0.4 });
      const [x, h] = [frame.grid.mesh!.centres.x, frame.fields.h].map((values) =>
        inReach(frame, 'upstream', values),
      );
      return mean(h, (depth, cell) => Math.abs(depth - ritter(x[cell])))!;
    };
    const late = await solve(LAKE, { ...dam, cells: [50, 4], 'time.end': 15 });
    return [
      // Its corners and its dry front allow no more than first order.
      EXACT.within(
        "order of the error against Ritter's solution",
        Math.log2((await errorOn(200)) / (await errorOn(400))),
        1,
        0.1,
      ),
      EXACT.above('least depth once every reach is wet', lowest(late.frame.fields.h), 0),
    ];
  },
};

export default [...rest, disturbance, conservation, dryBed, ...EXAMPLES];
