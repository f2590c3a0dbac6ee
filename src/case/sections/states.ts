// What `initial`, `boundary` and `exact` share: lists of entries that each give variables where a condition holds.

import { brief } from '../../common/describe.ts';
import { centre, type Grid } from '../../common/grid.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import { type Expression, substitute } from '../formula/expression.ts';
import { CELL } from '../formula/noise.ts';
import type { Amount } from '../schema.ts';
import { circular, type Scope } from '../scope.ts';
import { findName, renameKeys, suggestion } from '../text/names.ts';

/** The values of the variables that formulas are evaluated with. */
export type Point = Record<string, number>;

/** A single entry counts as a list of one, but has no number in its key. */
export function entriesOf<Entry>(value: Entry | Entry[], path: KeyPath): { entry: Entry; path: KeyPath }[] {
  return Array.isArray(value)
    ? value.map((entry, index) => ({ entry, path: [...path, index] }))
    : [{ entry: value, path }];
}

/** An index outside the grid gives a ghost cell. */
export function pointAt(grid: Grid, i: number, j: number, t: number): Point {
  return { x: centre(grid, 'x', i), y: centre(grid, 'y', j), t };
}

/** Visits every cell with one point that it moves along, since a large grid has millions. */
export function forEachCell(grid: Grid, t: number, visit: (point: Point, cell: number) => void): void {
  const point: Point = { x: 0.5, y: 0.5, t, [CELL]: 0 };
  if (grid.mesh) {
    const { x, y } = grid.mesh.centres;
    for (let cell = 0; cell < x.length; cell++) {
      [point.x, point.y, point[CELL]] = [x[cell], y[cell], cell];
      visit(point, cell);
    }
    return;
  }
  for (let j = 0, cell = 0; j < grid.ny; j++) {
    point.y = centre(grid, 'y', j);
    for (let i = 0; i < grid.nx; i++, cell++) {
      point.x = centre(grid, 'x', i);
      point[CELL] = cell;
      visit(point, cell);
    }
  }
}

/** Returns a test that says what is wrong with a value of this variable, if anything is. */
export function valueCheck(scope: Scope, name: string): (value: number) => string | undefined {
  const { title = name, positive, nonNegative } = scope.primitive.find((spec) => spec.name === name) ?? {};
  return (value) => {
    if (!Number.isFinite(value)) return `the ${title} is ${value}`;
    if (nonNegative && value < 0) return `the ${title} must not be negative, but is ${brief(value)}`;
    return positive && value <= 0 ? `the ${title} must be positive, but is ${brief(value)}` : undefined;
  };
}

/** An entry's values under the variables' own names. */
export function byVariable<Value>(
  values: Readonly<Record<string, Value>>,
  path: KeyPath,
  scope: Scope,
): Map<string, Value> {
  return renameKeys(values, path, (key) => {
    const name = findName(key, scope.stateNames);
    if (name) return name;
    const titled = scope.primitive.find(({ title }) => findName(key, [title]));
    if (titled)
      throw new KeyError([...path, key], `unknown variable "${key}"; did you mean "${titled.name}"?`);
    if (scope.definitions.has(key)) {
      const reason = `is a parameter, and a state gives the variables: ${scope.stateNames.join(', ')}`;
      throw new KeyError([...path, key], reason);
    }
    const isNearWhere = suggestion(key, ['where']) !== '';
    throw scope.unknown('variable', key, isNearWhere ? [...scope.stateNames, 'where'] : scope.stateNames);
  });
}

/**
 * The formulas of one entry. In them, another variable of the entry stands for its formula there; the variable
 * itself, or one that the entry leaves out, stands for what `earlier` gives. Those in `known` are not read.
 */
export function stateExpressions(
  amounts: ReadonlyMap<string, Amount>,
  path: KeyPath,
  scope: Scope,
  allowed: readonly string[],
  earlier: (name: string) => Expression | undefined,
  known: ReadonlyMap<string, Expression> = new Map(),
): Map<string, Expression> {
  const done = new Map(known);
  const resolve = (name: string, pending: readonly string[]): Expression => {
    if (pending.includes(name)) throw circular(pending, name);
    const at = [...path, name];
    const meaningOf = (other: string): Expression | undefined => {
      if (!scope.stateNames.includes(other)) return undefined;
      if (other !== name && amounts.has(other)) return done.get(other) ?? resolve(other, [...pending, name]);
      const before = earlier(other);
      if (!before) throw new KeyError(at, `uses ${other}, which has no value here yet`);
      return before;
    };
    const written = scope.expression(amounts.get(name)!, at, [...allowed, ...scope.stateNames]);
    done.set(
      name,
      atKey(at, () => substitute(written, meaningOf)),
    );
    return done.get(name)!;
  };
  return new Map([...amounts.keys()].map((name) => [name, done.get(name) ?? resolve(name, [])]));
}
