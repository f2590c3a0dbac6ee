// The `steady` entry of `initial`, which turns what the entries before it give into a steady state.

import type { Fields, Grid } from '../../common/grid.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { DerivedField, System } from '../../problem/system.ts';
import { schemesFor } from '../../schemes/registry.ts';
import { Brush, type Layer, paint } from '../sampling/layers.ts';
import type { SteadyEntry } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { renameKeys, requireName } from '../text/names.ts';
import { valueCheck } from './states.ts';

export function changeName(variable: string): string {
  return `${variable}Change`;
}

export function steadyLayer(
  { from, ...amounts }: SteadyEntry,
  entryPath: KeyPath,
  scope: Scope,
  grid: Grid,
  below: readonly Layer[],
): Layer {
  const { system } = scope;
  const path = [...entryPath, 'steady'];
  const finder = schemesFor(system).find(({ steadyStates }) => steadyStates)?.steadyStates;
  if (!finder) throw new KeyError(path, `steady states cannot be worked out for the ${system.name} system`);
  const named = renameKeys(amounts, path, (key) => requireName('key', key, ['from', ...finder.quantities]));
  const given = Object.fromEntries(
    [...named].map(([name, amount]) => [name, scope.number(amount, [...path, name])]),
  );
  const check = (name: string): ReturnType<typeof valueCheck> => valueCheck(scope, name);
  const guess = paint(new Brush(below, scope.stateNames), { grid, path, check }, 0);
  const { fields, doubt } = atKey(path, () =>
    finder.find({ grid, parameters: scope.parameters(), guess, from, given }),
  );
  if (doubt) scope.doubts.push(new KeyError(path, doubt));
  const strokes = Object.entries(fields).map(([name, values]) => ({
    name,
    path,
    needs: [],
    isEverywhere: false,
    value: (_: unknown, cell: number) => values[cell],
  }));
  return { path: entryPath, picksWholeCells: true, strokes, steady: { ...guess, ...fields } };
}

/** With a derived field for how far each variable is from the steady state, if `initial` has one. */
export function withChanges(system: System, layers: readonly Layer[]): System {
  const steady: Fields | undefined = layers.findLast((layer) => layer.steady)?.steady;
  if (!steady) return system;
  const changes = system.primitive
    .filter(({ name, fixed }) => name in steady && !fixed)
    .map(({ name, title }): [string, DerivedField] => [
      changeName(name),
      {
        title: `change in ${title}`,
        dimensions: [1, 2],
        compute: ({ fields }) => fields[name].map((value, cell) => value - steady[name][cell]),
      },
    ]);
  return { ...system, derived: { ...system.derived, ...Object.fromEntries(changes) } };
}
