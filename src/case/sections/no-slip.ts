// A boundary of the kind `no-slip`: a wall that drags a viscous gas along, and may hold its temperature.

import { brief, describePoint } from '../../common/describe.ts';
import { axisAcross, type Grid, type Side } from '../../common/grid.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { Formula, NoSlip } from '../../problem/problem.ts';
import { constant } from '../formula/expression.ts';
import { kernelFormulaOf } from '../formula/formula.ts';
import type { Amount } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { findName, renameKeys } from '../text/names.ts';
import type { Point } from './states.ts';

const NOT_GIVEN = kernelFormulaOf(constant(0));

export function readNoSlip(
  values: Readonly<Record<string, Amount>>,
  side: Side,
  path: KeyPath,
  scope: Scope,
): NoSlip {
  const { viscosity, conductivity } = scope.parameters();
  if (!viscosity || conductivity === undefined)
    throw new KeyError(path, 'no-slip needs a gas with a viscosity; without one, choose wall');
  const sliding = scope.dimensions === 1 ? [] : [axisAcross(side) === 'x' ? 'v' : 'u'];
  const keys = [...sliding, 'temperature'];
  const given = renameKeys(values, path, (key) => {
    const name = findName(key, keys);
    if (name) return name;
    throw new KeyError([...path, key], `a no-slip wall on the ${side} side takes only ${keys.join(' and ')}`);
  });
  if (given.has('temperature') && !conductivity)
    throw new KeyError([...path, 'temperature'], 'has no effect, since the conductivity is zero');
  const formulaOf = (name: string): Formula => {
    if (!given.has(name)) return NOT_GIVEN;
    const expression = scope.expression(given.get(name)!, [...path, name], [...scope.axes, 't']);
    return atKey([...path, name], () => kernelFormulaOf(expression));
  };
  return { u: formulaOf('u'), v: formulaOf('v'), temperature: formulaOf('temperature') };
}

/** At the point of the wall that is nearest to a ghost cell. */
export function checkNoSlip(wall: NoSlip, grid: Grid, ghost: Point, path: KeyPath): void {
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    Math.min(Math.max(ghost[axis], grid[axis][0]), grid[axis][1]),
  );
  for (const [name, formula] of Object.entries(wall)) {
    const value = formula.evaluate({ ...ghost, x, y });
    const mustBePositive = name === 'temperature' && formula !== NOT_GIVEN;
    if (Number.isFinite(value) && (value > 0 || !mustBePositive)) continue;
    const place = describePoint(grid.dimensions, { x, y });
    throw new KeyError(
      [...path, name],
      `must be ${mustBePositive ? 'positive' : 'finite'}, but is ${brief(value)} at ${place}`,
    );
  }
}
