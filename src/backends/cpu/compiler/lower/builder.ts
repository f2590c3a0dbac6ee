// Builds control flow, and keeps track of the node that each scalar of each variable holds on the way.

import type { Scalar } from '../check/types.ts';
import { type Block, type Body, costOf, isPure, type Loop, type Node, type Step, stepsOf } from '../ir.ts';
import { type OpenBody, Values } from './values.ts';

/** Up to this cost, computing every arm and selecting is cheaper than a branch that may be mispredicted. */
const SPECULATION_LIMIT = 32;

/** A `var` in one inlined call. Only its identity matters. */
export type Variable = object;
type Variables = Map<Variable, readonly Node[]>;

/** The end of a block, and what each exit brings to it. */
export interface Label {
  readonly block: Block;
  readonly arrivals: { readonly variables: Variables; readonly results: readonly Node[] }[];
}

export class Builder extends Values {
  variables: Variables = new Map();

  /** Builds a body of its own. Its values stay available until `forget` or `adopt`. */
  private nested(body: Body, build: () => void): OpenBody {
    const outer = this.open;
    const inner = (this.open = { body, keys: [], reachable: true });
    build();
    this.open = outer;
    return inner;
  }

  private forget(inner: OpenBody): void {
    for (const key of inner.keys) this.available.delete(key);
  }

  private adopt(inner: OpenBody, steps: readonly Step[]): void {
    for (const key of inner.keys) this.open.keys.push(key);
    for (const step of steps) this.body.steps.push(step);
  }

  /** Whether `build` gives a constant. Nothing that it does is kept. */
  foldsToConstant(build: () => Node): boolean {
    const before = new Map(this.variables);
    let constant = false;
    this.forget(this.nested({ steps: [] }, () => (constant = build().op === 'constant')));
    this.variables = before;
    return constant;
  }

  exit(label: Label, results: readonly Node[] = []): void {
    if (!this.reachable) return;
    this.body.end = { kind: 'exit', block: label.block, ordinal: label.arrivals.length };
    label.arrivals.push({ variables: new Map(this.variables), results });
    this.open.reachable = false;
  }

  /** `build` must leave by an exit. */
  branch(condition: Node, build: () => void): void {
    if (!this.reachable) return;
    if (condition.op === 'constant') {
      if (condition.value) build();
      return;
    }
    const before = new Map(this.variables);
    const body: Body = { steps: [] };
    this.forget(this.nested(body, build));
    this.body.steps.push({ kind: 'branch', condition, body });
    this.variables = before;
  }

  /** Builds a block and returns the results that its exits bring. Running off its end is an exit without any. */
  block(build: (label: Label) => void, resultTypes: readonly Scalar[] = []): Node[] {
    const nothing = (): Node[] => resultTypes.map((type) => this.constant(type, 0));
    if (!this.reachable) return nothing();
    const survivors = [...this.variables.keys()];
    const firstId = this.nodeCount;
    const block: Block = { kind: 'block', body: { steps: [] }, phis: [] };
    const label: Label = { block, arrivals: [] };
    const inner = this.nested(block.body, () => {
      build(label);
      if (this.reachable) this.exit(label, nothing());
    });
    const { arrivals } = label;
    if (arrivals.length === 0) {
      this.adopt(inner, block.body.steps);
      this.body.end = block.body.end;
      this.open.reachable = false;
      return nothing();
    }

    const merge = this.close(label, inner, firstId);
    this.variables = new Map(
      survivors.map((variable) => {
        const lists = arrivals.map((arrival) => arrival.variables.get(variable) ?? []);
        const unchanged =
          lists.every((list) => list === lists[0]) && lists[0].every(({ id }) => id < firstId);
        return [variable, unchanged ? lists[0] : lists[0].map((_, k) => merge(lists.map((list) => list[k])))];
      }),
    );
    return resultTypes.map((_, k) => merge(arrivals.map(({ results }) => results[k])));
  }

  /** Puts a finished block in place, and says how to make one value of those that arrive at its end. */
  private close({ block, arrivals }: Label, inner: OpenBody, firstId: number): (values: Node[]) => Node {
    const { steps, end } = block.body;
    if (arrivals.length === 1 && end?.kind === 'exit' && end.block === block) {
      this.adopt(inner, steps);
      return ([value]) => value;
    }
    const firstBranch = steps.findIndex((step) => step.kind === 'branch');
    const rest = { steps: steps.slice(Math.max(firstBranch, 0)), end };
    const exits = 1 + [...stepsOf(rest)].filter((step) => step.kind === 'branch').length;
    if (exits === arrivals.length && speculationCost(rest, block) <= SPECULATION_LIMIT) {
      this.adopt(inner, [...steps.slice(0, firstBranch), ...flatten(rest)]);
      return (values) => this.choose(rest, values);
    }
    this.forget(inner);
    this.body.steps.push(block);
    return (values) => {
      const [first] = values;
      // A value from inside needs a phi even if every exit agrees: lanes may leave a loop at different turns.
      if (values.every((value) => value === first) && (first.id < firstId || first.op === 'constant'))
        return first;
      const phi = this.create({ op: 'phi' }, first.type, values);
      block.phis.push(phi);
      return phi;
    };
  }

  /** Selects the value of the exit that the branches of a body lead to. */
  private choose(body: Body, values: readonly Node[]): Node {
    return body.steps.reduceRight<Node>(
      (later, step) =>
        step.kind === 'branch' ? this.select(step.condition, this.choose(step.body, values), later) : later,
      values[body.end?.kind === 'exit' ? body.end.ordinal : 0],
    );
  }

  /** Repeats what `build` makes until an exit leaves it. `build` is given the loop's phis. */
  loop(written: ReadonlySet<Variable>, build: (phis: readonly Node[]) => void): void {
    if (!this.reachable) return;
    const carried = [...this.variables]
      .filter(([variable]) => written.has(variable))
      .map(([variable, nodes]) => ({
        variable,
        phis: nodes.map((node) => this.create({ op: 'phi' }, node.type, [node])),
      }));
    for (const { variable, phis } of carried) this.variables.set(variable, phis);
    const loop: Loop = { kind: 'loop', body: { steps: [] }, phis: carried.flatMap(({ phis }) => phis) };
    const inner = this.nested(loop.body, () => {
      build(loop.phis);
      if (!this.reachable) return;
      this.body.end = { kind: 'repeat' };
      for (const { variable, phis } of carried) {
        this.variables.get(variable)?.forEach((next, k) => phis[k].args.push(next));
      }
    });
    this.forget(inner);
    this.body.steps.push(loop);
    this.open.reachable = false;
  }
}

/** The cost of running every arm of a body; infinite unless all are pure and exit to the block. */
function speculationCost(body: Body, block: Block): number {
  if (body.end?.kind !== 'exit' || body.end.block !== block) return Infinity;
  const cost = (step: Step): number => {
    if (step.kind === 'branch') return speculationCost(step.body, block);
    return step.kind === 'node' && isPure(step) ? costOf(step) : Infinity;
  };
  return body.steps.reduce((sum, step) => sum + cost(step), 0);
}

function flatten(body: Body): Step[] {
  return body.steps.flatMap((step) => (step.kind === 'branch' ? flatten(step.body) : [step]));
}
