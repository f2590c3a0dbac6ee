// Step 3: typed tree to scalar operations. Every call is inlined and every value taken apart.

import type { Precision } from '../../../../program/program.ts';
import { type Expression, isPrivate, type Loop, type Statement, type TypedFunction } from '../check/tree.ts';
import { scalarsOf } from '../check/types.ts';
import { constantOf, type Kernel, type Node } from '../ir.ts';
import { Builder, type Label, type Variable } from './builder.ts';
import { ExpressionLowering } from './expressions.ts';
import { type Place, Places, whole } from './places.ts';
import { Plan, Replan } from './plan.ts';

/** A loop stays a loop if it has more turns than this, or would unroll into more nodes than this. */
const UNROLL_LIMIT = { turns: 64, nodes: 8000 };

/** Where `return`, `break` and `continue` go. */
type Targets = Readonly<Record<'return' | 'break' | 'continue', Label>>;

class CallLowering extends ExpressionLowering {
  constructor(
    builder: Builder,
    places: Places,
    private readonly plan: Plan,
  ) {
    super(builder, places);
  }

  inline(callee: TypedFunction, args: readonly Place[]): Node[] {
    const call = new CallLowering(this.builder, this.places, this.plan);
    for (const [declared, place] of this.names) if (isPrivate(declared)) call.names.set(declared, place);
    callee.parameters.forEach((parameter, k) => call.names.set(parameter, args[k]));
    return this.builder.block(
      (label) => call.statements(callee.body, { return: label, break: label, continue: label }),
      scalarsOf(callee.result),
    );
  }

  private statements(list: readonly Statement[], targets: Targets): void {
    for (const statement of list) if (this.builder.reachable) this.statement(statement, targets);
  }

  private statement(statement: Statement, targets: Targets): void {
    const { builder, places } = this;
    switch (statement.kind) {
      case 'declare': {
        const { declared, value } = statement;
        this.names.set(
          declared,
          declared.kind === 'var' ? places.declare(declared, this.value(value)) : this.capture(value),
        );
        return;
      }
      case 'assign':
        return places.write(this.place(statement.target), this.value(statement.value));
      case 'evaluate':
        this.capture(statement.value);
        return;
      case 'if': {
        const condition = this.scalar(statement.condition);
        builder.block((end) => {
          this.arm(condition, statement.then, targets, end);
          this.statements(statement.otherwise, targets);
        });
        return;
      }
      case 'switch': {
        const selector = this.scalar(statement.selector);
        builder.block((end) => {
          const inside = { ...targets, break: end };
          for (const { selectors, body } of statement.clauses) {
            const matches = selectors.map((value) => builder.op('eq', selector, this.scalar(value)));
            this.arm(
              matches.reduce((a, b) => builder.op('or', a, b)),
              body,
              inside,
              end,
            );
          }
          this.statements(statement.otherwise, inside);
        });
        return;
      }
      case 'loop':
        builder.block((end) => this.loop(statement, { ...targets, break: end }));
        return;
      case 'break':
      case 'continue':
        return builder.exit(targets[statement.kind]);
      case 'return':
        return builder.exit(targets.return, statement.value && this.value(statement.value));
    }
  }

  private arm(condition: Node, body: readonly Statement[], targets: Targets, end: Label): void {
    this.builder.branch(condition, () => {
      this.statements(body, targets);
      this.builder.exit(end);
    });
  }

  private loop(loop: Loop, targets: Targets): void {
    const { builder, plan } = this;
    if (plan.unrolls(loop) && this.hasConstantCondition(loop)) {
      const firstId = builder.nodeCount;
      for (let turns = 0; builder.reachable; turns++) {
        if (turns > UNROLL_LIMIT.turns || builder.nodeCount - firstId > UNROLL_LIMIT.nodes)
          plan.stopUnrolling(loop);
        this.turn(loop, targets);
      }
      return;
    }
    const written = new Set<Variable>([...loop.written].flatMap((name) => this.names.get(name)?.root ?? []));
    builder.loop(written, (phis) => {
      plan.noteLoop(loop, phis);
      const condition = this.turn(loop, targets);
      // Unrolling the loops around this one may make its bounds constant.
      if (plan.unrolls(loop) && condition) plan.preferConstant(condition);
    });
  }

  private hasConstantCondition({ condition }: Loop): boolean {
    return !condition || this.builder.foldsToConstant(() => this.scalar(condition));
  }

  /** One turn of a loop. Returns its condition. */
  private turn(loop: Loop, targets: Targets): Node | undefined {
    const { builder } = this;
    const condition = loop.condition && this.scalar(loop.condition);
    if (condition) builder.branch(builder.op('not', condition), () => builder.exit(targets.break));
    this.statements(loop.head, targets);
    builder.block((end) => this.statements(loop.tail, { ...targets, continue: end }));
    this.statements(loop.continuing, targets);
    return condition;
  }
}

function lowerOnce(entry: TypedFunction, precision: Precision, plan: Plan): Kernel {
  plan.beginRound();
  const builder = new Builder(precision);
  const places = new Places(builder, plan);
  const nodes = [builder.emit({ op: 'x' }, 'i32', []), builder.emit({ op: 'y' }, 'i32', [])];
  const at = whole({ kind: 'value', nodes }, entry.parameters[0].type);
  const results = new CallLowering(builder, places, plan).inline(entry, [at]);
  return { prologue: builder.prologue, body: builder.body, results, scratchSlots: places.scratchSlots };
}

export function lower(entry: TypedFunction, precision: Precision): Kernel {
  const plan = new Plan();
  for (;;) {
    try {
      const kernel = lowerOnce(entry, precision, plan);
      if (!plan.revise()) return kernel;
    } catch (error) {
      if (!(error instanceof Replan)) throw error;
    }
  }
}

export function evaluateConstant(expression: Expression, precision: Precision): number {
  const [builder, plan] = [new Builder(precision), new Plan()];
  const value = constantOf(new CallLowering(builder, new Places(builder, plan), plan).scalar(expression));
  if (value === undefined) throw new Error('A const-expression did not fold.');
  return value;
}
