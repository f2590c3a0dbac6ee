import { max, min } from 'd3-array';
import { brief } from '../../common/describe.ts';
import type { Side } from '../../common/grid.ts';
import { cellsOnSide, endsOf, offset, type Place, placeAt } from '../../common/mesh/block.ts';
import type { Mesh } from '../../common/mesh/mesh.ts';

/** As a share of the distance between the two sides. */
const MISMATCH = 1e-9;

/** Why two opposite sides of a mesh cannot be joined, if they cannot: one must be the other, shifted. */
export function seamFault({ blocks }: Mesh, side: Side, opposite: Side): string | undefined {
  if (blocks.length > 1) return 'the ends of a junction cannot be periodic';
  const [block] = blocks;
  const [own, facing] = [side, opposite].map((each) =>
    cellsOnSide(block, each).map(([i, j]) =>
      endsOf(block, i, j, each).map((end) => placeAt(block.vertices, end)),
    ),
  );
  const shifts = own.flatMap((ends, k): Place[] =>
    ends.map((end, which) => offset(end, facing[k][1 - which])),
  );
  const spreadIn = (axis: 'x' | 'y'): number =>
    max(shifts, (shift) => shift[axis])! - min(shifts, (shift) => shift[axis])!;
  const gap = Math.hypot(spreadIn('x'), spreadIn('y'));
  if (gap <= MISMATCH * Math.hypot(shifts[0].x, shifts[0].y)) return undefined;
  return `periodic sides must have the same shape, but the vertices of ${side} and ${opposite} miss by up to ${brief(gap)}`;
}
