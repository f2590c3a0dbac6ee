// The colours of the style sheet, for what is drawn on canvases.

import { computed, signal } from '@preact/signals';
import type { Colour } from '../../plot/canvas.ts';
import { parseColour } from '../../plot/colours.ts';

export interface Theme {
  readonly paper: string;
  readonly paperChannels: Colour;
  readonly ink: string;
  readonly muted: string;
  readonly rule: string;
  readonly series: readonly string[];
  readonly font: (size: number, weight?: number) => string;
}

/** Counts the changes of colour scheme, and the arrival of fonts. */
const revision = signal(0);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => revision.value++);
document.fonts.addEventListener('loadingdone', () => revision.value++);

export const theme = computed((): Theme => {
  void revision.value;
  const style = getComputedStyle(document.documentElement);
  // The build may shorten a colour; a canvas gives it back as #rrggbb.
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  const colour = (name: string): string => {
    context.fillStyle = style.getPropertyValue(`--${name}`);
    return context.fillStyle;
  };
  return {
    paper: colour('paper'),
    paperChannels: parseColour(colour('paper')),
    ink: colour('ink'),
    muted: colour('muted'),
    rule: colour('rule'),
    series: ['accent', 'second'].map(colour),
    font: (size, weight = 400) => `${weight} ${size}px ${style.fontFamily}`,
  };
});
