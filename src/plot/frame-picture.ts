// The picture of a frame: one field in 2-D; in 1-D, every field as a curve over the exact solution.

import { InputError } from '../common/errors.ts';
import type { Frame } from '../common/frame.ts';
import { centres, describeCells, type Interval, spacing } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import { INK } from './canvas.ts';
import { fieldPicturePng, type FieldView } from './field-picture.ts';
import { type Panel, panelChartPng, type Series } from './line-chart.ts';
import { MOST_MARKERS, profileNames, profileOf } from './profiles.ts';
import { numberLabel } from './scale.ts';
import { titleOf, VIEWS } from './views.ts';
import { withinCells } from './within-cells.ts';

export interface FrameView extends FieldView {
  /** A field of the frame; by default the one that the case names. */
  readonly field?: string;
}

type Subject = Pick<Problem, 'name' | 'title' | 'system' | 'parameters' | 'output' | 'exact'>;

/** Of polynomials: about one to a pixel. */
const SAMPLES_ACROSS = 700;

function solidStretches({ grid, solid }: Frame): Interval[] {
  const edge = (cell: number): number => grid.x[0] + cell * spacing(grid, 'x');
  return Array.from(solid ?? []).flatMap((isSolid, cell) =>
    isSolid ? [[edge(cell), edge(cell + 1)] as const] : [],
  );
}

function profilePanels(problem: Subject, frame: Frame, view: FrameView & { field: string }): Panel[] {
  const x = centres(frame.grid, 'x');
  const exact = problem.exact?.(frame.time, frame.grid) ?? {};
  const names = profileNames(frame.fields, view.field);
  const firstExact = names.find((name) => profileOf(exact, name));
  return names.map((name, index) => {
    const [computed, expected] = [profileOf(frame.fields, name)!, profileOf(exact, name)];
    const [computedLabel, exactLabel] = name === firstExact ? ['computed', 'exact'] : [];
    const label = computed.band && index === 0 ? 'mean ± deviation' : computedLabel;
    // Markers would hide a narrow band.
    const marked = expected && !computed.band && x.length <= MOST_MARKERS;
    const series: Series[] = [
      { x, ...computed, label, ...(marked && { line: 'none', marker: 'circle', markerRadius: 2.4 }) },
    ];
    if (expected) series.push({ x, y: expected.y, label: exactLabel, colour: INK, thickness: 1.1 });
    for (const y of expected?.band ?? []) series.push({ x, y, colour: INK, thickness: 0.7, line: 'dashed' });
    return {
      x: { label: 'x', range: view.window?.x ?? frame.grid.x },
      y: {
        label: titleOf(problem, name),
        ...(name === view.field && { scale: view.scale, range: view.range }),
      },
      series,
      shaded: solidStretches(frame),
    };
  });
}

/** The frame must already hold any derived field that is to be shown. */
export function framePicturePng(problem: Subject, frame: Frame, view: FrameView = {}): Uint8Array {
  const { picture } = problem.output;
  const { field = picture.field, scale = field === picture.field ? picture.scale : 'linear' } = view;
  if (!Object.hasOwn(frame.fields, field)) {
    throw new InputError(`the frame has no field "${field}"; it has ${Object.keys(frame.fields).join(', ')}`);
  }
  const heading = problem.title ?? problem.name;
  const moment = `t = ${numberLabel(frame.time)}, ${describeCells(frame.grid).replace('x', ' × ')} cells`;
  if (frame.grid.dimensions === 1) {
    const panels = profilePanels(problem, frame, { ...view, field, scale });
    return panelChartPng(panels, { ...view, title: `${heading} at ${moment}` });
  }
  const label = titleOf(problem, field);
  return fieldPicturePng({
    ...(scale === 'linear' && VIEWS[field]),
    stretch: picture.stretch,
    ...view,
    scale,
    ...withinCells(problem, frame, field, SAMPLES_ACROSS),
    solid: frame.solid,
    title: `${heading}: ${label} at ${moment}`,
    label,
  });
}
