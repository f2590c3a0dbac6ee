// The scheme takes the background's balance on trust, so a background that has none must be refused.

import { brief, describeCell } from '../../../common/describe.ts';
import { centreOfCell } from '../../../common/grid.ts';
import { offset } from '../../../common/mesh/block.ts';
import type { Problem } from '../../../problem/problem.ts';

/** Shares of the weight of the air between two cells, and of their pressure, which a file may hold in float32. */
const SLACK = { weight: 0.02, pressure: 2e-7 };

/** Where dp₀ = −ρ₀ g dy fails between two neighbours, for any density between theirs. */
export function imbalanceOf({
  grid,
  initial: { rho0, p0 },
  solid,
  parameters: { g },
}: Problem): string | undefined {
  const { nx, ny } = grid;
  for (let cell = 0; cell < nx * ny; cell++) {
    for (const other of [cell % nx > 0 ? cell - 1 : -1, cell - nx]) {
      if (other < 0 || solid?.[cell] || solid?.[other]) continue;
      const { x, y } = offset(centreOfCell(grid, other), centreOfCell(grid, cell));
      const [density, spread] = [(rho0[cell] + rho0[other]) / 2, Math.abs(rho0[cell] - rho0[other]) / 2];
      const [change, weight] = [p0[cell] - p0[other], g * density * y];
      const slack =
        g * (spread * Math.abs(y) + SLACK.weight * density * Math.hypot(x, y)) + SLACK.pressure * p0[cell];
      if (Math.abs(change + weight) <= slack) continue;
      return (
        `the background is not at rest: p0 changes by ${brief(change)} on the way to ${describeCell(grid, cell)}, ` +
        `where the weight of rho0 asks for ${brief(-weight)}`
      );
    }
  }
  return undefined;
}
