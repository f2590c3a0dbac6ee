// Kurganov, Liu, Pollack and Xin (2024), "Low-dissipation central-upwind schemes for elasticity in heterogeneous media".

import { greatest, sum } from 'd3-array';
import { axesOf, spacing } from '../../../common/grid.ts';
import { normsOfDifference, totalsOf, withDerivedFields } from '../../../simulation/diagnostics.ts';
import { conservedFields } from '../../../simulation/variables.ts';
import type { Solution } from '../../solve.ts';
import { type Check, EXACT, INDEPENDENT, Source } from '../check.ts';
import { asymmetryOf, highest, type Sample, samplesOf } from '../measures.ts';

const TABLE_1 = new Source('Kurganov et al. (2024), Table 1');

function energyOf({ problem, frame }: Solution): number {
  const volume = axesOf(frame.grid).reduce((product, axis) => product * spacing(frame.grid, axis), 1);
  return volume * sum(withDerivedFields(problem, frame, ['energy']).fields.energy);
}

const strainOf = ({ problem, frame }: Solution): number => totalsOf(problem, frame).strain;
const peakOf = ({ frame }: Solution): Sample => greatest(samplesOf(frame, 'sigma'), ({ value }) => value)!;
const until = (end: number): Record<string, unknown> => ({ time: { end } });

const accuracy = [
  [10, 1.2e-1, 6.15e-1],
  [20, 3.34e-2, 1.65e-1],
  [40, 8.7e-3, 4.3e-2],
  [80, 2.24e-3, 1.14e-2],
  [160, 5.67e-4, 2.93e-3],
  [320, 1.43e-4, 7.42e-4],
].map(([cells, strain, momentum]): Check => ({
  name: `elastic-accuracy, ${cells} cells`,
  float64: true,
  small: cells <= 80,
  async run(solve) {
    const { problem, frame } = await solve('elastic-accuracy', { cells: [cells] });
    const ours = conservedFields(problem, frame.fields);
    const exact = conservedFields(problem, { ...frame.fields, ...problem.exact!(frame.time) });
    // The table's norm is not divided by the rod's length of 2.
    const errorIn = (name: string): number => 2 * normsOfDifference(ours[name], exact[name]).l1;
    return [
      TABLE_1.withinShare('L¹ error of the strain', errorIn('strain'), strain, 0.01),
      TABLE_1.withinShare('L¹ error of the momentum', errorIn('momentumX'), momentum, 0.01),
    ];
  },
}));

const LOADED_LAYERS = {
  system: 'elasticity',
  parameters: { beta: 0.3 },
  domain: { x: [0, 6], y: [0, 4] },
  cells: [24, 12],
  initial: [
    { sigma: 0.7, u: 0.3, v: -0.2, rho: 1, K: 1 },
    { where: 'mod(x, 2) < 1', rho: 3, K: 5 },
    { where: '1 < y < 2', rho: '7*rho', K: 'K/3' },
  ],
  boundary: 'periodic',
  time: { end: 1000 },
};

const steadyLayers: Check = {
  name: 'even stress and velocity in layers',
  float64: true,
  small: true,
  async run(solve) {
    const driftWith = async (flux: string): Promise<number> => {
      const { problem, frame } = await solve(LOADED_LAYERS, { 'scheme.flux': flux }, 200);
      const drifts = ['sigma', 'u', 'v'].map((name) =>
        normsOfDifference(frame.fields[name], problem.initial[name]),
      );
      return highest(drifts.map(({ max }) => max));
    };
    return [
      EXACT.below('drift in 200 steps', await driftWith('low-dissipation'), 1e-13),
      EXACT.above('drift with the central-upwind flux', await driftWith('central-upwind'), 1e-2),
    ];
  },
};

const simpleWave: Check = {
  name: 'elastic-shock',
  small: true,
  async run(solve) {
    const smooth = await solve('elastic-shock', until(80));
    const weighted = await solve('elastic-shock', { ...until(80), scheme: {} });
    const { strain } = withDerivedFields(smooth.problem, smooth.frame, ['strain']).fields;
    return [
      EXACT.within('integral of the strain', strainOf(smooth), 12, 1e-3),
      EXACT.withinShare('peak strain at t = 80', highest(strain), 0.36296, 2e-3),
      EXACT.withinShare('peak stress at t = 80', peakOf(smooth).value, 0.88401, 2e-3),
      INDEPENDENT.within('the same with the low-dissipation flux', peakOf(weighted).value, 0.8833, 2e-4),
    ];
  },
};

const layers = [
  { perLayer: 4, loss: 0.035, margin: 0.001 },
  { perLayer: 32, loss: 0.0002, margin: 0.0001 },
].map(({ perLayer, loss, margin }): Check => ({
  name: `elastic-layers, ${perLayer} cells a layer`,
  small: perLayer === 4,
  async run(solve) {
    const cells = [300 * perLayer];
    const early = await solve('elastic-layers', { cells, ...until(80) });
    const late = await solve('elastic-layers', { cells });
    return [
      EXACT.within('integral of the strain', strainOf(late), 12, 1e-3),
      INDEPENDENT.withinShare('peak stress at t = 80', peakOf(early).value, 0.758, 0.005),
      INDEPENDENT.within('its place', peakOf(early).x, 51.3, 0.25),
      INDEPENDENT.withinShare('energy at t = 80', energyOf(early), 6.718, 0.002),
      INDEPENDENT.within('peak stress at t = 240', peakOf(late).value, 1.16, 0.02),
      INDEPENDENT.within('its place then', peakOf(late).x, 209.8, 0.2),
      INDEPENDENT.within(
        'share of the energy lost since',
        1 - energyOf(late) / energyOf(early),
        loss,
        margin,
      ),
    ];
  },
}));

const strips = [
  [5, 46.56, 1.699],
  [20, 45.79, 2.055],
  [75, 38.78, 1.772],
].map(([time, energy, peak]): Check => ({
  name: `elastic-strips, t = ${time}`,
  small: time === 5,
  async run(solve) {
    const solution = await solve('elastic-strips', until(time));
    return [
      INDEPENDENT.within('integral of the strain', strainOf(solution), 49.63398, 1e-4),
      INDEPENDENT.within('energy', energyOf(solution), energy, 0.01),
      INDEPENDENT.within('peak stress', peakOf(solution).value, peak, 0.001),
      EXACT.below('departure from symmetry', asymmetryOf(solution.frame, 'sigma', 'y').max, 1e-4),
    ];
  },
}));

export default [...accuracy, steadyLayers, simpleWave, ...layers, ...strips];
