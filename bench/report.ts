// The benchmark's results as a table, as ratios and as a plot. Only ratios within one run compare fairly.

import { greatest, group } from 'd3-array';
import { alignColumns } from '../src/common/table.ts';
import { seriesColour } from '../src/plot/colours.ts';
import { lineChartPng } from '../src/plot/line-chart.ts';
import { HYBRIDS, variantName } from './hybrids.ts';
import { type Row, USUAL_SIDE } from './jobs.ts';
import { CORE_SAMPLES, METHOD_SAMPLES } from './methods.ts';

export interface Ratio {
  readonly name: string;
  readonly value: number;
}

function figure(value: number): string {
  return value >= 1000 ? value.toFixed(0) : value.toPrecision(3);
}

/** Says so wherever WebGPU is emulated, so that the figure is never taken for a GPU's. */
function engineName({ backend, precision, threads, software }: Row): string {
  if (backend === 'webgpu') return software ? 'software WebGPU' : 'WebGPU';
  if (backend === 'reference') return backend;
  return `${backend} ${precision}, ${threads} ${threads === 1 ? 'thread' : 'threads'}`;
}

export function describeRow(row: Row): string {
  const speed = `${figure(row.cellStagesPerSecond / 1e6)} million cell-stages/s`;
  return `${row.runtime}, ${engineName(row)}, ${row.case} ${row.cells}: ${speed}`;
}

export function tableOf(rows: readonly Row[]): string {
  return alignColumns([
    ['runtime', 'engine', 'case', 'cells', 'M cell-stages/s', 'spread', 'ns each', 'bytes/cell', 'adapter'],
    ...rows.map((row) => [
      ...[row.runtime, engineName(row), row.case, row.cells, figure(row.cellStagesPerSecond / 1e6)],
      row.samples.length > 1
        ? `${Math.round((100 * (Math.max(...row.samples) - Math.min(...row.samples))) / row.cellStagesPerSecond)}%`
        : '-',
      ...[figure(row.nanosecondsPerCellStage), row.bytesPerCell?.toFixed(1) ?? '-', row.adapter],
    ]),
  ]);
}

function ratiosInRuntime(runtime: string, rows: readonly Row[]): Ratio[] {
  const cpu = rows.filter((row) => row.backend === 'cpu' && row.precision === 'f32');
  const threads = Math.max(...cpu.map((row) => row.threads ?? 1));
  const sizes = cpu.filter((row) => row.threads === threads);
  const usual = greatest(sizes, ({ cellCount }) => -Math.abs(Math.log(cellCount / USUAL_SIDE ** 2)));
  const largest = greatest(sizes, ({ cellCount }) => cellCount);
  if (!usual || !largest) return [];

  const beside = (wanted: Partial<Row>): Row | undefined =>
    rows.find((row) =>
      Object.entries({ cells: usual.cells, ...wanted }).every(
        ([key, value]) => row[key as keyof Row] === value,
      ),
    );
  const pairs = [
    [usual, beside({ backend: 'webgpu' })],
    [beside({ backend: 'cpu', precision: 'f64', threads }), usual],
    [usual, beside({ backend: 'cpu', precision: 'f32', threads: 1 })],
  ];
  const ratios = pairs.flatMap(([over, under]) => {
    if (!over || !under || over === under) return [];
    const name = `${runtime}: ${engineName(over)} over ${engineName(under)}, at ${usual.cells}`;
    return [{ name, value: over.cellStagesPerSecond / under.cellStagesPerSecond }];
  });
  if (largest === usual) return ratios;
  const name = `${runtime}: cost a cell at ${largest.cells} over that at ${usual.cells}`;
  return [...ratios, { name, value: largest.nanosecondsPerCellStage / usual.nanosecondsPerCellStage }];
}

export function coreRows(rows: readonly Row[]): Row[] {
  return rows.filter((row) => row.case === 'kelvin-helmholtz');
}

function placeOf(row: Row): string {
  return `${row.runtime}: ${engineName(row)}, at ${row.cells}`;
}

/** Above one, the hybrid is the dearer. Each pair has one Courant number, so a cell-stage is a fair measure. */
function costsOfHybrids(rows: readonly Row[]): Ratio[] {
  return HYBRIDS.flatMap(({ schemes, stretch, whole }) =>
    [...new Set([stretch, whole.case])].flatMap((name) => {
      const [hybrids, pure] = schemes.map((scheme) =>
        rows.filter((row) => row.case === variantName(name, scheme)),
      );
      // Rows come in pairs, in the order of their jobs.
      return hybrids.map((hybrid, index) => ({
        name: `${placeOf(hybrid)}: cost a cell of ${schemes[0].method} over that of pure WENO, on ${name}`,
        value: hybrid.nanosecondsPerCellStage / pure[index].nanosecondsPerCellStage,
      }));
    }),
  );
}

/** Each over the core scheme in as many dimensions, on the same engine. */
function costsOfMethods(rows: readonly Row[]): Ratio[] {
  return rows.flatMap((row) => {
    const sample = METHOD_SAMPLES.find(({ title }) => title === row.case);
    const engine = `${row.runtime}: ${engineName(row)}`;
    const core = rows.find(
      (other) =>
        other.case === (sample && CORE_SAMPLES[sample.dimensions].title) &&
        `${other.runtime}: ${engineName(other)}` === engine,
    );
    if (!core) return [];
    const value = row.nanosecondsPerCellStage / core.nanosecondsPerCellStage;
    return [{ name: `${engine}: cost a cell-stage of ${row.case} over that of ${core.case}`, value }];
  });
}

export function ratiosOf(rows: readonly Row[]): Ratio[] {
  const runtimes = group(coreRows(rows), (row) => row.runtime);
  const ours = rows.find((row) => row.case === 'double-mach' && row.backend === 'cpu');
  const peers = rows.filter((row) => row.runtime === 'Athena++');
  return [
    ...[...runtimes].flatMap(([runtime, inRuntime]) => ratiosInRuntime(runtime, inRuntime)),
    ...costsOfMethods(rows),
    ...costsOfHybrids(rows),
    // By the time that the whole run takes, since the two codes need different numbers of steps.
    ...peers.flatMap((peer) =>
      ours
        ? [
            {
              name: `whole double Mach run: cpu f32 over Athena++ with ${peer.backend}`,
              value: peer.seconds / ours.seconds,
            },
          ]
        : [],
    ),
  ];
}

export function describeRatios(ratios: readonly Ratio[]): string {
  return alignColumns(ratios.map(({ name, value }) => [name, figure(value)]));
}

export function plotOf(rows: readonly Row[]): Uint8Array {
  const timed = coreRows(rows);
  const engines = [...new Set(timed.map(engineName))];
  const sideOf = (row: Row): number => Math.sqrt(row.cellCount);
  const series = [...group(timed, (row) => `${engineName(row)} (${row.runtime})`)].map(([label, points]) => ({
    label,
    x: points.map(sideOf),
    y: points.map((row) => row.cellStagesPerSecond / 1e6),
    colour: seriesColour(engines.indexOf(engineName(points[0]))),
    line: points[0].runtime === 'chrome' ? ('dashed' as const) : ('solid' as const),
    marker: points[0].runtime === 'chrome' ? ('square' as const) : ('circle' as const),
  }));
  return lineChartPng({
    title: 'Speed on the Kelvin-Helmholtz instability',
    x: { label: 'cells along each side', scale: 'log', ticks: [...new Set(timed.map(sideOf))] },
    y: { label: 'million cell-stages a second', scale: 'log' },
    series,
    width: 1100,
    height: 760,
  });
}
