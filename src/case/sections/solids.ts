// The `solids` section.

import { describeCells, type Grid, type Interval } from '../../common/grid.ts';
import { decodeMask } from '../../io/mask.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { DataFiles } from '../files.ts';
import { formulaOf } from '../formula/formula.ts';
import { CELL } from '../formula/noise.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { entriesOf, forEachCell, type Point } from './states.ts';

type Solid = Exclude<CaseData['solids'], unknown[]>;
type Test = (point: Point, cell: number) => boolean;

function testOf(entry: Solid, path: KeyPath, scope: Scope, grid: Grid, files: DataFiles): Test {
  if (typeof entry === 'string') {
    const condition = formulaOf(scope.condition(entry, path, [...scope.axes, CELL]));
    return (point) => condition.evaluate(point) !== 0;
  }
  const { width, height, shadeAt } = atKey([...path, 'mask'], () => files.decode(entry.mask, decodeMask));
  const { nx, ny, x, y } = grid;
  if (grid.mesh) {
    const pixel = (at: number, [low, high]: Interval, count: number): number =>
      Math.floor((count * (at - low)) / (high - low));
    return (point) =>
      shadeAt(pixel(point.x, x, width), height - 1 - pixel(point.y, y, height)) === entry.solid;
  }
  return (_, cell) => {
    const column = Math.floor((((cell % nx) + 0.5) * width) / nx);
    const rowFromBottom = Math.floor(((Math.floor(cell / nx) + 0.5) * height) / ny);
    return shadeAt(column, height - 1 - rowFromBottom) === entry.solid;
  };
}

export function readSolids(
  section: CaseData['solids'],
  scope: Scope,
  grid: Grid,
  files: DataFiles,
): Uint8Array | undefined {
  const entries = entriesOf<Solid>(section, ['solids']);
  if (entries.length === 0) return undefined;
  const solid = new Uint8Array(grid.nx * grid.ny);
  for (const { entry, path } of entries) {
    const isSolid = testOf(entry, path, scope, grid, files);
    let covered = 0;
    forEachCell(grid, 0, (point, cell) => {
      if (!isSolid(point, cell)) return;
      solid[cell] = 1;
      covered++;
    });
    if (covered === 0)
      throw new KeyError(path, `covers the centre of none of the ${describeCells(grid)} cells`);
  }
  if (!solid.includes(0)) throw new KeyError(['solids'], 'every cell is solid');
  return solid;
}
