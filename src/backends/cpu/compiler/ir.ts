// The form between lowering and encoding: the work of one invocation as scalar operations in static single
// assignment, inside structured control flow. It knows nothing of lanes.

import type { Scalar } from './check/types.ts';

/** Left to JavaScript's `Math`, lane by lane. */
const HOST_FUNCTIONS = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
] as const;
export type HostFunction = (typeof HOST_FUNCTIONS)[number];
export const isHostFunction = (name: string): name is HostFunction =>
  HOST_FUNCTIONS.some((host) => host === name);

type Comparison = 'eq' | 'ne' | 'lt' | 'le';

/** Operations that depend on their arguments alone, and cannot trap. */
export type Operation =
  | ('add' | 'sub' | 'mul' | 'div' | 'rem' | 'neg' | 'abs' | 'min' | 'max' | 'sqrt')
  | ('floor' | 'ceil' | 'trunc' | 'round')
  | ('and' | 'or' | 'xor' | 'not' | 'shl' | 'shr' | 'popcnt' | 'clz' | 'ctz')
  | Comparison
  /** (condition, if true, if false) */
  | 'select'
  | ('convert' | 'bitcast')
  /** The parts of a positive normal float, mantissa × 2^exponent, and 2^n for a whole n in the normal range. */
  | ('exponent' | 'mantissa' | 'powerOfTwo')
  | HostFunction;

export type AtomicOperation =
  'Add' | 'Sub' | 'Min' | 'Max' | 'And' | 'Or' | 'Xor' | 'Exchange' | 'CompareExchangeWeak';

/** A buffer as a kernel sees it. The components of an array's elements and the fields of a record are its slots. */
export interface Buffer {
  readonly index: number;
  readonly kind: 'array' | 'record';
  readonly writable: boolean;
}

/** In an array, the first argument of each access says which element. */
export type Action =
  | { readonly op: Operation }
  | { readonly op: 'constant'; readonly value: number }
  | { readonly op: 'x' | 'y' }
  /** A value that depends on the path taken: an argument for each exit of a block, or a loop's first and next. */
  | { readonly op: 'phi' }
  | { readonly op: 'length'; readonly buffer: Buffer }
  /** Turns an index into a place in the buffer that is safe to load from. */
  | { readonly op: 'locate'; readonly buffer: Buffer }
  | { readonly op: 'load'; readonly buffer: Buffer; readonly slot: number }
  /** Its last arguments go to consecutive slots from `slot`. */
  | { readonly op: 'store'; readonly buffer: Buffer; readonly slot: number }
  | {
      readonly op: 'atomic';
      readonly buffer: Buffer;
      readonly slot: number;
      readonly operation: AtomicOperation;
    }
  /** Reads and writes the invocation's own memory, at `slot` plus the first argument. */
  | { readonly op: 'peek' | 'poke'; readonly slot: number };

export type Node = Action & {
  readonly kind: 'node';
  /** Rises in the order of creation. */
  readonly id: number;
  readonly type: Scalar;
  readonly args: Node[];
};

/** Runs its body, which leaves by an exit: to this block's end, where the phis take their values, or further out. */
export interface Block {
  readonly kind: 'block';
  readonly body: Body;
  readonly phis: Node[];
}

/** Runs its body again each time that ends in `repeat`. */
export interface Loop {
  readonly kind: 'loop';
  readonly body: Body;
  readonly phis: readonly Node[];
}

/** Runs its body, which leaves by an exit, if the condition holds. */
export interface Branch {
  readonly kind: 'branch';
  readonly condition: Node;
  readonly body: Body;
}

/** Each phi of the block takes its argument number `ordinal`. */
export interface Exit {
  readonly kind: 'exit';
  readonly block: Block;
  readonly ordinal: number;
}

export type Construct = Block | Loop | Branch;
export type Step = Node | Construct;

export interface Body {
  steps: Step[];
  /** Absent where the last step never finishes by itself. */
  end?: Exit | { readonly kind: 'repeat' };
}

export interface Kernel {
  /** Values that are the same for every invocation, computed ahead of them all. */
  readonly prologue: Body;
  readonly body: Body;
  readonly results: readonly Node[];
  /** The number of scalars of its own memory that an invocation needs. */
  readonly scratchSlots: number;
}

export const hasEffect = (node: Node): boolean =>
  node.op === 'store' || node.op === 'atomic' || node.op === 'poke';

/** True if the node may be computed earlier, later, twice or when it is not needed. */
export function isPure(node: Node): boolean {
  if (node.op === 'load') return !node.buffer.writable;
  return !hasEffect(node) && node.op !== 'peek' && node.op !== 'phi';
}

export const constantOf = (node: Node): number | undefined =>
  node.op === 'constant' ? node.value : undefined;

/** A rough count of machine instructions. */
export function costOf(node: Node): number {
  if (isHostFunction(node.op)) return 200;
  // SIMD cannot divide integers, so that goes lane by lane.
  if ((node.op === 'div' || node.op === 'rem') && node.type !== 'f32') return 40;
  if (node.op === 'div' || node.op === 'rem' || node.op === 'sqrt') return 8;
  return node.op === 'select' || node.op === 'load' || node.op === 'store' ? 3 : 1;
}

/** Every step of a body, nested ones too. */
export function* stepsOf(body: Body): Generator<Step> {
  for (const step of body.steps) {
    yield step;
    if (step.kind !== 'node') yield* stepsOf(step.body);
  }
}

/** The given nodes and all that they depend on. */
export function dependencies(roots: readonly Node[]): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const arg of node.args) found.add(arg);
  return found;
}
