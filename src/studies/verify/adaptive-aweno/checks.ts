// Chertock, Chu and Kurganov, "Adaptive high-order A-WENO schemes based on a new local smoothness indicator".

import { mean } from 'd3-array';
import type { Frame } from '../../../common/frame.ts';
import { totalsOf } from '../../../simulation/diagnostics.ts';
import { relativeGap } from '../../agreement.ts';
import { type Check, EXACT, INDEPENDENT, Source } from '../check.ts';
import { errorOf, highest, samplesOf } from '../measures.ts';

const TABLE = new Source('Chertock et al., Table 3.1');
/** The paper says that only the shock is limited, and shows it. The bounds are ours. */
const PAPER = new Source('Chertock et al., Figure 5.14');

/** Every face is rough, and the indicator is still measured. */
const ALL_ROUGH = { 'scheme.adaptiveThreshold': 0 };
const NOT_ADAPTIVE = { scheme: { flux: 'lcd' } };

function largestRoughness(frame: Frame, from: number, to: number): number {
  const inside = samplesOf(frame, 'roughness').filter(({ x }) => x >= from && x <= to);
  return highest(inside.map(({ value }) => value));
}

/** Float32 rounds the indicator to about 1e-7, which only the coarse grids clear. */
function indicator(cells: number, inFan: number, atCorner: number, float64 = true): Check {
  return {
    name: `indicator in Sod's tube, ${cells} cells${float64 ? '' : ', any precision'}`,
    float64,
    async run(solve) {
      const { frame } = await solve('adaptive-sod', { cells: [cells], ...ALL_ROUGH });
      const overall = largestRoughness(frame, 0, 1);
      return [
        TABLE.withinShare(
          'within the rarefaction',
          largestRoughness(frame, 0.35, 0.45),
          inFan,
          float64 ? 0.05 : 0.1,
        ),
        TABLE.withinShare('at its corner', largestRoughness(frame, 0.25, 0.35), atCorner, 0.15),
        // This depends on where in its cell the shock stands. The table has 5.8e-4 to 2.6e-3.
        TABLE.within('at the shock', overall, 1.75e-3, 1.25e-3),
      ];
    },
  };
}

function sodError(cells: number, error: number): Check {
  return {
    name: `Sod's tube, ${cells} cells`,
    async run(solve) {
      const adaptive = errorOf(await solve('adaptive-sod', { cells: [cells] }), 'rho').l1;
      const limited = errorOf(await solve('adaptive-sod', { cells: [cells], ...NOT_ADAPTIVE }), 'rho').l1;
      return [
        INDEPENDENT.withinShare('mean error in density', adaptive, error, 0.1),
        INDEPENDENT.withinShare('that, over the error with WENO everywhere', adaptive / limited, 1, 0.01),
      ];
    },
  };
}

const allRough: Check = {
  name: 'every face rough',
  float64: true,
  async run(solve) {
    const small = { cells: [48, 48], 'time.end': 0.3 };
    const { frame } = await solve('adaptive-riemann-2d', { ...small, ...ALL_ROUGH });
    const limited = await solve('adaptive-riemann-2d', { ...small, ...NOT_ADAPTIVE });
    return [EXACT.exactly('gap to the scheme that does not adapt', relativeGap(frame, limited.frame), 0)];
  },
};

function conservation(name: string, end: number, totals: readonly string[]): Check {
  return {
    name: `${name}, 48²`,
    float64: true,
    async run(solve) {
      const { problem, frame } = await solve(name, { cells: [48, 48], 'time.end': end });
      const before = totalsOf(problem, { ...frame, fields: problem.initial });
      const after = totalsOf(problem, frame);
      return totals.map((total) =>
        EXACT.below(
          `change in ${total}, over the mass`,
          Math.abs(after[total] - before[total]) / before.mass,
          1e-12,
        ),
      );
    },
  };
}

const fewRoughFaces: Check = {
  name: 'adaptive-explosion, 100²',
  async run(solve) {
    const { frame } = await solve('adaptive-explosion', { cells: [100, 100], 'time.end': 0.5 });
    const radii = samplesOf(frame, 'wenoX').flatMap(({ x, y, value }) => (value ? [Math.hypot(x, y)] : []));
    const shock = highest(
      samplesOf(frame, 'p').flatMap(({ x, y, value }) => (value > 0.12 ? [Math.hypot(x, y)] : [])),
    );
    return [
      PAPER.below('share of faces that are rough', mean(frame.fields.wenoX) ?? NaN, 0.25),
      PAPER.within('outermost rough face, against the shock', highest(radii), shock, 5 * 0.015),
    ];
  },
};

const CHECKS: readonly Check[] = [
  indicator(100, 3.87e-6, 7.94e-6),
  indicator(200, 1.09e-6, 2.86e-6),
  indicator(400, 2.72e-7, 1.28e-6),
  indicator(800, 6.75e-8, 4.81e-7),
  indicator(1600, 1.66e-8, 2.27e-7),
  indicator(100, 3.87e-6, 7.94e-6, false),
  indicator(200, 1.09e-6, 2.86e-6, false),
  sodError(200, 2.53e-3),
  sodError(400, 1.26e-3),
  sodError(800, 6.96e-4),
  allRough,
  conservation('adaptive-implosion', 0.5, ['mass', 'energy']),
  conservation('adaptive-kelvin-helmholtz', 2, ['mass', 'momentumX', 'momentumY', 'energy']),
  fewRoughFaces,
];

export default CHECKS;
