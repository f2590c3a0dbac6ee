// Unsteady flows whose solutions are known.

import { centres } from '../../../common/grid.ts';
import { normsOfDifference } from '../../../simulation/diagnostics.ts';
import { solveDamBreak } from '../../../systems/shallow-water/riemann.ts';
import { type Check, EXACT, Source } from '../check.ts';
import { errorOf, highest, lowest } from '../measures.ts';

const LINEAR = new Source('linear theory');

const LAYER = { system: 'thermal-shallow-water', domain: { x: [0, 1], y: [0, 1] }, boundary: 'periodic' };

const uniformLayer: Check = {
  name: 'a level layer turns and relaxes',
  async run(solve) {
    const exact = { h: 2, u: '0.1*cos(3*t)', v: '-0.1*sin(3*t)', b: 'b0 + exp(-relaxation*t)' };
    const solution = await solve({
      ...LAYER,
      parameters: { relaxation: 0.5, b0: 3 },
      cells: [16, 16],
      initial: { ...exact, f: 3 },
      exact,
      time: { end: 2 },
    });
    return ['u', 'v', 'b'].map((name) => EXACT.below(`error in ${name}`, errorOf(solution, name).max, 1e-5));
  },
};

const kelvinWave: Check = {
  name: 'equatorial Kelvin wave',
  async run(solve) {
    const wave = { h: '1 + u', u: '1e-3*exp(-y^2/2)*sin(2*pi*(x - t)/10)', v: 0, b: 1 };
    const errorWith = async (cells: number): Promise<number> => {
      const solution = await solve({
        ...LAYER,
        domain: { x: [0, 10], y: [-5, 5] },
        cells: [cells, cells],
        initial: { ...wave, f: 'y' },
        exact: wave,
        boundary: { all: 'outflow', left: 'periodic', right: 'periodic' },
        time: { end: 10 },
      });
      return errorOf(solution, 'h').l2 / (1e-3 * Math.sqrt(Math.sqrt(Math.PI) / 20));
    };
    const [coarse, fine] = [await errorWith(32), await errorWith(64)];
    return [
      LINEAR.below('relative error after a period, 64²', fine, 0.05),
      LINEAR.above('order', Math.log2(coarse / fine), 1.5),
    ];
  },
};

const damBreak: Check = {
  name: 'dam break at constant buoyancy',
  async run(solve) {
    const initial = [
      { h: 0.05, u: 0, v: 0, b: 2 },
      { where: 'x < 0.5', h: 1 },
    ];
    const { frame } = await solve({
      ...LAYER,
      cells: [400, 2],
      initial,
      boundary: 'outflow',
      time: { end: 0.2 },
    });
    const solution = solveDamBreak({ h: 1, u: 0 }, { h: 0.05, u: 0 }, 2);
    const exact = centres(frame.grid, 'x').map((x) => solution((x - 0.5) / frame.time).h);
    return [EXACT.below('mean error in thickness', normsOfDifference(exact, frame.fields.h).l1, 2e-3)];
  },
};

const front: Check = {
  name: 'drifting front',
  async run(solve) {
    const initial = [
      { h: 1, u: 0.5, v: 0, b: 1 },
      { where: '0.2 < x < 0.6', h: 0.5, b: 4 },
    ];
    const { b } = (await solve({ ...LAYER, cells: [100, 2], initial, time: { end: 1 } })).frame.fields;
    return [
      EXACT.within('least buoyancy', lowest(b), 1, 1e-3),
      EXACT.within('greatest buoyancy', highest(b), 4, 4e-3),
    ];
  },
};

export const WAVE_CHECKS = [uniformLayer, kelvinWave, damBreak, front];
