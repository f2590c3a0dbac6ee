import type { Side } from '../../common/grid.ts';
import { ghostCells, ghostPoint, ruleAt } from '../../problem/boundary.ts';
import type { BoundaryRule, Problem } from '../../problem/problem.ts';

type Visitor = (primitive: readonly number[], tracers: readonly number[]) => void;

/** Visits every fluid cell and every given boundary state at t = 0. The arrays are reused between visits. */
export function forEachStartingState(problem: Problem, visit: Visitor): void {
  const { grid, initial, solid, system } = problem;
  const names = system.primitive.map(({ name }) => name);
  const columns = names.map((name): Float64Array | undefined => initial[name]);
  const tracerColumns = problem.tracers.map((name) => initial[name]);
  const primitive = names.map(() => 0);
  const tracers = problem.tracers.map(() => 0);
  for (let cell = 0; cell < grid.nx * grid.ny; cell++) {
    if (solid?.[cell]) continue;
    for (let index = 0; index < columns.length; index++) primitive[index] = columns[index]?.[cell] ?? 0;
    for (let index = 0; index < tracers.length; index++) tracers[index] = tracerColumns[index][cell];
    visit(primitive, tracers);
  }
  for (const [side, rules] of Object.entries(problem.boundaries) as [Side, BoundaryRule[]][]) {
    for (const [i, j] of ghostCells(grid, side, 1)) {
      const place = ghostPoint(grid, initial, i, j, 0);
      const rule = ruleAt(rules, place);
      if (rule?.kind !== 'state') continue;
      const valueOf = (name: string): number => rule.state[name]?.evaluate(place) ?? 0;
      const state = names.map(valueOf);
      // A state that looks inside has no value beside a solid.
      if (!state.some(Number.isNaN)) visit(state, problem.tracers.map(valueOf));
    }
  }
}
