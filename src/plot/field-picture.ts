// A 2-D field as a picture: true aspect, axes in the problem's units, and a colour bar.

import { InputError } from '../common/errors.ts';
import { type Axis, centreOfCell, type Grid, type Interval, spacing } from '../common/grid.ts';
import type { Place } from '../common/mesh/block.ts';
import {
  axisFor,
  BOTTOM_AXIS_ROOM,
  drawBottomAxis,
  drawSideAxis,
  drawTitle,
  PADDING,
  sideAxisRoom,
  TITLE_ROOM,
} from './axes.ts';
import { type Box, Canvas, type Colour, INK } from './canvas.ts';
import { colourMap, type ColourMapName, solidColour } from './colours.ts';
import { paintMesh } from './paint-mesh.ts';
import { paintCells } from './resample.ts';
import { canShow, centredOnZero, type Scale, type ScaleKind, scaleSpanning, shareOf } from './scale.ts';

export interface FieldView {
  /** The part of the plane to show; the whole domain along an axis that is absent. */
  readonly window?: Readonly<Partial<Record<Axis, Interval>>>;
  /** The most pixels for the field itself, which keeps its aspect. Axes and the colour bar come on top. */
  readonly width?: number;
  readonly height?: number;
  /** Draws y so many times larger than x. */
  readonly stretch?: number;
  readonly scale?: ScaleKind;
  /** The values at the ends of the colour bar; by default the extremes within the window. */
  readonly range?: Interval;
  readonly colourMap?: ColourMapName;
}

export interface FieldPicture extends FieldView {
  readonly grid: Grid;
  readonly values: ArrayLike<number>;
  readonly solid?: Uint8Array;
  readonly title: string;
  /** Stands beside the colour bar. */
  readonly label: string;
}

type Window = Readonly<Record<Axis, Interval>>;

/** For a value that is not a number: in no colour map, so that it stands out. */
const NOT_A_NUMBER: Colour = [255, 0, 255];

/** A field gets the usual size, and grows up to the largest to give each cell a pixel. */
const FIELD_SIZE = { usual: [1200, 800], largest: [2400, 1600] };
const LONGEST_SIDE = 8192;
/** A thinner strip than this would show nothing, so it is stretched and the title says so. */
const THINNEST = 8;
const BAR = { gap: 22, width: 20, shortest: 180 };

function checkView({ window, width, height, range, scale = 'linear' }: FieldView): void {
  for (const [name, pixels] of Object.entries({ width, height })) {
    if (pixels !== undefined && !(pixels >= THINNEST && pixels <= LONGEST_SIDE)) {
      throw new InputError(
        `a picture's ${name} must be ${THINNEST} to ${LONGEST_SIDE} pixels, not ${pixels}`,
      );
    }
  }
  for (const [name, ends] of Object.entries({ 'x window': window?.x, 'y window': window?.y, range })) {
    if (ends && !(ends.every(Number.isFinite) && ends[0] < ends[1])) {
      throw new InputError(
        `a picture's ${name} must run from a lower to a higher number, not [${ends.join(', ')}]`,
      );
    }
  }
  if (range && !canShow(scale, range[0])) throw new InputError('the range of a log scale must be positive');
}

function fieldSize(
  picture: FieldPicture,
  window: Window,
): { width: number; height: number; stretched: boolean } {
  const { stretch = 1 } = picture;
  const [spanX, spanY] = [window.x[1] - window.x[0], stretch * (window.y[1] - window.y[0])];
  const fit = ([width, height]: number[]): number => Math.min(width / spanX, height / spanY);
  const pixelACell = 1 / Math.min(spacing(picture.grid, 'x'), stretch * spacing(picture.grid, 'y'));
  const pixelsAUnit =
    picture.width || picture.height
      ? fit([picture.width ?? LONGEST_SIDE, picture.height ?? LONGEST_SIDE])
      : Math.min(Math.max(fit(FIELD_SIZE.usual), pixelACell), fit(FIELD_SIZE.largest));
  const [width, height] = [spanX, spanY].map((span) => Math.round(span * pixelsAUnit));
  const thicken = (pixels: number): number => (pixels < THINNEST ? BAR.shortest : pixels);
  return {
    width: thicken(width),
    height: thicken(height),
    stretched: stretch !== 1 || Math.min(width, height) < THINNEST,
  };
}

function colourScale(picture: FieldPicture, window: Window): Scale {
  const { grid, values, solid, range, scale: kind = 'linear' } = picture;
  if (range) return { kind, range };
  const reaches = (axis: Axis, at: number): boolean =>
    at + spacing(grid, axis) / 2 > window[axis][0] && at - spacing(grid, axis) / 2 < window[axis][1];
  const isSeen = ({ x, y }: Place): boolean => reaches('x', x) && reaches('y', y);
  const seen = Float64Array.from(values).map((value, cell) =>
    !solid?.[cell] && (!picture.window || isSeen(centreOfCell(grid, cell))) ? value : NaN,
  );
  const scale = scaleSpanning(kind, [seen]);
  return picture.colourMap === 'diverging' ? centredOnZero(scale) : scale;
}

function drawColourBar(canvas: Canvas, bar: Box, colourAt: (share: number) => Colour): void {
  for (let row = 0; row < bar.height; row++) {
    canvas.fillBox({ ...bar, top: bar.top + row, height: 1 }, colourAt(1 - (row + 0.5) / bar.height));
  }
  canvas.outlineBox(bar, INK);
}

export function drawField(picture: FieldPicture): Canvas {
  checkView(picture);
  const { grid, values, solid } = picture;
  const window = { x: picture.window?.x ?? grid.x, y: picture.window?.y ?? grid.y };
  const { width, height, stretched } = fieldSize(picture, window);
  const barHeight = Math.max(height, BAR.shortest);
  const scale = colourScale(picture, window);
  const xAxis = axisFor({ kind: 'linear', range: window.x }, 'x', width, 'horizontal');
  const yAxis = axisFor({ kind: 'linear', range: window.y }, 'y', height, 'vertical');
  const barAxis = axisFor(scale, picture.label, barHeight, 'vertical');

  const top = TITLE_ROOM + Math.floor((barHeight - height) / 2);
  const box = { left: PADDING + sideAxisRoom(yAxis), top, width, height };
  const bar = { left: box.left + width + BAR.gap, top: TITLE_ROOM, width: BAR.width, height: barHeight };
  const canvas = new Canvas(
    bar.left + bar.width + sideAxisRoom(barAxis) + PADDING,
    Math.max(top + height + BOTTOM_AXIS_ROOM, bar.top + barHeight) + PADDING,
  );

  const colourAt = colourMap(picture.colourMap ?? 'viridis');
  const ofSolid = solidColour(picture.colourMap);
  const colourOf = (cell: number): Colour => {
    if (solid?.[cell]) return ofSolid;
    if (!Number.isFinite(values[cell])) return NOT_A_NUMBER;
    return colourAt(canShow(scale.kind, values[cell]) ? shareOf(scale, values[cell]) : 0);
  };
  if (grid.mesh) paintMesh(canvas, box, grid.mesh, window, colourOf);
  else paintCells(canvas, box, grid, window, colourOf);
  canvas.outlineBox(box, INK);
  drawBottomAxis(canvas, box, xAxis);
  drawSideAxis(canvas, box, yAxis, 'left');
  drawColourBar(canvas, bar, colourAt);
  drawSideAxis(canvas, bar, barAxis, 'right');
  drawTitle(canvas, stretched ? `${picture.title} (not to scale)` : picture.title, box.left + width / 2);
  return canvas;
}

export function fieldPicturePng(picture: FieldPicture): Uint8Array {
  return drawField(picture).toPng();
}
