// Makes nodes: folds constants, shares common subexpressions, and lifts what no invocation changes into the
// prologue. Each rewrite of floating-point arithmetic here keeps every bit of the result.

import type { Precision } from '../../../../program/program.ts';
import { isFloat, type Scalar } from '../check/types.ts';
import { type Action, type Body, constantOf, isPure, type Node, type Operation } from '../ir.ts';
import { fold, represent } from './fold.ts';

const COMPARISONS: ReadonlySet<Operation> = new Set(['eq', 'ne', 'lt', 'le']);
const COMMUTATIVE: ReadonlySet<Operation> = new Set(['add', 'mul', 'and', 'or', 'xor', 'eq', 'ne']);

/** A body under construction, with the keys of the values that it has made available. */
export interface OpenBody {
  readonly body: Body;
  readonly keys: string[];
  /** False once every path has left. */
  reachable: boolean;
}

export class Values {
  readonly prologue: Body = { steps: [] };
  protected open: OpenBody = { body: { steps: [] }, keys: [], reachable: true };
  protected readonly available = new Map<string, Node>();
  private readonly invariant = new Set<Node>();
  private created = 0;

  constructor(readonly precision: Precision) {}

  get nodeCount(): number {
    return this.created;
  }

  get body(): Body {
    return this.open.body;
  }

  get reachable(): boolean {
    return this.open.reachable;
  }

  protected create(action: Action, type: Scalar, args: Node[]): Node {
    return { ...action, kind: 'node', id: this.created++, type, args };
  }

  emit(action: Action, type: Scalar, args: Node[]): Node {
    const key = `${identify(action)} ${type} ${args.map((arg) => arg.id).join()}`;
    const known = this.available.get(key);
    if (known) return known;
    const node = this.create(action, type, args);
    const pure = isPure(node);
    if (pure && node.op !== 'x' && node.op !== 'y' && args.every((arg) => this.invariant.has(arg))) {
      this.invariant.add(node);
      this.prologue.steps.push(node);
      this.available.set(key, node);
    } else if (this.reachable) {
      this.body.steps.push(node);
      if (pure) {
        this.available.set(key, node);
        this.open.keys.push(key);
      }
    }
    return node;
  }

  constant(type: Scalar, value: number): Node {
    return this.emit({ op: 'constant', value: represent(value, type, this.precision) }, type, []);
  }

  /** An operation whose type follows from its arguments. Numbers take the type of the first node. */
  op(op: Operation, first: Node, ...rest: (Node | number)[]): Node {
    const args = [
      first,
      ...rest.map((arg) => (typeof arg === 'number' ? this.constant(first.type, arg) : arg)),
    ];
    return this.typedOp(op, COMPARISONS.has(op) ? 'bool' : first.type, args);
  }

  select(condition: Node, ifTrue: Node, ifFalse: Node): Node {
    if (condition.op === 'constant') return condition.value ? ifTrue : ifFalse;
    if (ifTrue === ifFalse) return ifTrue;
    if (condition.op === 'not') return this.select(condition.args[0], ifFalse, ifTrue);
    if (ifTrue.type === 'bool') {
      if (constantOf(ifFalse) === 0) return this.op('and', condition, ifTrue);
      if (constantOf(ifTrue) === 1) return this.op('or', condition, ifFalse);
    }
    return this.emit({ op: 'select' }, ifTrue.type, [condition, ifTrue, ifFalse]);
  }

  convert(node: Node, type: Scalar): Node {
    if (node.type === type) return node;
    if (type === 'bool') return this.op('ne', node, 0);
    if (node.type === 'bool') return this.select(node, this.constant(type, 1), this.constant(type, 0));
    return this.typedOp('convert', type, [node]);
  }

  typedOp(op: Operation, type: Scalar, args: Node[]): Node {
    const values = args.map(constantOf).filter((value) => value !== undefined);
    const folded = values.length === args.length ? fold(op, values, args[0].type, type) : undefined;
    if (folded !== undefined) return this.constant(type, folded);
    if (COMMUTATIVE.has(op)) args.sort((a, b) => rank(a) - rank(b));
    return this.simplify(op, args) ?? this.emit({ op }, type, args);
  }

  private simplify(op: Operation, [a, b]: Node[]): Node | undefined {
    if ((op === 'neg' || op === 'not') && a.op === op) return a.args[0];
    if (op === 'abs' && (a.op === 'neg' || a.op === 'abs')) return this.op('abs', a.args[0]);
    if (op === 'add' && a.op === 'neg') return this.op('sub', b, a.args[0]);
    if ((op === 'add' || op === 'sub') && b.op === 'neg')
      return this.op(op === 'add' ? 'sub' : 'add', a, b.args[0]);
    const value = b && constantOf(b);
    if (value === undefined) return undefined;
    if (a.type === 'bool' && (op === 'and' || op === 'or')) return Boolean(value) === (op === 'and') ? a : b;
    if ((op === 'mul' || op === 'div') && value === 1) return a;
    if (op === 'sub' && Object.is(value, 0)) return a;
    if (!isFloat(a.type)) return value !== 0 ? undefined : op === 'add' ? a : op === 'mul' ? b : undefined;
    if (op === 'mul' && value === -1) return this.op('neg', a);
    const exponent = Math.round(Math.log2(Math.abs(value)));
    const hasExactInverse = Math.abs(exponent) < 100 && Math.abs(value) === 2 ** exponent;
    return op === 'div' && hasExactInverse ? this.op('mul', a, 1 / value) : undefined;
  }
}

/** Orders the operands of a commutative operation, constants last. */
const rank = (node: Node): number => (node.op === 'constant' ? Number.MAX_SAFE_INTEGER : node.id);

function identify(action: Action): string {
  if (action.op === 'constant') return Object.is(action.value, -0) ? '-0' : String(action.value);
  return `${action.op} ${'buffer' in action ? action.buffer.index : ''} ${'slot' in action ? action.slot : ''}`;
}
