// The scheme for shallow water that the steppers are applied to.

import { totalsOf } from '../../../simulation/diagnostics.ts';
import { distanceBetween } from '../../distance.ts';
import { type Check, EXACT, Source } from '../check.ts';
import { errorOf, frontAlongRow, lowest } from '../measures.ts';
import { staysSteady } from '../steadiness.ts';

const RITTER = new Source('Ritter (1892)');
const THACKER = new Source('Thacker (1981)');
const LINEAR = new Source('linear theory');

const dryDamBreak: Check = {
  name: 'dry-dam-break',
  small: true,
  async run(solve) {
    const solution = await solve('dry-dam-break');
    const { problem, frame, status } = solution;
    const fine = await solve('dry-dam-break', { cells: [2000] });
    const depth = 0.01;
    const place = (2 * Math.sqrt(9.81) - 3 * Math.sqrt(9.81 * depth)) * frame.time;
    return [
      RITTER.below('mean error in depth', errorOf(solution, 'h').l1, 1e-3),
      RITTER.above('order', Math.log2(errorOf(solution, 'h').l1 / errorOf(fine, 'h').l1) / 2, 0.9),
      RITTER.guide(`place of the depth ${depth}`, frontAlongRow(frame, 'h', 0, depth), place),
      RITTER.withinShare('the same on 2000 cells', frontAlongRow(fine.frame, 'h', 0, depth), place, 0.01),
      EXACT.exactly('least depth', lowest(frame.fields.h), 0),
      EXACT.exactly('steps redone for a negative depth', status.counts.redoneSteps, 0),
      EXACT.withinShare('volume', totalsOf(problem, frame).mass, 10, 1e-6),
    ];
  },
};

const wetDamBreak: Check = {
  name: 'wet-dam-break',
  async run(solve) {
    const solution = await solve('wet-dam-break');
    const { problem, frame } = solution;
    const exact = { ...frame, fields: problem.exact!(frame.time) };
    const [place, exactPlace] = [frame, exact].map((each) => frontAlongRow(each, 'h', 0, 0.25));
    return [
      EXACT.below('mean error in depth', errorOf(solution, 'h').l1, 2e-3),
      EXACT.within('place of the bore', place, exactPlace, 0.05),
    ];
  },
};

const bowl: Check = {
  name: 'sloshing-bowl',
  async run(solve) {
    const coarse = await solve('sloshing-bowl', { cells: [48, 48] });
    const fine = await solve('sloshing-bowl', { cells: [96, 96] });
    const { problem, frame } = fine;
    const volume = totalsOf(problem, { ...frame, fields: problem.initial }).mass;
    return [
      THACKER.below('mean error over mean depth', (16 * errorOf(fine, 'h').l1) / volume, 0.02),
      THACKER.above('order', Math.log2(errorOf(coarse, 'h').l1 / errorOf(fine, 'h').l1), 1.5),
      EXACT.withinShare('volume', totalsOf(problem, frame).mass, volume, 1e-6),
    ];
  },
};

/** The bed is that under which this depth keeps its discharge and its energy. */
const RIVER = { h: '1 + 0.2*sin(2*pi*x)', u: '1/h', bed: '-h - u^2/(2*g)' };

const smoothOrder: Check = {
  name: 'steady river over dunes',
  float64: true,
  async run(solve) {
    const river = { system: 'shallow-water', domain: { x: [0, 1] }, initial: RIVER, exact: RIVER };
    const errorWith = async (cells: number): Promise<number> =>
      errorOf(await solve({ ...river, cells, boundary: 'periodic', time: { end: 1 } }), 'h').l1;
    return [EXACT.above('order', Math.log2((await errorWith(100)) / (await errorWith(400))) / 2, 1.8)];
  },
};

const ripple: Check = {
  name: 'lake-ripple',
  small: true,
  async run(solve) {
    const half = (shift: string): string => `ripple/2*exp(-((x - 0.7 ${shift})/0.1)^2)`;
    // Until it reaches the shoal.
    const early = {
      'time.end': 0.2,
      exact: { h: `1 + ${half('- t')} + ${half('+ t')} - 0.5*exp(-((x - 1.2)/0.1)^2)` },
    };
    const fine = await solve('lake-ripple', { cells: [900] });
    const gap = async (balanced: boolean): Promise<number> =>
      distanceBetween(await solve('lake-ripple', { 'scheme.balanced': balanced }), fine).h.max / 1e-4;
    return [
      LINEAR.below(
        'largest error at t = 0.2, in ripples',
        errorOf(await solve('lake-ripple', early), 'h').max / 1e-4,
        0.1,
      ),
      LINEAR.below('gap to 900 cells at the end, in ripples', await gap(true), 0.15),
      LINEAR.above('the same without the balance', await gap(false), 1),
    ];
  },
};

const STILL_ISLAND = { cells: [30, 20], 'parameters.wave': 0 };
const STILL_REEF = { ...STILL_ISLAND, solids: ['x + y < 8'], 'initial.bed': '0.8*noise() - 0.5' };

export const WATER_CHECKS = [
  dryDamBreak,
  wetDamBreak,
  bowl,
  smoothOrder,
  ...staysSteady('lake around an island', ['island-lake', STILL_ISLAND], true),
  ...staysSteady('lake over a random reef', ['island-lake', STILL_REEF]),
  ripple,
];
