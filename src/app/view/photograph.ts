// The stage as one picture, with a caption: what the PNG and the frames of a video show.

import type { Box } from '../../plot/canvas.ts';
import { theme } from './theme.ts';

const CAPTION_ROOM = 30;
const PADDING = 8;

/** Copies every canvas in `element` that lies within `crop`. A WebGPU canvas must have been painted just now. */
export function photograph(
  element: HTMLElement,
  crop: Box,
  caption: string,
  pixelRatio: number,
): HTMLCanvasElement {
  const picture = document.createElement('canvas');
  const context = picture.getContext('2d')!;
  const { paper, muted, font } = theme.peek();
  const [width, height] = [crop.width + 2 * PADDING, crop.height + 2 * PADDING + CAPTION_ROOM];
  picture.width = Math.round(width * pixelRatio);
  picture.height = Math.round(height * pixelRatio);
  context.scale(pixelRatio, pixelRatio);
  context.fillStyle = paper;
  context.fillRect(0, 0, width, height);

  const origin = element.getBoundingClientRect();
  for (const canvas of element.querySelectorAll('canvas')) {
    const box = canvas.getBoundingClientRect();
    // A phone hides some charts, and a canvas without pixels cannot be drawn.
    if (box.width === 0) continue;
    const [left, top] = [box.left - origin.left - crop.left, box.top - origin.top - crop.top];
    context.drawImage(canvas, left + PADDING, top + PADDING, box.width, box.height);
  }
  Object.assign(context, { fillStyle: muted, font: font(12), textAlign: 'center', textBaseline: 'middle' });
  context.fillText(caption, width / 2, height - PADDING - CAPTION_ROOM / 2, width - 2 * PADDING);
  return picture;
}
