import type { Reconstruction } from '../../../schemes/methods/nonconvex/options.ts';
import type { Solution } from '../../solve.ts';
import { type Solve, Source } from '../check.ts';

export const PAPER = new Source('Kurganov et al. (2007)');

export function solveWith(
  solve: Solve,
  name: string,
  reconstruction: Reconstruction,
  cells: number | number[],
): Promise<Solution> {
  return solve(name, { cells, 'scheme.reconstruction': reconstruction });
}
