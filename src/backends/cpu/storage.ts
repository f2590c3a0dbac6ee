// Where a program's buffers lie in WebAssembly memory, and copying to and from the host's layout.

import { RunError } from '../../common/errors.ts';
import {
  type BufferSpec,
  componentCount,
  componentType,
  type ElementType,
  type NumberArray,
  type Precision,
  type RecordValues,
} from '../../program/program.ts';
import { FIELD_BYTES, MARGIN, MOST_PAGES, PAGE_BYTES } from './compiler/abi.ts';

const CACHE_LINE = 64;

/**
 * Addresses a multiple of `period` apart compete for the same few lines of the first-level cache. Each plane
 * therefore starts `step` further on within that period than the one before.
 */
const STAGGER = { period: 4096, step: 5 * CACHE_LINE };

/** All of wasm32's four gibibytes, less room for margins, tables and reductions. */
export const MOST_BYTES = MOST_PAGES * PAGE_BYTES - 2 ** 25;

export interface Placement {
  readonly address: number;
  readonly planeBytes: number;
  readonly length: number;
}

interface ArrayType {
  new (length: number): NumberArray;
  new (buffer: ArrayBufferLike, address: number, length: number): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
}

const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;

function arrayTypeOf(element: ElementType, precision: Precision): ArrayType {
  return { f32: precision === 'f32' ? Float32Array : Float64Array, i32: Int32Array, u32: Uint32Array }[
    componentType(element)
  ];
}

/** Hands out addresses, before there is any memory. */
export class Layout {
  readonly placements = new Map<string, Placement>();
  private end = CACHE_LINE;
  private planes = 0;

  constructor(
    readonly buffers: Readonly<Record<string, BufferSpec>>,
    readonly precision: Precision,
  ) {
    for (const [name, spec] of Object.entries(buffers)) this.placements.set(name, this.place(spec));
  }

  get bytes(): number {
    return this.end;
  }

  /** Whole cache lines, so that threads do not fight over them. */
  reserve(bytes: number): number {
    const address = this.end;
    this.end += roundUp(bytes, CACHE_LINE);
    return address;
  }

  private place(spec: BufferSpec): Placement {
    if (spec.kind === 'record') {
      return {
        address: this.reserve(Object.keys(spec.fields).length * FIELD_BYTES),
        planeBytes: 0,
        length: 1,
      };
    }
    const { period, step } = STAGGER;
    const elementBytes = arrayTypeOf(spec.element, this.precision).BYTES_PER_ELEMENT;
    const planeBytes = roundUp((spec.length + 2 * MARGIN) * elementBytes, period) + step;
    const count = componentCount(spec.element);
    this.end = roundUp(this.end, period) + ((this.planes * step) % period);
    this.planes += count;
    return { address: this.reserve(count * planeBytes), planeBytes, length: spec.length };
  }
}

export class Storage {
  readonly memory: WebAssembly.Memory;

  constructor(
    private readonly layout: Layout,
    shared: boolean,
  ) {
    const pages = Math.ceil(layout.bytes / PAGE_BYTES);
    const size = `${(layout.bytes / 2 ** 30).toFixed(2)} GiB`;
    if (pages > MOST_PAGES)
      throw new RunError(`This grid needs ${size}, and WebAssembly can address 4. Use fewer cells.`);
    try {
      this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
    } catch {
      throw new RunError(
        `There is too little free memory for this grid, which needs ${size}. Use fewer cells.`,
      );
    }
  }

  /** A view of each component of an array. */
  planes(name: string): NumberArray[] {
    const { spec, address, planeBytes } = this.find(name, 'array');
    const Type = arrayTypeOf(spec.element, this.layout.precision);
    const first = address + MARGIN * Type.BYTES_PER_ELEMENT;
    return Array.from(
      { length: componentCount(spec.element) },
      (_, k) => new Type(this.memory.buffer, first + k * planeBytes, spec.length),
    );
  }

  /** A view of each field of a record, one element long. */
  fields(name: string): Map<string, NumberArray> {
    const { spec, address } = this.find(name, 'record');
    return new Map(
      Object.entries(spec.fields).map(([field, type], k) => [
        field,
        new (arrayTypeOf(type, this.layout.precision))(this.memory.buffer, address + k * FIELD_BYTES, 1),
      ]),
    );
  }

  readArray(name: string): NumberArray {
    const planes = this.planes(name);
    const count = planes.length;
    const values = new (planes[0].constructor as ArrayType)(count * planes[0].length);
    planes.forEach((plane, k) => {
      for (let i = 0; i < plane.length; i++) values[i * count + k] = plane[i];
    });
    return values;
  }

  readRecord(name: string): RecordValues {
    return Object.fromEntries([...this.fields(name)].map(([field, view]) => [field, view[0]]));
  }

  /** Checks the values now, and returns the work of writing them. Fewer than fit go to the array's start. */
  arrayWriter(name: string, values: NumberArray): () => void {
    const planes = this.planes(name);
    const count = planes.length;
    const room = count * planes[0].length;
    if (values.length > room)
      throw new Error(`The array "${name}" holds ${room} numbers, not ${values.length}.`);
    return () =>
      planes.forEach((plane, k) => {
        for (let i = 0; i * count + k < values.length; i++) plane[i] = values[i * count + k];
      });
  }

  /** Checks the values now, and returns the work of writing them. */
  recordWriter(name: string, values: Readonly<RecordValues>): () => void {
    const fields = this.fields(name);
    const writes = Object.entries(values).map(([field, value]) => {
      const view = fields.get(field);
      if (!view) throw new Error(`The record "${name}" has no field "${field}".`);
      return { view, value };
    });
    return () => writes.forEach(({ view, value }) => (view[0] = value));
  }

  private find<Kind extends BufferSpec['kind']>(
    name: string,
    kind: Kind,
  ): Placement & { spec: BufferSpec & { kind: Kind } } {
    const spec = this.layout.buffers[name];
    const placement = this.layout.placements.get(name);
    if (!placement || spec.kind !== kind) throw new Error(`The program has no ${kind} "${name}".`);
    return { ...placement, spec: spec as BufferSpec & { kind: Kind } };
  }
}
