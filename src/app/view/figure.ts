// Where the panes and the colour bar stand on the stage, in CSS pixels.

import type { Box } from '../../plot/canvas.ts';
import type { Problem } from '../../problem/problem.ts';
import { type Camera, type Viewport, windowOf } from './camera.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Figure {
  /** One for each scheme, all with the same window. */
  readonly panes: readonly Viewport[];
  /** Upright beside the panes, or on a narrow stage lying below them. */
  readonly bar: Box;
  /** Around everything that is drawn. */
  readonly bounds: Box;
  /** Whether x and y have different scales, as the case asks or since the domain is so thin. */
  readonly isStretched: boolean;
}

const NARROW = 640;
/** Around each pane, for its title and axes. */
const MARGIN = {
  wide: { left: 64, right: 16, top: 30, bottom: 42 },
  narrow: { left: 44, right: 14, top: 26, bottom: 30 },
};
const BAR = { thickness: 12, roomBeside: 84, roomBelow: 42, shortest: 150, longest: 440 };
const THINNEST = { shown: 12, stretchedTo: 100 };

export function layOutFigure(
  stage: Size,
  { grid, output }: Pick<Problem, 'grid' | 'output'>,
  count: number,
  camera: Camera,
): Figure {
  const isNarrow = stage.width < NARROW;
  const margin = MARGIN[isNarrow ? 'narrow' : 'wide'];
  const [padX, padY] = [margin.left + margin.right, margin.top + margin.bottom];
  const [barX, barY] = isNarrow ? [0, BAR.roomBelow] : [BAR.roomBeside, 0];
  const { stretch = 1 } = output.picture;
  const spans = [grid.x[1] - grid.x[0], stretch * (grid.y[1] - grid.y[0])];

  const [stacked, abreast] = [
    [1, count],
    [count, 1],
  ].map(([columns, rows]) => {
    const room = [(stage.width - barX) / columns - padX, (stage.height - barY) / rows - padY].map((size) =>
      Math.max(size, 16),
    );
    return { columns, rows, room, fit: Math.min(room[0] / spans[0], room[1] / spans[1]) };
  });
  const { columns, rows, room, fit } = abreast.fit > stacked.fit ? abreast : stacked;
  const isThin = spans.map((span) => span * fit < THINNEST.shown);
  const whole = spans.map(
    (span, k) => camera.zoom * (isThin[k] ? Math.min(THINNEST.stretchedTo, room[k]) : span * fit),
  );
  const [width, height] = whole.map((size, k) => Math.min(size, room[k]));
  const window = windowOf(grid, camera, [width / whole[0], height / whole[1]]);
  const size = { width: Math.round(width), height: Math.round(height) };

  const block = { width: columns * (size.width + padX), height: rows * (size.height + padY) };
  const outer = isNarrow
    ? { width: stage.width, height: block.height + barY }
    : { width: block.width + barX, height: Math.max(block.height, BAR.shortest + padY) };
  const centred = ({ width, height }: Size): Box => ({
    left: Math.round((stage.width - width) / 2),
    top: Math.round((stage.height - height) / 2),
    width,
    height,
  });
  const { left, top } = centred({ width: block.width + barX, height: block.height + barY });
  const panes = Array.from({ length: count }, (_, index) => {
    const [column, row] = columns > 1 ? [index, 0] : [0, index];
    const corner = {
      left: left + margin.left + column * (size.width + padX),
      top: top + margin.top + row * (size.height + padY),
    };
    return { box: { ...corner, ...size }, window };
  });

  const length = Math.min(outer.height - padY, BAR.longest);
  const bar = isNarrow
    ? { left: margin.left, top: top + block.height + 6, width: stage.width - padX, height: BAR.thickness - 2 }
    : {
        left: left + block.width + 4,
        top: Math.round(top + margin.top + (block.height - padY - length) / 2),
        width: BAR.thickness,
        height: length,
      };
  return { panes, bar, bounds: centred(outer), isStretched: stretch !== 1 || isThin.includes(true) };
}
