// The charts under the stage: the field along a line, or the run's history.

import { Download, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { rounded } from '../../common/describe.ts';
import { InputError } from '../../common/errors.ts';
import { centreOfCell, type Grid, spacing } from '../../common/grid.ts';
import { csvLine } from '../../io/csv-write.ts';
import type { Point } from '../../plot/canvas.ts';
import type { Counts } from '../../simulation/solver.ts';
import { download } from '../model/files.ts';
import type { Row } from '../model/timeline.ts';
import { look, type Run } from '../model/workbench.ts';
import { cellAt, clamp, type Segment } from '../view/camera.ts';
import { theme } from '../view/theme.ts';
import { Chart, type Curve } from './chart.tsx';
import { Button, numberFrom, SelectRow, TextRow } from './controls.tsx';
import { figure, headingOf } from './format.ts';
import { useSamples } from './hooks.ts';
import { cut, dock, tool } from './state.ts';

const MOST_POINTS = 8192;
const EVENTS: Record<keyof Counts, string> = {
  limitedFaces: 'Fluxes limited',
  replacedStates: 'Face states replaced',
  energyRepairs: 'Cells repaired',
  redoneSteps: 'Steps redone',
};

function isInside({ x, y }: Grid, point: Point): boolean {
  return [x, y].every(([low, high], axis) => point[axis] >= low && point[axis] <= high);
}

interface Stop {
  readonly distance: number;
  readonly point: Point;
  /** Nothing outside a mesh. */
  readonly cell?: number;
}

/** A mesh has cells of any size, so its line is walked in small steps, and one is kept for each cell or gap. */
function middleOfEachCell(stops: readonly Stop[]): Stop[] {
  const entries = [...stops.keys()].filter((k) => k === 0 || stops[k].cell !== stops[k - 1].cell);
  return entries.map((first, k) => stops[Math.floor((first + (entries[k + 1] ?? stops.length) - 1) / 2)]);
}

/** About one point for each cell that the line crosses, less those outside the domain's bounds. */
function stopsAlong(grid: Grid, [[x0, y0], [x1, y1]]: Segment): Stop[] {
  const crossed = Math.max(Math.abs(x1 - x0) / spacing(grid, 'x'), Math.abs(y1 - y0) / spacing(grid, 'y'));
  const count = grid.mesh ? MOST_POINTS : clamp(Math.round(crossed), 2, MOST_POINTS);
  const stops = Array.from({ length: count }, (_, index) => {
    const share = (index + 0.5) / count;
    return {
      distance: share * Math.hypot(x1 - x0, y1 - y0),
      point: [x0 + share * (x1 - x0), y0 + share * (y1 - y0)] as const,
    };
  })
    .filter(({ point }) => isInside(grid, point))
    .map((stop) => ({ ...stop, cell: cellAt(grid, stop.point) }));
  return grid.mesh ? middleOfEachCell(stops) : stops;
}

/** Across the middle of the domain, or of a mesh's first block. */
function usualCut(grid: Grid): Segment {
  const [block] = grid.mesh?.blocks ?? [];
  const middle = block
    ? centreOfCell(grid, Math.floor(block.ny / 2) * block.nx + Math.floor(block.nx / 2)).y
    : (grid.y[0] + grid.y[1]) / 2;
  return [
    [grid.x[0], middle],
    [grid.x[1], middle],
  ];
}

function pointFrom(text: string): Point {
  const [x, y, ...surplus] = text.split(',').map(numberFrom);
  if (Number.isFinite(x) && Number.isFinite(y) && surplus.length === 0) return [x, y];
  throw new InputError('An end of the line is two numbers, x and y, with a comma between them.');
}

/** One curve for each scheme, named only if there are two. */
function curvesOf({ session }: Run, columns: readonly Pick<Curve, 'x' | 'y'>[]): Curve[] {
  const names = columns.length > 1 ? session.schemeNames : [];
  return columns.map((column, index) => ({
    ...column,
    label: names[index],
    colour: theme.value.series[index],
  }));
}

function LineCut({ run, segment }: { run: Run; segment: Segment }): VNode {
  const { problem } = run.session;
  const points = useMemo(() => stopsAlong(problem.grid, segment), [problem, segment]);
  const cells = useMemo(
    () => (points.length > 0 ? Int32Array.from(points, ({ cell = 0 }) => cell) : undefined),
    [points],
  );
  const samples = useSamples(run.view, cells);
  const { field, scale } = look.value!;
  const x = points.map(({ distance }) => distance);
  // While the line is dragged, the values lag a little behind it.
  const columns = run.session.simulations.map((_, index) => {
    const values = samples?.values[index][field];
    const valueAt = (k: number): number => values?.[Math.floor((k * values.length) / x.length)] ?? NaN;
    return { x, y: points.map(({ cell }, k) => (cell === undefined ? NaN : valueAt(k))) };
  });
  const [right, up] = run.view.status.offset ?? [0, 0];
  const placed = ([x, y]: Point, sign = 1): Point => [x + sign * right, y + sign * up];
  const save = (): void => {
    const named = samples!.values.flatMap((values, index) =>
      Object.entries(values).map(([name, column]) => ({ name: index > 0 ? `second_${name}` : name, column })),
    );
    const rows = points.flatMap(({ distance, point, cell }, k) =>
      cell === undefined ? [] : [[distance, ...placed(point), ...named.map(({ column }) => column[k])]],
    );
    const header = ['distance', 'x', 'y', ...named.map(({ name }) => name)];
    download(`${problem.name}-cut.csv`, [header, ...rows].map(csvLine).join(''));
  };
  const [[x0, y0], [x1, y1]] = segment;
  return (
    <>
      <Chart
        title={`${headingOf(problem, field)} along the line`}
        curves={curvesOf(run, columns)}
        xLabel="distance"
        xRange={[0, Math.hypot(x1 - x0, y1 - y0) || 1]}
        scale={scale}
        hasCursor
      />
      <div class="options">
        {['From x, y', 'To x, y'].map((label, end) => (
          <TextRow
            key={label}
            label={label}
            value={placed(segment[end])
              .map((value) => rounded(value, 4))
              .join(', ')}
            onChange={(text) =>
              (cut.value =
                end === 0
                  ? [placed(pointFrom(text), -1), segment[1]]
                  : [segment[0], placed(pointFrom(text), -1)])
            }
          />
        ))}
        <Button
          label="Save the cut"
          icon={Download}
          disabled={!samples || samples.cells !== cells}
          onClick={save}
        />
      </div>
    </>
  );
}

function History({ run }: { run: Run }): VNode {
  const { problem, timeline } = run.session;
  const tracks = timeline.tracks;
  const names = Object.keys(tracks[0].totals[0].values);
  const [chosen, choose] = useState('');
  const name = names.includes(chosen) ? chosen : names[0];
  const atStart = tracks[0].totals[0].values[name];
  const titleOfTotal = (total: string): string =>
    problem.system.conserved.find(({ name }) => name === total)?.title ?? total;
  const chart = (title: string, rowsOfEach: Row[][], key: string, origin = 0): VNode => {
    const columns = rowsOfEach.map((rows) => ({
      x: rows.map(({ time }) => time),
      y: rows.map(({ values }) => values[key] - origin),
    }));
    return (
      <Chart
        title={title}
        curves={curvesOf(run, columns)}
        xLabel="t"
        xRange={[0, problem.time.end]}
        hasCursor
      />
    );
  };
  const { counts } = run.view.status;
  const events = (Object.keys(EVENTS) as (keyof Counts)[])
    .filter((key) => counts[key] > 0)
    .map((key) => ` ${EVENTS[key]}: ${counts[key]}.`);
  return (
    <>
      {chart(
        `Change in ${titleOfTotal(name)}`,
        tracks.map(({ totals }) => totals),
        name,
        atStart,
      )}
      {chart(
        'Time step',
        tracks.map(({ timeSteps }) => timeSteps),
        'timeStep',
      )}
      <div class="options">
        <SelectRow
          label="Total"
          value={name}
          options={names.map((total) => [total, titleOfTotal(total)] as const)}
          onChange={choose}
        />
        <p class="hint">
          It began at {figure(atStart)}.{events}
        </p>
      </div>
    </>
  );
}

export function Dock({ run }: { run: Run }): VNode | null {
  const { grid } = run.session.problem;
  const isCut = dock.value === 'cut';
  const close = (): void => {
    dock.value = undefined;
    if (tool.value === 'cut') tool.value = 'pan';
  };
  useLayoutEffect(() => {
    cut.value = usualCut(grid);
    if (grid.dimensions === 1 && isCut) close();
  }, [[grid.dimensions, grid.x, grid.y].join()]);
  return (
    <section class="dock" aria-label={isCut ? 'Line cut' : 'History'}>
      {isCut ? cut.value && <LineCut run={run} segment={cut.value} /> : <History run={run} />}
      <Button label="Close the chart" icon={X} bare onClick={close} />
    </section>
  );
}
