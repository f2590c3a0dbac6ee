// The formulas of a law, parsed and counted. What depends on the data is in checks.ts and sides.ts.

import type { Axis } from '../../common/grid.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { Formula } from '../../problem/problem.ts';
import type { Expression } from '../formula/expression.ts';
import { formulaOf } from '../formula/formula.ts';
import type { Amount } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { entriesOf } from '../sections/states.ts';
import { quote, requireName } from '../text/names.ts';
import type { LawData } from './schema.ts';

/** One formula of a law, with its key. */
export interface Term extends Formula {
  readonly expression: Expression;
  readonly path: KeyPath;
}

export interface Wave {
  readonly speed: Term;
  readonly vector: readonly Term[];
  readonly path: KeyPath;
}

/** What a law says of one axis. */
export interface Direction {
  readonly axis: Axis;
  readonly flux: readonly Term[];
  readonly speeds: readonly [slowest: Term, fastest: Term];
  readonly waves?: readonly Wave[];
  /** For each variable, −1 if a wall reverses it, and else 1. */
  readonly wallSigns?: readonly number[];
}

export interface Law {
  readonly variables: readonly string[];
  readonly directions: readonly Direction[];
  readonly source?: readonly Term[];
  readonly positive: readonly (Term & { readonly title: string })[];
}

export function isVariable({ expression }: Term, name: string): boolean {
  return expression.kind === 'variable' && expression.name === name;
}

export function dependsOn(terms: readonly Formula[], ...names: string[]): boolean {
  return terms.some(({ variables }) => names.some((name) => variables.has(name)));
}

function checkAxes(data: LawData, { axes }: Scope): void {
  for (const key of ['flux', 'speeds', 'eigenvectors', 'reverses'] as const) {
    if (data[key]?.y !== undefined && !axes.includes('y'))
      throw new KeyError(['system', key, 'y'], 'has no meaning in 1-D; a 2-D case has a y in its domain');
    const missing = key !== 'reverses' && data[key] && axes.find((axis) => data[key]![axis] === undefined);
    if (missing)
      throw new KeyError(['system', key, missing], `is missing, and the domain is ${axes.length}-D`);
  }
}

class LawReader {
  private readonly variables: readonly string[];

  constructor(
    private readonly data: LawData,
    private readonly scope: Scope,
  ) {
    this.variables = data.variables;
  }

  law(): Law {
    const { data, variables } = this;
    const positive = (data.positive ?? []).map((text, index) => {
      const term = this.term(text, ['system', 'positive', index], variables);
      if (term.variables.size > 0 && !term.expression.isCondition) return { ...term, title: text };
      throw new KeyError(term.path, `must be a variable, or a quantity made of them, not ${quote(text)}`);
    });
    return {
      variables,
      positive,
      directions: this.scope.axes.map((axis) => ({
        axis,
        flux: this.oneForEach(data.flux[axis]!, ['system', 'flux', axis]),
        speeds: this.speeds(axis),
        waves: this.waves(axis),
        wallSigns: this.wallSigns(axis, positive),
      })),
      source: data.source === undefined ? undefined : this.oneForEach(data.source, ['system', 'source']),
    };
  }

  private term(
    amount: Amount,
    path: KeyPath,
    allowed: readonly string[] = [...this.variables, ...this.scope.axes, 't'],
  ): Term {
    const expression = this.scope.expression(amount, path, allowed);
    return { ...formulaOf(expression), expression, path };
  }

  private terms(amounts: Amount | Amount[], path: KeyPath): Term[] {
    return entriesOf(amounts, path).map(({ entry, path: at }) => this.term(entry, at));
  }

  private requireCount(count: number, what: string, path: KeyPath): void {
    const { variables } = this;
    if (count === variables.length) return;
    const wanted = `${variables.length} (${variables.join(', ')})`;
    throw new KeyError(path, `needs one ${what} for each variable, so ${wanted}, but has ${count}`);
  }

  private oneForEach(amounts: Amount | Amount[], path: KeyPath): Term[] {
    this.requireCount([amounts].flat().length, 'formula', path);
    return this.terms(amounts, path);
  }

  private speeds(axis: Axis): Direction['speeds'] {
    const path = ['system', 'speeds', axis];
    const terms = this.terms(this.data.speeds[axis]!, path);
    if (terms.length === 2) return [terms[0], terms[1]];
    if (terms.length === 1 && this.variables.length === 1) return [terms[0], terms[0]];
    throw new KeyError(path, `needs two formulas, the slowest wave and the fastest, but has ${terms.length}`);
  }

  private waves(axis: Axis): Direction['waves'] {
    const waves = this.data.eigenvectors?.[axis];
    if (!waves) return undefined;
    this.requireCount(waves.length, 'wave', ['system', 'eigenvectors', axis]);
    return entriesOf(waves, ['system', 'eigenvectors', axis]).map(({ entry, path }) => ({
      speed: this.term(entry.speed, [...path, 'speed']),
      vector: this.oneForEach(entry.vector, [...path, 'vector']),
      path,
    }));
  }

  private wallSigns(axis: Axis, positive: readonly Term[]): Direction['wallSigns'] {
    const reversed = this.data.reverses?.[axis]?.map((typed, index) => {
      const path = ['system', 'reverses', axis, index];
      const name = atKey(path, () => requireName('variable', typed, this.variables));
      if (!positive.some((term) => isVariable(term, name))) return name;
      throw new KeyError(path, `${name} is positive, so a wall cannot reverse it`);
    });
    return reversed && this.variables.map((name) => (reversed.includes(name) ? -1 : 1));
  }
}

/** `scope` knows the law's variables. */
export function readLaw(data: LawData, scope: Scope): Law {
  checkAxes(data, scope);
  return new LawReader(data, scope).law();
}
