import {
  interpolateCividis,
  interpolateInferno,
  interpolateRdBu,
  interpolateViridis,
  schemeCategory10,
} from 'd3-scale-chromatic';
import type { Colour } from './canvas.ts';

const COLOUR_MAPS = {
  viridis: interpolateViridis,
  inferno: interpolateInferno,
  cividis: interpolateCividis,
  /** Blue below the middle of the range, red above. */
  diverging: (share: number) => interpolateRdBu(1 - share),
  grey: (share: number) =>
    `rgb(${Array(3)
      .fill(Math.round(255 * share))
      .join(', ')})`,
};

export type ColourMapName = keyof typeof COLOUR_MAPS;
export const COLOUR_MAP_NAMES = Object.keys(COLOUR_MAPS) as ColourMapName[];

export const LEVELS = 256;

/** From `#rrggbb` or `rgb(r, g, b)`. */
export function parseColour(text: string): Colour {
  const [red, green, blue] = text.startsWith('#')
    ? text.match(/\w\w/g)!.map((pair) => parseInt(pair, 16))
    : text.match(/\d+/g)!.map(Number);
  return [red, green, blue];
}

/** From a share of the range to its colour. A share beyond zero or one takes the colour of that end. */
export function colourMap(name: ColourMapName): (share: number) => Colour {
  const table = Array.from({ length: LEVELS }, (_, level) =>
    parseColour(COLOUR_MAPS[name](level / (LEVELS - 1))),
  );
  return (share) => table[Math.min(Math.max(Math.floor(share * LEVELS), 0), LEVELS - 1)];
}

/** Grey, except among the greys of a schlieren picture. */
export function solidColour(among?: string): Colour {
  return among === 'grey' ? [112, 142, 178] : [150, 150, 154];
}

export function seriesColour(index: number): Colour {
  return parseColour(schemeCategory10[index % schemeCategory10.length]);
}
