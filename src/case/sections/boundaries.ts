// The `boundary` section.

import { describePoint } from '../../common/describe.ts';
import type { Fields, Grid, Side } from '../../common/grid.ts';
import { ghostCells, ghostPoint, insideName, looksInside, ruleAt } from '../../problem/boundary.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { BoundaryRule, Formula, Problem } from '../../problem/problem.ts';
import { GHOSTS } from '../../schemes/assembly/layout.ts';
import { apply, constant, type Expression, variable } from '../formula/expression.ts';
import { kernelFormulaOf } from '../formula/formula.ts';
import { CHOICE } from '../formula/operations.ts';
import { seamFault } from '../mesh/seams.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { findName } from '../text/names.ts';
import { checkNoSlip, readNoSlip } from './no-slip.ts';
import { byVariable, entriesOf, stateExpressions, valueCheck } from './states.ts';

interface Start {
  readonly grid: Grid;
  readonly initial: Fields;
}

type Section = CaseData['boundary'];

interface PlacedRule {
  readonly rule: BoundaryRule;
  readonly path: KeyPath;
  /** It takes variables from the states before it. */
  readonly buildsOn?: boolean;
}

const OPPOSITE: Readonly<Record<Side, Side>> = { left: 'right', right: 'left', bottom: 'top', top: 'bottom' };

const SIDES = Object.keys(OPPOSITE) as Side[];

export function sidesOf({ dimensions, mesh }: Grid): Side[] {
  return mesh ? SIDES.filter((side) => mesh.ghosts[side]) : SIDES.slice(0, 2 * dimensions);
}

function readRules(
  entries: NonNullable<Section[Side]>,
  side: Side,
  sidePath: KeyPath,
  scope: Scope,
): PlacedRule[] {
  const allowed = [...scope.axes, 't'];
  /** What the states so far give all along the side, for entries that leave a variable out. */
  const earlier = new Map<string, () => Expression>(
    [...scope.defaults].map(([name, value]) => [name, () => constant(value)]),
  );
  for (const { name, fixed } of scope.primitive)
    if (fixed) earlier.set(name, () => variable(insideName(name)));
  const unstated = [...earlier.keys()];
  return entriesOf(entries, sidePath).map(({ entry, path }): PlacedRule => {
    const {
      where: text,
      kind,
      ...values
    } = typeof entry === 'string' ? { kind: entry, where: undefined } : entry;
    const forKernel = (key: string, expression: Expression): Formula =>
      atKey([...path, key], () => kernelFormulaOf(expression));
    const condition = text === undefined ? undefined : scope.condition(text, [...path, 'where'], allowed);
    const where = condition && { where: forKernel('where', condition) };
    if (kind === 'no-slip')
      return { rule: { kind: 'wall', noSlip: readNoSlip(values, side, path, scope), ...where }, path };
    const amounts = byVariable(values, path, scope);
    if (kind && amounts.size > 0)
      throw new KeyError(path, `has both a state and the kind ${kind}; choose one`);
    if (kind) return { rule: { kind, ...where }, path };

    let buildsOn = false;
    const inherit = (name: string): Expression | undefined => {
      buildsOn ||= !unstated.includes(name);
      return atKey(path, () => earlier.get(name)?.());
    };
    const copied = [...amounts.keys()].filter((name) => findName(String(amounts.get(name)), ['outflow']));
    if (copied.length > 0 && scope.tracers.length > 0)
      throw new KeyError([...path, copied[0]], 'outflow for a single variable does not go with tracers');
    const known = new Map(copied.map((name) => [name, variable(insideName(name))]));
    const own = stateExpressions(amounts, path, scope, allowed, inherit, known);
    const state = scope.stateNames.map((name) => {
      const expression = own.get(name) ?? inherit(name);
      if (!expression) throw new KeyError(path, `the state has no ${name}`);
      return [name, forKernel(name, expression)] as const;
    });
    for (const [name, expression] of own) {
      const before = earlier.get(name);
      if (!condition) earlier.set(name, () => expression);
      else if (before) earlier.set(name, () => apply(CHOICE, [condition, expression, before()]));
    }
    return { rule: { kind: 'state', state: Object.fromEntries(state), ...where }, path, buildsOn };
  });
}

export function becomesPeriodic(rules: readonly BoundaryRule[]): boolean {
  return rules.some(({ kind, where }) => kind === 'periodic' && where);
}

function checkOrder(placed: readonly PlacedRule[]): void {
  placed.forEach(({ rule, path, buildsOn }, index) => {
    const isSwitch =
      index > 0 && index === placed.length - 1 && [...(rule.where?.variables ?? [])].join() === 't';
    if (rule.kind === 'periodic' && (rule.where || placed.length > 1) && !isSwitch) {
      throw new KeyError(path, 'periodic holds for a whole side, without "where" or other entries');
    }
    // A state may build on the states before it; nothing else has a use for what it covers.
    const hidden = placed.slice(0, index).some((before) => before.rule.kind !== 'state' || !buildsOn);
    if (!rule.where && hidden) {
      throw new KeyError(path, 'has no "where", so it hides the entries before it; put it first');
    }
  });
}

/** Returns the rules that apply somewhere at the start. */
function checkGhostCells(
  placed: readonly PlacedRule[],
  side: Side,
  path: KeyPath,
  scope: Scope,
  { grid, initial }: Start,
): Set<BoundaryRule> {
  const applied = new Set<BoundaryRule>();
  const rules = placed.map(({ rule }) => rule);
  const checks = scope.stateNames.map((name) => [name, valueCheck(scope, name)] as const);
  const { checkState } = scope;
  for (const [i, j] of ghostCells(grid, side, GHOSTS)) {
    const point = ghostPoint(grid, initial, i, j, 0);
    const place = (): string => `the ghost cell at ${describePoint(grid.dimensions, point)}`;
    const rule = ruleAt(rules, point);
    if (!rule) throw new KeyError(path, `no entry holds in ${place()}`);
    applied.add(rule);
    if (rule.kind === 'wall' && rule.noSlip)
      checkNoSlip(rule.noSlip, grid, point, placed[rules.indexOf(rule)].path);
    const isBesideSolid = Number.isNaN(point[insideName(scope.stateNames[0])]);
    if (rule.kind !== 'state' || (isBesideSolid && looksInside(rule))) continue;
    for (const [name, check] of checks) {
      const fault = check(rule.state[name].evaluate(point));
      if (fault) throw new KeyError([...placed[rules.indexOf(rule)].path, name], `${fault} in ${place()}`);
    }
    const fault = checkState?.((name) => rule.state[name]?.evaluate(point));
    if (fault) throw new KeyError(placed[rules.indexOf(rule)].path, `${fault} in ${place()}`);
  }
  return applied;
}

export function readBoundaries(section: Section, scope: Scope, start: Start): Problem['boundaries'] {
  const sides = sidesOf(start.grid);
  const { mesh } = start.grid;
  const absent = SIDES.find((side) => section[side] && !sides.includes(side));
  if (absent) {
    const reason = mesh
      ? 'the ends of a junction are left (upstream), bottom (the tributary) and right (downstream)'
      : 'a 1-D case has only a left and a right side';
    throw new KeyError(['boundary', absent], reason);
  }
  const pathOf = (side: Side): KeyPath => ['boundary', section[side] ? side : 'all'];
  const boundaries: Partial<Record<Side, BoundaryRule[]>> = {};
  for (const side of sides) {
    const entries = section[side] ?? section.all;
    if (!entries)
      throw new KeyError(['boundary', side], 'is missing; give wall, outflow, periodic or a state');
    const placed = readRules(entries, side, pathOf(side), scope);
    checkOrder(placed);
    const applied = checkGhostCells(placed, side, pathOf(side), scope, start);
    for (const { rule, path } of section[side] ? placed : []) {
      const mayApplyLater = placed.some((other) => other.rule.where?.variables.has('t'));
      if (!rule.where || applied.has(rule) || mayApplyLater) continue;
      scope.doubts.push(new KeyError([...path, 'where'], 'applies in no ghost cell of this side'));
    }
    boundaries[side] = placed.map(({ rule }) => rule);
  }
  const whenPeriodic = (side: Side): string | undefined => {
    const { kind, where } = boundaries[side]!.at(-1)!;
    return kind === 'periodic' ? (where?.toWgsl({ t: 't' }) ?? 'always') : undefined;
  };
  for (const side of sides.filter(whenPeriodic)) {
    const fault = mesh && seamFault(mesh, side, OPPOSITE[side]);
    if (fault) throw new KeyError(pathOf(side), fault);
  }
  const lone = sides.find(
    (side) => whenPeriodic(side) && whenPeriodic(side) !== whenPeriodic(OPPOSITE[side]),
  );
  if (lone) {
    throw new KeyError(
      pathOf(lone),
      `the ${lone} side is periodic, so the ${OPPOSITE[lone]} side must be too${becomesPeriodic(boundaries[lone]!) ? ', at the same times' : ''}`,
    );
  }
  return boundaries;
}
