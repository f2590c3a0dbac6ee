// The `mesh` section: it moves each vertex of the even grid that `domain` and `cells` describe.

import { brief, describePoint } from '../../common/describe.ts';
import { InputError } from '../../common/errors.ts';
import { type Axis, type Grid, spacing } from '../../common/grid.ts';
import {
  cornersOf,
  cross,
  forEachCellOf,
  offset,
  type Patch,
  patchOf,
  type Place,
} from '../../common/mesh/block.ts';
import { gridOfPatches } from '../../common/mesh/mesh.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import { resample } from '../data/resample.ts';
import { decodeTable } from '../data/table.ts';
import type { DataFiles } from '../files.ts';
import { formulaOf } from '../formula/formula.ts';
import type { Amount, CaseData, DataColumn } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { requireName } from '../text/names.ts';

type Section = NonNullable<CaseData['mesh']>;
/** `column` counts the vertices along x. */
type Height = (x: number, column: number) => number;

function finiteFormula(
  amount: Amount,
  path: KeyPath,
  axes: readonly Axis[],
  scope: Scope,
): (place: Place) => number {
  const formula = formulaOf(scope.expression(amount, path, axes));
  return ({ x, y }) => {
    const value = formula.evaluate({ x, y });
    if (Number.isFinite(value)) return value;
    throw new KeyError(path, `is ${value} at ${describePoint(axes.length as 1 | 2, { x, y })}`);
  };
}

function groundFromFile({ file, name }: DataColumn, even: Grid, files: DataFiles): Height {
  const path = ['mesh', 'ground', 'file'];
  const sample = atKey(path, () =>
    files.decode(file, (bytes) => {
      const table = decodeTable(bytes, [name ?? 'ground']);
      if (table.y) throw new InputError('the ground depends on x alone, so its heights cannot be named y');
      const names = [...table.arrays.keys()];
      const key = requireName('array or column', name ?? (names.length === 1 ? names[0] : 'ground'), names);
      const columns: Grid = { ...even, dimensions: 1, nx: even.nx + 1, ny: 1 };
      return resample(table, key || 'the ground', table.arrays.get(key)!, columns, true);
    }),
  );
  return (x, column) => {
    const height = sample(column, { x, y: 0 });
    if (Number.isFinite(height)) return height!;
    const fault = height === undefined ? 'does not reach' : `has the height ${height} at`;
    throw new KeyError(path, `${file} ${fault} x = ${brief(x)}`);
  };
}

/** Squeezes each column between the ground and the level from which rows are flat. */
function groundLift(
  { ground, flatAbove }: Section,
  scope: Scope,
  even: Grid,
  files: DataFiles,
): (place: Place, column: number) => number {
  const flatPath = ['mesh', 'flatAbove'];
  if (ground === undefined && flatAbove !== undefined)
    throw new KeyError(flatPath, 'has no effect without a ground');
  if (ground === undefined) return () => 0;
  const [floor, top] = even.y;
  const flat = flatAbove === undefined ? top : scope.number(flatAbove, flatPath);
  if (!(flat > floor && flat <= top))
    throw new KeyError(
      flatPath,
      `must lie above ${brief(floor)} and at most at ${brief(top)}, not at ${brief(flat)}`,
    );
  const formula =
    typeof ground === 'object' ? undefined : finiteFormula(ground, ['mesh', 'ground'], ['x'], scope);
  const heightAt: Height = formula
    ? (x) => formula({ x, y: 0 })
    : groundFromFile(ground as DataColumn, even, files);
  return ({ x, y }, column) => {
    const height = heightAt(x, column);
    if (height < flat) return (height - floor) * Math.max((flat - y) / (flat - floor), 0);
    throw new KeyError(
      ['mesh', 'ground'],
      `is ${brief(height)} at x = ${brief(x)}, and must stay below ${brief(flat)}`,
    );
  };
}

function refuseFolds(patch: Patch): void {
  forEachCellOf({ ...patch, first: 0 }, (i, j) => {
    const corners = cornersOf(patch, i, j);
    const turns = (at: Place, k: number): boolean =>
      cross(offset(at, corners[(k + 1) % 4]), offset(at, corners[(k + 3) % 4])) > 0;
    if (corners.every(turns)) return;
    throw new KeyError(
      ['mesh'],
      `cell ${i}, ${j}, at ${describePoint(2, { ...corners[0] })}, is not convex, or is flat or turned over`,
    );
  });
}

export function readFittedMesh(section: Section, scope: Scope, even: Grid, files: DataFiles): Grid {
  if (even.dimensions === 1) throw new KeyError(['mesh'], 'has no meaning in 1-D');
  if (Object.keys(section).length === 0) throw new KeyError(['mesh'], 'is empty; give x, y or ground');
  const { nx, ny } = even;
  const [xOf, yOf] = (['x', 'y'] as const).map((axis) =>
    finiteFormula(section[axis] ?? axis, ['mesh', axis], ['x', 'y'], scope),
  );
  const liftOf = groundLift(section, scope, even, files);
  // Written so that the last line lies on the domain's end to the bit.
  const along = (axis: Axis, share: number): number => (1 - share) * even[axis][0] + share * even[axis][1];
  const patch = patchOf({ name: '', dimensions: 2, nx, ny }, (i, j) => {
    const start = { x: along('x', i / nx), y: along('y', j / ny) };
    const moved = { x: xOf(start), y: yOf(start) };
    return { x: moved.x, y: moved.y + liftOf(moved, i) };
  });
  refuseFolds(patch);
  return gridOfPatches([patch], {
    cells: [nx, ny],
    spacing: { x: spacing(even, 'x'), y: spacing(even, 'y') },
  });
}
