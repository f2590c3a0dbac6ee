// Several 2-D fields in one picture.

import { drawTitle, PADDING, TITLE_ROOM } from './axes.ts';
import { Canvas } from './canvas.ts';
import { drawField, type FieldPicture, type FieldView } from './field-picture.ts';
import { centredOnZero, scaleSpanning } from './scale.ts';

type Panel = Pick<FieldPicture, 'grid' | 'values' | 'solid' | 'title'>;

/** The most pixels for each field. One that is this much wider than tall takes a row to itself. */
const PANEL = { usual: { width: 640, height: 640 }, wide: { width: 1200, height: 640 }, wideFrom: 2 };
const HEADING_ROOM = TITLE_ROOM - PADDING;
const NARROWEST = 760;

/** Every panel has the same colour scale, so that equal colours are equal values. */
export function sideBySidePng(
  panels: readonly Panel[],
  { title, label, ...view }: FieldView & Pick<FieldPicture, 'title' | 'label'>,
): Uint8Array {
  const scale = scaleSpanning(
    view.scale ?? 'linear',
    panels.map(({ values }) => values),
  );
  const range = view.range ?? (view.colourMap === 'diverging' ? centredOnZero(scale) : scale).range;
  const { x, y } = panels[0].grid;
  const isWide = (x[1] - x[0]) / (y[1] - y[0]) / (view.stretch ?? 1) >= PANEL.wideFrom;
  const size = PANEL[isWide ? 'wide' : 'usual'];
  const tiles = panels.map((panel) => drawField({ ...size, ...view, ...panel, range, label }));

  const columns = isWide ? 1 : tiles.length <= 3 ? tiles.length : Math.ceil(Math.sqrt(tiles.length));
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...tiles.map((tile) => tile[side])),
  );
  const sheet = new Canvas(
    Math.max(columns * width, NARROWEST),
    HEADING_ROOM + Math.ceil(tiles.length / columns) * height,
  );
  const margin = Math.floor((sheet.width - columns * width) / 2);
  tiles.forEach((tile, index) =>
    sheet.paste(
      tile,
      margin + (index % columns) * width,
      HEADING_ROOM + Math.floor(index / columns) * height,
    ),
  );
  drawTitle(sheet, title, sheet.width / 2);
  return sheet.toPng();
}
