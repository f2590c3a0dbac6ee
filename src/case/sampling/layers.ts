// Fields painted entry over entry, as `initial` and `exact` describe them.

import { describeCell } from '../../common/describe.ts';
import type { Fields, Grid } from '../../common/grid.ts';
import { KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { Formula } from '../../problem/problem.ts';
import { variable } from '../formula/expression.ts';
import { formulaOf } from '../formula/formula.ts';
import type { Amount } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { forEachCell, type Point, stateExpressions } from '../sections/states.ts';
import type { Profile } from './averages.ts';

export interface Stroke {
  readonly name: string;
  /** The key to blame for a bad value. */
  readonly path: KeyPath;
  /** The variables of earlier layers that `value` reads from the point. */
  readonly needs: readonly string[];
  /** False for a data file, whose `value` is undefined where it does not reach. */
  readonly isEverywhere: boolean;
  /** Whether `value` can change within a cell. Noise has one value for each, and on an even grid so have data files. */
  readonly dependsOnPlace?: boolean;
  readonly value: (point: Point, cell: number) => number | undefined;
}

export interface Layer {
  /** The key of its entry. */
  readonly path: KeyPath;
  readonly where?: Formula;
  /** An entry that uses the cell size or a file means whole cells, so even an average takes its `where` at the centre. */
  readonly picksWholeCells?: boolean;
  readonly strokes: readonly Stroke[];
  /** Every variable of the steady state that it paints, if it paints one. */
  readonly steady?: Fields;
}

export function formulaStrokes(
  amounts: ReadonlyMap<string, Amount>,
  path: KeyPath,
  scope: Scope,
  allowed: readonly string[],
  below: readonly Layer[],
): Stroke[] {
  const given = new Set(below.flatMap(({ strokes }) => strokes.map(({ name }) => name)));
  const expressions = stateExpressions(amounts, path, scope, allowed, (name) =>
    given.has(name) ? variable(name) : undefined,
  );
  return [...expressions].map(([name, expression]) => {
    const formula = formulaOf(expression);
    const needs = scope.stateNames.filter((other) => formula.variables.has(other));
    return {
      name,
      path: [...path, name],
      needs,
      isEverywhere: true,
      dependsOnPlace: scope.axes.some((axis) => formula.variables.has(axis)),
      value: (point) => formula.evaluate(point),
    };
  });
}

/** Catches a background that was put last, where it covers what was meant to stand out from it. */
export function refuseHidden(layers: readonly Layer[]): void {
  layers.forEach(({ path, where, strokes }, index) => {
    const before = layers[index - 1];
    if (where || !before || before.path === path || strokes.some(({ needs }) => needs.length > 0)) return;
    if (
      before.strokes.every(({ name }) =>
        strokes.some((stroke) => stroke.name === name && stroke.isEverywhere),
      )
    ) {
      throw new KeyError(path, 'has no "where", so it hides the entry before it; put it first');
    }
  });
}

interface Canvas {
  readonly grid: Grid;
  readonly solid?: Uint8Array;
  /** The key to blame for a cell that no layer reaches. */
  readonly path: KeyPath;
  readonly check: (name: string) => (value: number) => string | undefined;
}

/** Paints the layers at one point at a time. */
export class Brush implements Profile {
  /** The stroke that gave each value of the last point, if any did. */
  readonly painters: (Stroke | undefined)[];
  readonly hasLevelPieces: boolean;
  private readonly values: number[];
  private readonly plans: { layer: Layer; slots: number[]; needed: number[]; wasUsed: boolean }[];

  constructor(
    layers: readonly Layer[],
    readonly names: readonly string[],
  ) {
    this.painters = names.map(() => undefined);
    this.hasLevelPieces = !layers.some(({ strokes }) => strokes.some((stroke) => stroke.dependsOnPlace));
    this.values = names.map(() => NaN);
    this.plans = layers.map((layer) => ({
      layer,
      slots: layer.strokes.map(({ name }) => names.indexOf(name)),
      needed: [...new Set(layer.strokes.flatMap(({ needs }) => needs))].map((name) => names.indexOf(name)),
      wasUsed: false,
    }));
  }

  /** The layers that have held at no point so far. */
  get unused(): Layer[] {
    return this.plans.filter(({ wasUsed }) => !wasUsed).map(({ layer }) => layer);
  }

  valuesAt(point: Point, cell: number, centre: Point): readonly number[] {
    const { names, values, painters } = this;
    for (let slot = 0; slot < names.length; slot++) {
      values[slot] = NaN;
      painters[slot] = undefined;
    }
    for (const plan of this.plans) {
      const { where, strokes, picksWholeCells } = plan.layer;
      if (where && !where.evaluate(picksWholeCells ? centre : point)) continue;
      plan.wasUsed = true;
      for (const slot of plan.needed) point[names[slot]] = values[slot];
      for (let index = 0; index < strokes.length; index++) {
        const value = strokes[index].value(point, cell);
        if (value === undefined) continue;
        values[plan.slots[index]] = value;
        painters[plan.slots[index]] = strokes[index];
      }
    }
    return values;
  }

  pieceAt(point: Point): string {
    let piece = '';
    for (const { layer } of this.plans)
      if (layer.where && !layer.picksWholeCells) piece += layer.where.evaluate(point) ? '+' : '-';
    return piece;
  }
}

/** NaN in solid cells. Only the value that a cell ends with is checked: one that is painted over may be anything. */
export function paint(brush: Brush, { grid, solid, path, check }: Canvas, t: number): Fields {
  const { names, painters } = brush;
  const fields = names.map(() => new Float64Array(grid.nx * grid.ny).fill(NaN));
  const checks = names.map(check);
  forEachCell(grid, t, (point, cell) => {
    if (solid?.[cell]) return;
    const values = brush.valuesAt(point, cell, point);
    for (let slot = 0; slot < names.length; slot++) {
      fields[slot][cell] = values[slot];
      const painter = painters[slot];
      const fault = painter ? checks[slot](values[slot]) : `no entry gives ${names[slot]}`;
      if (!fault) continue;
      const time = t === 0 ? '' : ` and t = ${t}`;
      throw new KeyError(painter?.path ?? path, `${fault} at ${describeCell(grid, cell)}${time}`);
    }
  });
  return Object.fromEntries(names.map((name, slot) => [name, fields[slot]]));
}
