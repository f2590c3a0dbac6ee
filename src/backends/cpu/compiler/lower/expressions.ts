// Expressions as lists of scalar nodes.

import { type Declared, type Expression, isReference, type TypedFunction } from '../check/tree.ts';
import { isFloat, type Scalar, scalarsOf, sizeOf } from '../check/types.ts';
import type { AtomicOperation, Buffer, Node } from '../ir.ts';
import { SourceError, unsupported } from '../parse.ts';
import { BINARY_OPERATORS, builtinRule, type Operand, UNARY_OPERATORS } from './arithmetic.ts';
import type { Builder } from './builder.ts';
import { type Place, type Places, whole } from './places.ts';

type Of<Kind> = Expression & { kind: Kind };

/** Lowers the expressions of one inlined call. */
export abstract class ExpressionLowering {
  /** Where each name's value is. For a pointer, where it points. */
  protected readonly names = new Map<Declared, Place>();

  constructor(
    protected readonly builder: Builder,
    protected readonly places: Places,
  ) {}

  protected abstract inline(callee: TypedFunction, args: readonly Place[]): Node[];

  /** What a `let` or a parameter holds: the value as it is now, or the place that a pointer points to. */
  protected capture(expression: Expression): Place {
    if (expression.type.kind === 'pointer') return this.place(expression);
    return whole({ kind: 'value', nodes: this.value(expression) }, expression.type);
  }

  protected place(expression: Expression): Place {
    switch (expression.kind) {
      case 'name':
        return this.named(expression.declared);
      case 'member': {
        const base = this.place(expression.base);
        return { ...base, type: expression.type, offset: base.offset + expression.offset };
      }
      case 'index':
        return this.places.element(this.place(expression.base), this.scalar(expression.index));
      case 'address':
      case 'dereference':
        return this.place(expression.operand);
      default:
        return this.capture(expression);
    }
  }

  private named(declared: Declared): Place {
    const known = this.names.get(declared);
    if (known) return known;
    if (declared.kind === 'const') return this.capture(declared.value);
    if (declared.kind !== 'binding') throw new Error('A name was used before its declaration.');
    const { index, writable, type } = declared;
    const buffer: Buffer = { index, writable, kind: type.kind === 'buffer' ? 'array' : 'record' };
    return whole({ kind: 'buffer', buffer }, type);
  }

  scalar(expression: Expression): Node {
    return this.value(expression)[0];
  }

  protected value(expression: Expression): Node[] {
    if (isReference(expression) && ['buffer', 'atomic'].includes(expression.type.kind)) {
      throw new SourceError(expression, 'an atomic or a whole buffer cannot be used as a value');
    }
    const nodes = this.compute(expression);
    if (expression.constant && nodes.some((node) => node.op === 'constant' && !Number.isFinite(node.value))) {
      throw new SourceError(expression, 'this constant is not a finite number');
    }
    return nodes;
  }

  private compute(expression: Expression): Node[] {
    const { builder } = this;
    switch (expression.kind) {
      case 'literal':
        return [builder.constant(scalarsOf(expression.type)[0], expression.value)];
      case 'name':
      case 'member':
      case 'index':
      case 'address':
      case 'dereference':
        return expression.type.kind === 'pointer' ? [] : this.places.read(this.place(expression));
      case 'swizzle': {
        const nodes = this.value(expression.base);
        return expression.components.map((component) => nodes[component]);
      }
      case 'convert': {
        const [type] = scalarsOf(expression.type);
        return this.value(expression.operand).map((node) => this.convert(node, type, expression));
      }
      case 'unary':
        return UNARY_OPERATORS[expression.operator](builder, this.operand(expression.operand));
      case 'binary': {
        const { operator, left, right } = expression;
        if (operator === '&&' || operator === '||') return this.shortCircuit(expression);
        return BINARY_OPERATORS[operator](builder, this.operand(left), this.operand(right));
      }
      case 'construct': {
        const nodes = expression.args.flatMap((arg) => this.value(arg));
        if (nodes.length === 0) return scalarsOf(expression.type).map((type) => builder.constant(type, 0));
        return nodes.length === 1 ? Array<Node>(sizeOf(expression.type)).fill(nodes[0]) : nodes;
      }
      case 'builtin':
        return this.builtin(expression);
      case 'call':
        return this.inline(
          expression.callee,
          expression.args.map((arg) => this.capture(arg)),
        );
    }
  }

  private operand(expression: Expression): Operand {
    return { nodes: this.value(expression), type: expression.type };
  }

  private convert(node: Node, type: Scalar, where: Expression): Node {
    const converted = this.builder.convert(node, type);
    if (node.op === 'constant' && converted.op === 'constant' && node.type === 'abstract-int') {
      const wraps = (type === 'i32' || type === 'u32') && converted.value !== node.value;
      if (wraps) throw new SourceError(where, `${node.value} does not fit in ${type}`);
    }
    return converted;
  }

  private shortCircuit({ operator, left, right }: Of<'binary'>): Node[] {
    const { builder } = this;
    const first = this.scalar(left);
    return builder.block(
      (label) => {
        const undecided = operator === '&&' ? first : builder.op('not', first);
        builder.branch(undecided, () => builder.exit(label, this.value(right)));
        builder.exit(label, [builder.constant('bool', Number(operator === '||'))]);
      },
      ['bool'],
    );
  }

  private builtin(expression: Of<'builtin'>): Node[] {
    const { builder } = this;
    const { name, args } = expression;
    if (args[0].type.kind === 'pointer') return this.bufferBuiltin(expression);
    if (name !== 'bitcast') return builtinRule(name)(builder, ...args.map((arg) => this.operand(arg)));
    const [type] = scalarsOf(expression.type);
    return this.value(args[0]).map((node) => {
      if (isFloat(node.type) === isFloat(type)) return builder.convert(node, type);
      if (builder.precision === 'f64') throw unsupported(expression, 'bitcast to or from a float in f64');
      return builder.typedOp('bitcast', type, [node]);
    });
  }

  private bufferBuiltin({ name, args: [pointer, ...rest] }: Of<'builtin'>): Node[] {
    const { builder, places } = this;
    const place = this.place(pointer);
    if (place.root.kind !== 'buffer') throw new SourceError(pointer, `${name} needs a binding`);
    const { buffer, element } = place.root;
    if (name === 'arrayLength') return [builder.emit({ op: 'length', buffer }, 'u32', [])];
    if (name === 'atomicLoad') return places.read(place);
    const operands = rest.map((arg) => this.scalar(arg));
    if (name === 'atomicStore') {
      places.write(place, operands);
      return [];
    }
    const operation = name.slice('atomic'.length) as AtomicOperation;
    const action = { op: 'atomic', buffer, slot: place.offset, operation } as const;
    const old = builder.emit(action, operands[0].type, element ? [element, ...operands] : operands);
    return operation === 'CompareExchangeWeak' ? [old, builder.op('eq', old, operands[0])] : [old];
  }
}
