// Curves over one axis, by uPlot. Title and legend are on its canvas, so that pictures have them too.

import './valid-language.ts';
import 'uplot/dist/uPlot.min.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import UPlot from 'uplot';
import type { Interval } from '../../common/grid.ts';
import { type Band, BAND_OPACITY } from '../../plot/profiles.ts';
import { canShow, type Scale, type ScaleKind, scaleSpanning, ticksOf } from '../../plot/scale.ts';
import { type Theme, theme } from '../view/theme.ts';
import { figure } from './format.ts';
import { useSize } from './hooks.ts';

export interface Curve {
  /** A curve without a label has no entry in the legend. */
  readonly label?: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly band?: Band;
  readonly colour: string;
  readonly style?: 'dots' | 'thin' | 'dashed';
}

interface ChartProps {
  readonly title: string;
  readonly curves: readonly Curve[];
  readonly xLabel: string;
  readonly xRange: Interval;
  readonly yRange?: Interval;
  readonly scale?: ScaleKind;
  /** Whether the chart itself tells the values under the pointer. */
  readonly hasCursor?: boolean;
}

const Y_MARGIN = 0.06;
const TITLE_ROOM = 28;

function scalesOf({ curves, xRange, yRange, scale: kind = 'linear' }: ChartProps): Record<'x' | 'y', Scale> {
  const seen = curves.flatMap(({ x, y, band = [] }) =>
    [y, ...band].map((values) => Array.from(values).filter((_, k) => x[k] >= xRange[0] && x[k] <= xRange[1])),
  );
  return {
    x: { kind: 'linear', range: xRange },
    y: yRange ? { kind, range: yRange } : scaleSpanning(kind, seen, Y_MARGIN),
  };
}

function drawHeading({ ctx, bbox }: UPlot, { title, curves }: ChartProps, { ink, muted, font }: Theme): void {
  const ratio = UPlot.pxRatio;
  const y = (TITLE_ROOM / 2) * ratio;
  ctx.save();
  Object.assign(ctx, {
    textBaseline: 'middle',
    textAlign: 'left',
    fillStyle: ink,
    font: font(13 * ratio, 500),
  });
  const { width } = ctx.measureText(title);
  const left = Math.max(Math.min(bbox.left, ctx.canvas.width - width), 0);
  ctx.fillText(title, left, y);
  let x = left + width + 6 * ratio;
  ctx.font = font(11.5 * ratio);
  for (const { label, colour } of curves.filter((curve) => curve.label)) {
    ctx.fillStyle = colour;
    ctx.fillRect((x += 10 * ratio), y - ratio, 10 * ratio, 2 * ratio);
    ctx.fillStyle = muted;
    ctx.fillText(label!, (x += 14 * ratio), y);
    x += ctx.measureText(label!).width;
  }
  ctx.restore();
}

function drawBands(plot: UPlot, { curves, scale = 'linear' }: ChartProps): void {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  for (const { x, band, colour } of curves) {
    if (!band) continue;
    const [low, high] = band.map((edge) =>
      Array.from(edge, (y, k) => [
        plot.valToPos(x[k], 'x', true),
        canShow(scale, y) ? plot.valToPos(y, 'y', true) : bbox.top + bbox.height,
      ]),
    );
    ctx.beginPath();
    for (const [left, top] of [...low, ...high.toReversed()]) ctx.lineTo(left, top);
    Object.assign(ctx, { fillStyle: colour, globalAlpha: BAND_OPACITY }).fill();
  }
  ctx.restore();
}

/** In coarse steps, so that a plot does not shift with every change of its labels. */
function yAxisRoom(labels: readonly string[]): number {
  const longest = Math.max(0, ...labels.map(({ length }) => length));
  return 24 + 28 * Math.ceil(Math.max(longest, 1) / 4);
}

function seriesOf({ colour, style }: Curve): UPlot.Series {
  const points = { show: style === 'dots', size: 4, width: 0, fill: colour, space: 0 };
  return {
    stroke: colour,
    // Points rounded to whole pixels make a smooth curve wobble.
    pxAlign: 0,
    width: style === 'thin' ? 1 : 1.5,
    ...(style === 'dashed' && { width: 0.7, dash: [5, 5] }),
    points,
    ...(style === 'dots' && { paths: () => null }),
  };
}

function optionsOf(
  latest: { current: ChartProps & { scales: Record<'x' | 'y', Scale> } },
  onCursor: (plot: UPlot) => void,
): UPlot.Options {
  const { curves, xLabel, scale, hasCursor = false } = latest.current;
  const { muted, rule, font } = theme.peek();
  const axis = (name: 'x' | 'y', room: number): UPlot.Axis => {
    const ticks = ({ bbox }: UPlot): ReturnType<typeof ticksOf> => {
      const length = (name === 'x' ? bbox.width : bbox.height) / UPlot.pxRatio;
      return ticksOf(latest.current.scales[name], Math.max(2, Math.round(length / room))).filter(
        ({ label }) => label,
      );
    };
    return {
      stroke: muted,
      font: font(11.5),
      gap: 4,
      grid: { stroke: `${rule}55`, width: 1 },
      ticks: { show: false },
      splits: (plot) => ticks(plot).map(({ value }) => value),
      filter: (_, splits) => splits,
      values: (plot) => ticks(plot).map(({ label }) => label!),
    };
  };
  const range = (name: 'x' | 'y') => (): UPlot.Range.MinMax => [...latest.current.scales[name].range];
  return {
    width: 100,
    height: 100,
    padding: [TITLE_ROOM, 18, 0, 0],
    legend: { show: false },
    cursor: { show: hasCursor, y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: {
      x: { time: false, range: range('x') },
      y: { distr: scale === 'log' ? 3 : 1, range: range('y') },
    },
    axes: [
      { ...axis('x', 100), size: 20, label: xLabel, labelSize: 16, labelFont: font(12) },
      { ...axis('y', 44), size: (_, labels) => yAxisRoom(labels ?? []) },
    ],
    series: [{}, ...curves.map(seriesOf)],
    hooks: {
      drawAxes: [(plot) => drawBands(plot, latest.current)],
      draw: [(plot) => drawHeading(plot, latest.current, theme.peek())],
      setCursor: [onCursor],
    },
  };
}

export function Chart(props: ChartProps): VNode {
  const { curves, title, xLabel, scale = 'linear' } = props;
  const element = useRef<HTMLDivElement>(null);
  const plot = useRef<UPlot>(null);
  const latest = useRef({ ...props, scales: scalesOf(props) });
  latest.current = { ...props, scales: scalesOf(props) };
  const size = useSize(element);
  const [reading, setReading] = useState('');

  useLayoutEffect(() => {
    const tell = ({ cursor: { idx }, data }: UPlot): void => {
      const [x, ...ys] = typeof idx === 'number' ? data.map((column) => column[idx]) : [];
      const values = ys.flatMap((y) => (typeof y === 'number' ? figure(y) : []));
      setReading(typeof x === 'number' ? `${xLabel} ${figure(x, 4)}:  ${values.join(',  ')}` : '');
    };
    plot.current = new UPlot(optionsOf(latest, tell), undefined, element.current!);
    return () => plot.current!.destroy();
  }, [theme.value, xLabel, scale, curves.map(({ colour, style }) => `${colour} ${style}`).join()]);

  useLayoutEffect(() => {
    const chart = plot.current!;
    // To uPlot, null is a gap.
    const tables = curves.map(({ x, y }): UPlot.AlignedData => [
      Array.from(x),
      Array.from(y, (value) => (canShow(scale, value) ? value : null)),
    ]);
    if (size && (chart.width !== size.width || chart.height !== size.height)) chart.setSize(size);
    chart.setData(UPlot.join(tables));
  });

  return (
    <div class="chart" role="img" aria-label={`${title} over ${xLabel}`}>
      <div ref={element} />
      {reading && <span class="reading">{reading}</span>}
    </div>
  );
}
