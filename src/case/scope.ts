// The names that a case's formulas may use. Parameters are worked out on demand, so their order is free.

import { brief } from '../common/describe.ts';
import { InputError } from '../common/errors.ts';
import type { Axis } from '../common/grid.ts';
import { atKey, KeyError, type KeyPath } from '../problem/key-error.ts';
import {
  isHidden,
  type Parameters,
  type System,
  type Variable,
  visibleVariables,
} from '../problem/system.ts';
import { constant, type Expression, variable, variablesOf } from './formula/expression.ts';
import { CELL, noise } from './formula/noise.ts';
import { FUNCTION_NAMES, parseFormula, type Vocabulary } from './formula/parse.ts';
import { isName, tokenize, WORD_OPERATORS } from './formula/tokens.ts';
import { LIMITS } from './limits.ts';
import type { Amount, CaseData } from './schema.ts';
import { findName, quote, RANDOM_VARIABLE, renameKeys, unknownName } from './text/names.ts';

const BUILT_IN_NAMES = ['x', 'y', 't', 'dx', 'dy', 'pi'];
/** Keys of a state, and arrays of a frame, that a variable or a tracer would be mistaken for. */
const RESERVED_FOR_STATES = ['where', 'file', 'kind', 'steady', 'solid'];

function checkNewName(name: string, taken: readonly string[]): string {
  if (!isName(name)) {
    throw new InputError(`${quote(name)} is not a name: use letters, digits and _, and start with a letter`);
  }
  const isBuiltIn =
    [...BUILT_IN_NAMES, ...FUNCTION_NAMES, ...taken].includes(name) || name in Object.prototype;
  if (isBuiltIn || findName(name, WORD_OPERATORS)) {
    throw new InputError(`the name ${quote(name)} already has a meaning; choose another`);
  }
  return name;
}

export function checkVariableNames(names: readonly string[], path: KeyPath, taken: readonly string[]): void {
  names.forEach((name, index) => {
    const others = [...taken, ...RESERVED_FOR_STATES, ...BUILT_IN_NAMES, ...names.slice(0, index)];
    // States and data files ignore capitals, so a variable must differ by more.
    atKey([...path, index], () => checkNewName(findName(name, others) ?? name, others));
  });
}

function checkTracers(tracers: readonly string[], system: System): void {
  const variables = [...system.primitive, ...system.conserved].map(({ name }) => name);
  const taken = [...variables, ...Object.keys(system.derived), ...Object.keys(system.parameters)];
  checkVariableNames(tracers, ['tracers'], taken);
}

export class Scope implements Vocabulary {
  readonly dimensions: 1 | 2;
  readonly axes: readonly Axis[];
  /** The primitive variables that a case of these dimensions shows. */
  readonly primitive: readonly Variable[];
  readonly tracers: readonly string[];
  /** The primitive variables, then the tracers. */
  readonly stateNames: readonly string[];
  /** The values of those that a case need not give. */
  readonly defaults: ReadonlyMap<string, number>;
  /** Every parameter as written, the system's defaults included. */
  readonly definitions: ReadonlyMap<string, Amount>;
  /** The parameters that a formula has asked for so far, and `seed` once one has called noise. */
  readonly used = new Set<string>();
  /** What has no effect on this grid, but may have on another. */
  readonly doubts: KeyError[] = [];
  private readonly systemParameters: readonly string[];
  private readonly meanings = new Map<string, Expression>();
  private readonly pending: string[] = [];

  constructor(
    private readonly data: CaseData,
    readonly system: System,
  ) {
    this.dimensions = data.domain.y ? 2 : 1;
    if (system.dimensions && system.dimensions !== this.dimensions) {
      const reason = `the ${system.name} system is ${system.dimensions}-D, so its domain has ${data.domain.y ? 'no' : 'a'} y`;
      throw new KeyError(['domain'], reason);
    }
    this.axes = data.domain.y ? ['x', 'y'] : ['x'];
    this.primitive = visibleVariables(system.primitive, this.dimensions);
    checkTracers(data.tracers, system);
    this.tracers = data.tracers;
    this.stateNames = [...this.primitive.map(({ name }) => name), ...data.tracers];
    this.defaults = new Map([
      ...this.primitive.flatMap(({ name, default: value }) =>
        value === undefined ? [] : [[name, value] as const],
      ),
      ...data.tracers.map((name) => [name, 0] as const),
    ]);
    this.systemParameters = Object.keys(system.parameters);
    if (Object.keys(data.parameters).length > LIMITS.parameters + this.systemParameters.length) {
      throw new KeyError(
        ['parameters'],
        `a case may have ${LIMITS.parameters} parameters of its own at most`,
      );
    }
    const given = renameKeys(
      data.parameters,
      ['parameters'],
      (name) => findName(name, this.systemParameters) ?? checkNewName(name, this.stateNames),
    );
    const defaults = Object.entries(system.parameters).map(([name, spec]) => [name, spec.default] as const);
    this.definitions = new Map<string, Amount>([...defaults, ...given]);
  }

  lookUp(typed: string): Expression {
    // T is far more often a temperature than the time, and a case's own names may differ by capitals alone.
    const forgiving = [
      ...this.axes,
      ...this.axes.map((axis) => `d${axis}`),
      'pi',
      ...this.stateNames,
      ...this.systemParameters,
    ];
    const name = typed === 't' || this.definitions.has(typed) ? typed : findName(typed, forgiving);
    if (name === undefined)
      throw this.unknown('name', typed, [...forgiving, 't', ...this.definitions.keys()]);
    if (name === 'pi') return constant(Math.PI);
    if (name === 'dx' || name === 'dy')
      return this.once(name, () => this.cellSize(name === 'dx' ? 'x' : 'y'));
    if (!this.definitions.has(name)) return variable(name);
    this.used.add(name);
    return this.once(name, () => this.parse(this.definitions.get(name)!, ['parameters', name]));
  }

  /** Whether any of these formulas uses dx or dy, itself or through parameters. They must have been read before. */
  usesCellSize(amounts: readonly unknown[], seen = new Set<string>()): boolean {
    const tokens = amounts.flatMap((amount) => (typeof amount === 'string' ? tokenize(amount) : []));
    return tokens.some(({ kind, text }) => {
      if (kind !== 'name' || seen.has(text)) return false;
      seen.add(text);
      const definition = this.definitions.get(text);
      return definition === undefined
        ? !!findName(text, ['dx', 'dy'])
        : this.usesCellSize([definition], seen);
    });
  }

  noise(stream: Expression): Expression {
    this.used.add('seed');
    return noise(this.data.seed ?? 0, stream);
  }

  /** The error for a name that is not among the valid ones, which in 1-D may be for want of a y axis. */
  unknown(what: string, typed: string, valid: readonly string[]): InputError {
    const { primitive, conserved } = this.system;
    const alongY = [...primitive, ...conserved].filter((spec) => isHidden(spec, 1)).map(({ name }) => name);
    if (this.dimensions === 1 && findName(typed, ['y', 'dy', ...alongY])) {
      return new InputError(`"${typed}" has no meaning in 1-D; a 2-D case has a y in its domain`);
    }
    if (what === 'name' && typed === RANDOM_VARIABLE && this.dimensions === 1) {
      const advice = 'give it a value under "parameters", or choose a scheme.method that takes it as random';
      return new InputError(`unknown name "${typed}": ${advice}`);
    }
    if (findName(typed, ['nan', 'inf', 'infinity']))
      return new InputError(`must be a finite number, not ${typed}`);
    if (findName(typed, FUNCTION_NAMES)) return new InputError(`${typed} is a function; write ${typed}(…)`);
    return unknownName(what, typed, [...new Set(valid)]);
  }

  /** A formula that may depend on the `allowed` variables and no others. */
  expression(amount: Amount, path: KeyPath, allowed: readonly string[]): Expression {
    const expression = this.parse(amount, path);
    const stray = [...variablesOf(expression)].find((name) => !allowed.includes(name));
    if (stray === undefined) return expression;
    if (stray === CELL) throw new KeyError(path, 'noise() can be used in "initial" and "solids" only');
    const rule = allowed.length > 0 ? 'cannot depend' : 'must be a constant, but depends';
    throw new KeyError(path, `${rule} on ${stray}`);
  }

  condition(text: string, path: KeyPath, allowed: readonly string[]): Expression {
    const expression = this.expression(text, path, allowed);
    if (expression.isCondition) return expression;
    throw new KeyError(path, `must be a condition such as x < 1, but ${quote(text)} is a number`);
  }

  number(amount: Amount, path: KeyPath): number {
    return (this.expression(amount, path, []) as Expression & { kind: 'constant' }).value;
  }

  interval(axis: Axis): [number, number] {
    const [low, high] = this.data.domain[axis]!.map((end, index) =>
      this.number(end, ['domain', axis, index]),
    );
    if (high > low && Number.isFinite(high - low)) return [low, high];
    throw new KeyError(['domain', axis], `must run from a lower to a higher end, not from ${low} to ${high}`);
  }

  /** One count for each axis. */
  cellCounts(cells: CaseData['cells'], path: KeyPath): number[] {
    const amounts = [cells].flat();
    if (amounts.length !== this.dimensions) {
      const form =
        this.dimensions === 1
          ? 'one count, such as 400'
          : 'two counts, such as [480, 120] or --cells 480x120';
      throw new KeyError(path, `the domain is ${this.dimensions}-D, so it needs ${form}`);
    }
    return amounts.map((amount, index) => {
      const at = Array.isArray(cells) ? [...path, index] : path;
      const count = this.number(amount, at);
      // A formula such as 0.3/0.1 misses its whole number by a rounding.
      const whole = Math.round(count);
      if (whole >= 1 && Math.abs(count - whole) <= 1e-12 * whole) return whole;
      throw new KeyError(at, `must be a positive whole number, not ${count}`);
    });
  }

  /** The system's parameters, checked. */
  parameters(): Parameters {
    const entries = Object.entries(this.system.parameters).map(([name, { check, along, default: usual }]) => {
      const path = ['parameters', name];
      const value = this.number(name, path);
      const idle = along === 'y' && this.dimensions === 1 && value !== usual;
      const fault = idle ? 'has no meaning in 1-D' : check?.(value);
      if (fault) throw new KeyError(path, `${fault}, but is ${brief(value)}`);
      return [name, value] as const;
    });
    return Object.fromEntries(entries);
  }

  /** The system's test of a whole state, if it has one, for a state that is given variable by variable. */
  get checkState(): ((valueOf: (name: string) => number | undefined) => string | undefined) | undefined {
    const { system } = this;
    if (!system.checkState) return undefined;
    const parameters = this.parameters();
    return (valueOf) =>
      system.checkState!(
        system.primitive.map(({ name }) => valueOf(name) ?? 0),
        parameters,
      );
  }

  private cellSize(axis: Axis): Expression {
    const [low, high] = this.interval(axis);
    const count = this.cellCounts(this.data.cells, ['cells'])[this.axes.indexOf(axis)];
    return constant((high - low) / count);
  }

  private parse(amount: Amount, path: KeyPath): Expression {
    return typeof amount === 'number' ? constant(amount) : atKey(path, () => parseFormula(amount, this));
  }

  private once(name: string, work: () => Expression): Expression {
    const known = this.meanings.get(name);
    if (known) return known;
    if (this.pending.includes(name)) throw circular(this.pending, name);
    this.pending.push(name);
    const meaning = work();
    this.pending.pop();
    this.meanings.set(name, meaning);
    return meaning;
  }
}

export function circular(pending: readonly string[], name: string): InputError {
  const circle = [...pending.slice(pending.indexOf(name)), name].join(' → ');
  return new InputError(`${name} is defined in terms of itself: ${circle}`);
}
