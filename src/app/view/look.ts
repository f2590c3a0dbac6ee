// Which field is on show, and in which colours.

import { intersection } from 'd3-array';
import { InputError } from '../../common/errors.ts';
import type { Interval } from '../../common/grid.ts';
import type { Colour } from '../../plot/canvas.ts';
import { COLOUR_MAP_NAMES, colourMap, LEVELS, solidColour } from '../../plot/colours.ts';
import { centredOnZero, type Scale, type ScaleKind, scaleSpanning } from '../../plot/scale.ts';
import { VIEWS } from '../../plot/views.ts';
import type { Problem } from '../../problem/problem.ts';
import { schemeFields } from '../../schemes/settings.ts';

/** With `none` the contour lines stand alone, as in most papers. */
export const COLOUR_CHOICES = [...COLOUR_MAP_NAMES, 'none'] as const;
const MOST_CONTOURS = 100;
const CONTOURS_WITHOUT_COLOUR = 30;

export interface Look {
  readonly field: string;
  readonly colours: (typeof COLOUR_CHOICES)[number];
  readonly scale: ScaleKind;
  /** Follows the field when absent. */
  readonly range?: Interval;
  /** How many lines, evenly spread over the range. */
  readonly contours: number;
  /** Whether to interpolate between cells that are larger than a pixel. */
  readonly smooth: boolean;
}

/** Over the fluid. `leastPositive` is NaN where no value is positive. */
export interface Extremes {
  readonly least: number;
  readonly leastPositive: number;
  readonly most: number;
}

/** All that a painter needs besides the values. */
export interface Colouring extends Pick<Look, 'contours' | 'smooth'> {
  readonly scale: Scale;
  /** For each level of the range its red, green and blue, and the grey of a line over it, all from 0 to 1. */
  readonly palette: Float32Array<ArrayBuffer>;
  readonly solid: Colour;
}

/** By kind, the fields that all of the problems have, which differ in their scheme alone. */
export function fieldsOf(problems: readonly Problem[]): Record<string, string[]> {
  const [{ initial, system, grid }] = problems;
  return {
    Variables: Object.keys(initial),
    Derived: Object.keys(system.derived).filter((name) =>
      system.derived[name].dimensions.includes(grid.dimensions),
    ),
    'From the scheme': [
      ...intersection(...problems.map((problem) => schemeFields(problem, grid.dimensions))),
    ],
  };
}

export function checkLook({ range, scale, contours = 0 }: Partial<Look>): void {
  if (range && !(range.every(Number.isFinite) && range[0] < range[1])) {
    throw new InputError('A range runs from a lower number to a higher one.');
  }
  if (range && scale === 'log' && range[0] <= 0)
    throw new InputError('The range of a log scale must be positive.');
  if (!Number.isInteger(contours) || contours < 0 || contours > MOST_CONTOURS) {
    throw new InputError(`The number of contours must be a whole number from 0 to ${MOST_CONTOURS}.`);
  }
}

/** The user's choices, and for the rest what the case's own picture has. */
export function lookOf({ output: { picture } }: Problem, chosen: Partial<Look>): Look {
  const { field = picture.field, range } = chosen;
  const mayBeLog = field === picture.field && !(range && range[0] <= 0);
  const { scale = mayBeLog ? picture.scale : 'linear' } = chosen;
  const { colours = (scale === 'linear' && VIEWS[field]?.colourMap) || 'viridis', smooth = true } = chosen;
  const { contours = colours === 'none' ? CONTOURS_WITHOUT_COLOUR : 0 } = chosen;
  return { field, colours, scale, range, contours, smooth };
}

function scaleOf({ scale: kind, range, colours }: Look, extremes: readonly Extremes[]): Scale {
  if (range) return { kind, range };
  const scale = scaleSpanning(
    kind,
    extremes.map(({ least, leastPositive, most }) => [least, leastPositive, most]),
  );
  return colours === 'diverging' && scale.range[0] < 0 ? centredOnZero(scale) : scale;
}

const palettes = new Map<string, Colouring['palette']>();

function paletteOf(colours: Look['colours'], paper: Colour): Colouring['palette'] {
  const key = `${colours} ${paper.join()}`;
  if (!palettes.has(key)) {
    const colourAt = colours === 'none' ? () => paper : colourMap(colours);
    const entries = Array.from({ length: LEVELS }, (_, level) => {
      const [red, green, blue] = colourAt((level + 0.5) / LEVELS).map((channel) => channel / 255);
      return [red, green, blue, 0.299 * red + 0.587 * green + 0.114 * blue < 0.25 ? 0.9 : 0];
    });
    palettes.set(key, Float32Array.from(entries.flat()));
  }
  return palettes.get(key)!;
}

export function colouringOf(look: Look, extremes: readonly Extremes[], paper: Colour): Colouring {
  const { colours, contours, smooth } = look;
  return {
    scale: scaleOf(look, extremes),
    palette: paletteOf(colours, paper),
    solid: solidColour(colours),
    contours,
    smooth,
  };
}
