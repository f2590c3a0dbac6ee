// Chu and Kurganov (2023), Examples 2 and 3: a shock strikes a light bubble, or a heavy one.

import type { Frame } from '../../../common/frame.ts';
import { spacing } from '../../../common/grid.ts';
import { type Check, EXACT, type Finding, Source } from '../check.ts';
import { asymmetryOf, highest, lowest, positivity, samplesOf } from '../measures.ts';

const WINDOWS = new Source('Chu and Kurganov, Figures 2 and 3');
/** It starts at x = 0.75, and reaches the bubble at t = 0.354. */
const SHOCK_SPEED = Math.SQRT2;
/** The level set where a tenth of the mass is the bubble's. On a coarse grid, little of the helium stays above half. */
const TRACE_OF_BUBBLE = -0.8;

const approach: Check = {
  name: 'the shock before it strikes',
  async run(solve) {
    const { frame } = await solve('helium-bubble', { time: { end: 0.25 } });
    const shocked = samplesOf(frame, 'p').filter(({ value }) => value > 1.25);
    const place = lowest(shocked.map(({ x }) => x));
    const inBubble = frame.fields.u.filter((_, cell) => frame.fields.phi[cell] > 0);
    return [
      EXACT.within('place of the shock', place, 0.75 - SHOCK_SPEED * frame.time, spacing(frame.grid, 'x')),
      EXACT.below('greatest speed in the bubble', highest(inBubble.map(Math.abs)), 1e-5),
    ];
  },
};

/** The paper's pictures are one unit wide. */
function withinWindow(frame: Frame, left: number): Finding[] {
  const places = samplesOf(frame, 'phi').flatMap(({ x, value }) => (value > TRACE_OF_BUBBLE ? [x] : []));
  return [
    WINDOWS.above(`left edge of the bubble at t = ${frame.time}`, lowest(places), left),
    WINDOWS.below('its right edge', highest(places), left + 1),
  ];
}

/** `windows` are the left edges of the paper's pictures at t = 1 and 3. */
function bubble(name: string, windows: readonly [number, number]): Check[] {
  const on = (cells: number[], full: boolean): Check => ({
    name: `${name}, ${cells.join('×')}`,
    full,
    // Only the CPU keeps a symmetry to the bit.
    float64: !full,
    async run(solve) {
      const early = await solve(name, { cells, time: { end: 1 } });
      const late = await solve(name, { cells });
      return [
        ...withinWindow(early.frame, windows[0]),
        ...withinWindow(late.frame, windows[1]),
        ...positivity(late),
        ...(full
          ? []
          : [EXACT.exactly('departure from the mirror image', asymmetryOf(late.frame, 'rho', 'y').max, 0)]),
      ];
    },
  });
  return [on([128, 32], false), on([2000, 500], true)];
}

export const BUBBLES: readonly Check[] = [
  approach,
  ...bubble('helium-bubble', [-0.75, -1.6]),
  ...bubble('r22-bubble', [-0.6, -1.15]),
];
