// A Program is the whole of a numerical scheme as plain data: buffers, WGSL functions over them, and the
// order they run in. Schemes build programs; backends run them and know no physics.

export type Precision = 'f32' | 'f64';

/** In WGSL and in these types, `f32` stands for the working precision: a float64 backend widens it. */
export type ScalarType = 'f32' | 'i32' | 'u32' | 'atomic<u32>' | 'atomic<i32>';
export type ElementType = ScalarType | 'vec2f' | 'vec4f';

/** Array contents on the host: element after element, the components of each side by side. */
export type NumberArray = Float32Array | Float64Array | Int32Array | Uint32Array;
export type RecordValues = Record<string, number>;

export interface ArraySpec {
  readonly kind: 'array';
  readonly element: ElementType;
  readonly length: number;
  /** Zeros when absent. */
  readonly initial?: NumberArray;
}

/** A struct of named scalars. */
export interface RecordSpec {
  readonly kind: 'record';
  readonly fields: Readonly<Record<string, ScalarType>>;
  /** Zero for each field that is absent. */
  readonly initial?: Readonly<RecordValues>;
}

export type BufferSpec = ArraySpec | RecordSpec;

/** A piece of WGSL. `name` is what error messages call it; `text` keeps that file's line numbers. */
export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface Binding {
  readonly buffer: string;
  readonly access: 'read' | 'read_write';
}

/**
 * Combines the `vec4f` that every invocation returns, component by component, into element 0 of a `vec4f`
 * array that the pass does not bind. The result does not depend on the number of threads.
 */
export interface Reduction {
  readonly operation: 'max' | 'sum';
  readonly into: string;
}

/** The buffer that a reduction needs. */
export const REDUCED: ArraySpec = { kind: 'array', element: 'vec4f', length: 1 };

/**
 * Calls `fn entry(at: vec2i)` once for each `at` in [0, extent[0]) × [0, extent[1]), in any order, and
 * finishes before the next pass starts. Neighbours in `at.x` should touch neighbours in memory.
 *
 * The sources declare neither bindings nor an entry point: the backend adds one module-scope variable for
 * each key of `bindings`, and the loop or dispatch.
 */
export interface Pass {
  readonly label: string;
  readonly sources: readonly SourceFile[];
  readonly entry: string;
  readonly extent: readonly [number, number];
  readonly bindings: Readonly<Record<string, Binding>>;
  readonly reduction?: Reduction;
}

export interface Program {
  readonly buffers: Readonly<Record<string, BufferSpec>>;
  /** Each schedule is a list of passes that the host can ask for by name, any number of times in a row. */
  readonly schedules: Readonly<Record<string, readonly Pass[]>>;
}

export function componentCount(element: ElementType): number {
  return element === 'vec4f' ? 4 : element === 'vec2f' ? 2 : 1;
}

/** How an element's components are stored, whether it is a vector, an atomic or neither. */
export function componentType(element: ElementType): 'f32' | 'i32' | 'u32' {
  return element.includes('u32') ? 'u32' : element.includes('i32') ? 'i32' : 'f32';
}

export function bytesOf(buffer: BufferSpec, precision: Precision): number {
  const bytesOfElement = (element: ElementType): number =>
    componentCount(element) * (precision === 'f64' && componentType(element) === 'f32' ? 8 : 4);
  return buffer.kind === 'array'
    ? buffer.length * bytesOfElement(buffer.element)
    : Object.values(buffer.fields).reduce((sum, field) => sum + bytesOfElement(field), 0);
}
