// What a convergence study writes.

import { utf8 } from '../../io/bytes.ts';
import { jsonText } from '../../io/json.ts';
import { INK } from '../../plot/canvas.ts';
import { lineChartPng, type Series } from '../../plot/line-chart.ts';
import { numberLabel } from '../../plot/scale.ts';
import { NORMS } from '../distance.ts';
import { columnsOf, encodeRows, type StudyFiles } from '../records.ts';
import type { Convergence } from './converge.ts';

const STYLES = {
  l1: { label: 'L1 (mean)', marker: 'circle' },
  l2: { label: 'L2 (root mean square)', marker: 'square' },
  max: { label: 'max', marker: 'triangle' },
} as const;

/** The slope line lies this far under the L1 error, so that it hides no point. */
const SLOPE_OFFSET = 0.4;

function chartOf({ name, time, field, against, grids, designOrder }: Convergence): Uint8Array | undefined {
  const measured = grids.filter(({ errors }) => errors);
  if (measured.length === 0) return undefined;
  const counts = grids.map(({ cells }) => cells.split('x').map(Number));
  const axis = counts[0][0] === counts.at(-1)![0] ? 1 : 0;
  const x = measured.map((grid) => counts[grids.indexOf(grid)][axis]);
  const series: Series[] = NORMS.map((norm) => ({
    x,
    y: measured.map(({ errors }) => errors![field][norm]),
    ...STYLES[norm],
  }));
  // At a shock no scheme shows its order, and that slope would push the errors into a corner of the chart.
  const observed = measured.at(-1)!.orders?.[field].l1 ?? designOrder;
  const order = observed > designOrder - 1 ? designOrder : Math.max(Math.round(observed), 1);
  const slope = x.map((count) => SLOPE_OFFSET * series[0].y[0] * (x[0] / count) ** order);
  const yardstick = against === 'exact' ? 'the exact solution' : 'the finest grid';
  return lineChartPng({
    title: `${name} at t = ${numberLabel(time)}, against ${yardstick}`,
    x: { label: `cells along ${'xy'[axis]}`, scale: 'log', ticks: x },
    y: { label: `error in ${field}`, scale: 'log' },
    series: [
      ...series,
      { x, y: slope, label: `order ${order}`, colour: INK, line: 'dashed', thickness: 1.2 },
    ],
  });
}

export function convergenceFiles(study: Convergence): StudyFiles {
  const rows = study.grids.map(({ cells, dx, cfl, steps, failure, errors, orders, correctedOrders }) => ({
    cells,
    dx,
    cfl,
    steps,
    failure,
    ...columnsOf(errors),
    ...columnsOf(orders, '_order'),
    ...columnsOf(correctedOrders, '_corrected_order'),
  }));
  return {
    'converge.json': utf8(jsonText(study)),
    'converge.csv': encodeRows(rows),
    'converge.png': chartOf(study),
  };
}
