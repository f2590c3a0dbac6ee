// A frame on another grid, one axis after the other. Cell centres do not nest, and linear interpolation would hide
// every order above two.

import type { Frame } from '../../common/frame.ts';
import { axesOf, type Axis, cellsAlong, type Grid, spacing } from '../../common/grid.ts';
import { isPeriodic } from '../../problem/boundary.ts';
import type { CellValues, Problem } from '../../problem/problem.ts';
import { accuracyOf } from '../../schemes/settings.ts';
import { transferOnMesh } from './meshes.ts';
import { averageProfile, pointProfile, type Profile } from './profiles.ts';

/** What the numbers of a field stand for. */
export interface Sampling {
  readonly values: CellValues;
  readonly periodic: Readonly<Record<Axis, boolean>>;
}

/** A place in a source cell, and its weight in a target cell. */
interface Sample {
  readonly cell: number;
  readonly z: number;
  readonly weight: number;
}

/** Less than this share of a cell is rounding. */
const SLIVER = 1e-9;
/** Gauss's rule on [−½, ½], which is exact for the quartic profiles. */
const GAUSS = [
  { at: -Math.sqrt(0.15), weight: 5 / 18 },
  { at: 0, weight: 8 / 18 },
  { at: Math.sqrt(0.15), weight: 5 / 18 },
];
/** Entry n continues n + 1 values by the polynomial through them, nearest first. */
const EXTRAPOLATION = [[1], [2, -1], [3, -3, 1], [4, -6, 4, -1], [5, -10, 10, -5, 1]];

export function samplingOf(problem: Problem): Sampling {
  const [x, y] = [isPeriodic(problem, 'x'), isPeriodic(problem, 'y')];
  return { values: accuracyOf(problem).values, periodic: { x, y } };
}

/** For each target cell along the axis, the samples that make up its value. */
function samplesAlong(axis: Axis, source: Grid, target: Grid, values: CellValues): Sample[][] {
  const width = spacing(target, axis) / spacing(source, axis);
  const start = (target[axis][0] - source[axis][0]) / spacing(source, axis);
  return Array.from({ length: cellsAlong(target, axis) }, (_, index) => {
    const low = start + index * width;
    if (values === 'points') {
      const place = low + width / 2;
      // On a face, the two cells have an equal say, which keeps a symmetric flow symmetric.
      const cells = [...new Set([Math.floor(place - SLIVER), Math.floor(place + SLIVER)])];
      return cells.map((cell) => ({ cell, z: place - cell - 0.5, weight: 1 / cells.length }));
    }
    const samples: Sample[] = [];
    for (let cell = Math.floor(low + SLIVER); cell < low + width - SLIVER; cell++) {
      const [from, to] = [Math.max(low, cell), Math.min(low + width, cell + 1)];
      for (const { at, weight } of GAUSS) {
        const z = (from + to) / 2 + at * (to - from) - cell - 0.5;
        samples.push({ cell, z, weight: (weight * (to - from)) / width });
      }
    }
    return samples;
  });
}

/** The five values around a cell. Past an edge or a solid, the fluid's values are continued as a polynomial. */
function stencilAround(valueAt: (cell: number) => number, cell: number): number[] {
  const known = [valueAt(cell)];
  let before = 0;
  let after = 0;
  const isFluid = (offset: number): boolean => !Number.isNaN(valueAt(cell + offset));
  for (let tries = 0; tries < 4; tries++) {
    if (known.length < 5 && isFluid(-before - 1)) known.unshift(valueAt(cell - ++before));
    if (known.length < 5 && isFluid(after + 1)) known.push(valueAt(cell + ++after));
  }
  const rule = EXTRAPOLATION[known.length - 1];
  const continued = (nearestFirst: readonly number[]): number =>
    rule.reduce((sum, factor, k) => sum + factor * (nearestFirst[k] - nearestFirst[0]), nearestFirst[0]);
  for (; before < 2; before++) known.unshift(continued(known));
  for (; after < 2; after++) known.push(continued(known.toReversed()));
  return known.slice(before - 2, before + 3);
}

function transferAlong(
  axis: Axis,
  field: Float64Array,
  source: Grid,
  samples: readonly Sample[][],
  { values, periodic }: Sampling,
): Float64Array {
  const count = cellsAlong(source, axis);
  const lines = field.length / count;
  const size = field.reduce((most, value) => (Math.abs(value) > most ? Math.abs(value) : most), 0) || 1;
  const profileOf = values === 'points' ? pointProfile : averageProfile;
  const result = new Float64Array(lines * samples.length);
  for (let line = 0; line < lines; line++) {
    const indexOf = (cell: number, length: number): number =>
      axis === 'x' ? line * length + cell : cell * lines + line;
    const valueAt = (cell: number): number => {
      const within = periodic[axis] ? ((cell % count) + count) % count : cell;
      return within < 0 || within >= count ? NaN : field[indexOf(within, count)];
    };
    let last: { cell: number; profile: Profile } | undefined;
    samples.forEach((parts, index) => {
      // A running mean, so that uniform data stay exactly uniform.
      let [mean, total] = [0, 0];
      for (const { cell, z, weight } of parts) {
        if (last?.cell !== cell) last = { cell, profile: profileOf(stencilAround(valueAt, cell), size) };
        total += weight;
        mean += (weight / total) * (last.profile(z) - mean);
      }
      result[indexOf(index, samples.length)] = mean;
    });
  }
  return result;
}

/** One wherever the field has no value; nothing if it has one everywhere. */
export function maskOfGaps(field: Float64Array): Uint8Array | undefined {
  return field.some(Number.isNaN)
    ? Uint8Array.from(field, (value) => Number(Number.isNaN(value)))
    : undefined;
}

/**
 * Point values are interpolated by WENO-Z. From averages to averages, each field's integral is kept. A cell that
 * reaches into a solid of the frame, or beyond the frame, is NaN and counts as solid.
 */
export function transferFrame(frame: Frame, from: Sampling, target: Grid, values: CellValues): Frame {
  let { grid, fields } = frame;
  const isEven = !grid.mesh && !target.mesh;
  if (!isEven) fields = transferOnMesh(frame, target, values);
  for (const axis of isEven ? axesOf(target) : []) {
    const isSame =
      cellsAlong(grid, axis) === cellsAlong(target, axis) &&
      grid[axis].every((end, side) => Math.abs(end - target[axis][side]) < SLIVER * spacing(grid, axis));
    if (isSame && from.values === values) continue;
    const samples = samplesAlong(axis, grid, target, values);
    fields = Object.fromEntries(
      Object.entries(fields).map(([name, field]) => [name, transferAlong(axis, field, grid, samples, from)]),
    );
    grid = { ...grid, [axis]: target[axis], [`n${axis}`]: samples.length };
  }
  return { time: frame.time, grid: target, fields, solid: maskOfGaps(Object.values(fields)[0]) };
}
