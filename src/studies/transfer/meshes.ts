// A frame on another grid, where either is a mesh. This is of second order, like the schemes that run on meshes.

import { InputError } from '../../common/errors.ts';
import type { Frame } from '../../common/frame.ts';
import type { Fields, Grid } from '../../common/grid.ts';
import { type Block, cornersOf, cross, forEachCellOf, mapped } from '../../common/mesh/block.ts';
import { locate, type Weight, weightsAt } from '../../common/mesh/locate.ts';
import { type Mesh, meshOf } from '../../common/mesh/mesh.ts';
import type { CellValues } from '../../problem/problem.ts';

/** Less than this weight is rounding, and does not reach into a solid. */
const SLIVER = 1e-6;

function isSame({ centres }: Mesh, other: Mesh): boolean {
  return (['x', 'y'] as const).every(
    (axis) =>
      centres[axis].length === other.centres[axis].length &&
      centres[axis].every((at, cell) => at === other.centres[axis][cell]),
  );
}

/**
 * For each cell of a block, the source cells that make up its value. A mean is taken over as many parts as the source
 * has cells there, so that where the two meshes nest it is the mean by area of those cells.
 */
function forEachMixture(
  block: Block,
  own: Block,
  source: Grid,
  values: CellValues,
  visit: (cell: number, weights: Weight[]) => void,
): void {
  // Several blocks are matched by name, and share by share: the reaches of a junction that shrinks move with the grid.
  const byShares = source.mesh!.blocks.length > 1;
  const [across, up] = [own.nx / block.nx, own.ny / block.ny];
  const [columns, rows] = [across, up].map((ratio) => (values === 'points' ? 1 : Math.ceil(ratio)));
  forEachCellOf(block, (i, j, cell) => {
    const corners = cornersOf(block, i, j);
    const weights: Weight[] = [];
    for (let part = 0; part < columns * rows; part++) {
      const [a, b] = [((part % columns) + 0.5) / columns, (Math.floor(part / columns) + 0.5) / rows];
      const place = mapped(corners, a, b);
      const location = byShares
        ? { block: own, a: (i + a) * across, b: (j + b) * up }
        : locate(source, place);
      const area = cross(place.alongA, place.alongB);
      for (const { cell, weight } of location ? weightsAt(location) : [])
        if (weight > SLIVER) weights.push({ cell, weight: weight * area });
    }
    visit(cell, weights);
  });
}

/** A cell that draws on a solid of the frame, or lies outside it, is NaN. */
export function transferOnMesh({ grid, fields }: Frame, target: Grid, values: CellValues): Fields {
  const [from, to] = [meshOf(grid), meshOf(target)];
  const [ownNames, otherNames] = [from, to].map(({ blocks }) => blocks.map(({ name }) => name).join());
  if (ownNames !== otherNames)
    throw new InputError('a mesh of several blocks can only be compared with one like it');
  if (isSame(from, to)) return fields;
  const columns = Object.values(fields);
  const results = columns.map(() => new Float64Array(to.areas.length).fill(NaN));
  to.blocks.forEach((block, index) =>
    forEachMixture(block, from.blocks[index], { ...grid, mesh: from }, values, (cell, weights) => {
      const total = weights.reduce((sum, { weight }) => sum + weight, 0);
      for (let k = 0; k < columns.length && total > 0; k++) {
        // As a departure from one value, so that uniform data stay exactly uniform.
        const [field, first] = [columns[k], columns[k][weights[0].cell]];
        results[k][cell] =
          first + weights.reduce((sum, each) => sum + each.weight * (field[each.cell] - first), 0) / total;
      }
    }),
  );
  return Object.fromEntries(Object.keys(fields).map((name, k) => [name, results[k]]));
}
