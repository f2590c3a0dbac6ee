// A grid can move only where nothing in the case is fixed in space.

import { type Axis, SIDES_ACROSS } from '../../common/grid.ts';
import { valuesOf } from '../../problem/boundary.ts';
import { KeyError } from '../../problem/key-error.ts';
import type { SchemeSettings } from '../../problem/options.ts';
import type { Formula, Problem } from '../../problem/problem.ts';

type Setup = Pick<Problem, 'grid' | 'solid' | 'boundaries' | 'source' | 'damping'>;

function obstacleAlong(axis: Axis, { grid, solid, boundaries, source, damping }: Setup): string | undefined {
  if (axis === 'y' && grid.dimensions === 1) return 'the case is 1-D';
  if (solid) return 'the case has solids';
  const fixed = SIDES_ACROSS[axis].find((side) =>
    boundaries[side]?.some(({ kind }) => kind === 'wall' || kind === 'state'),
  );
  if (fixed) return `the ${fixed} side is neither outflow nor periodic`;
  const isPlaced = (formula?: Formula): boolean => formula?.variables.has(axis) ?? false;
  const [side] =
    Object.entries(boundaries).find(([, rules]) =>
      rules.some((rule) => isPlaced(rule.where) || Object.values(valuesOf(rule) ?? {}).some(isPlaced)),
    ) ?? [];
  if (side) return `the ${side} side depends on ${axis}`;
  const term = Object.keys(source).find((name) => isPlaced(source[name]));
  if (term) return `the source of ${term} depends on ${axis}`;
  const damped = Object.keys(damping).find((name) => isPlaced(damping[name]));
  return damped && `the damping of ${damped} depends on ${axis}`;
}

export function refuseToMove({ movingFrame }: SchemeSettings, setup: Setup): void {
  for (const axis of ['x', 'y'] as const) {
    const obstacle = movingFrame.includes(axis) && obstacleAlong(axis, setup);
    if (obstacle)
      throw new KeyError(['scheme', 'movingFrame'], `the grid cannot move along ${axis}, since ${obstacle}`);
  }
}
