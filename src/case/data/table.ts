// A data file of any supported format, as named arrays over the points of a rectilinear grid.

import { InputError } from '../../common/errors.ts';
import type { Mesh } from '../../common/mesh/mesh.ts';
import { startsWith } from '../../io/bytes.ts';
import { decodeCsv } from '../../io/csv-read.ts';
import { decodeNpy, type NdArray } from '../../io/npy.ts';
import { decodeNpz } from '../../io/npz.ts';
import { findName } from '../text/names.ts';
import { fieldsOfMeshFrame, isMeshFrame } from './mesh-frame.ts';

export interface Table {
  /** Increasing. Without coordinates, each array must have one value for each cell of the case. */
  readonly x?: Float64Array;
  readonly y?: Float64Array;
  /** Not zero where a frame has no fluid. */
  readonly solid?: NdArray['data'];
  /** The one array of a .npy file has the empty name. */
  readonly arrays: ReadonlyMap<string, NdArray>;
}

const NPY_MAGIC = Uint8Array.of(0x93, 0x4e, 0x55, 0x4d);
const ZIP_MAGIC = Uint8Array.of(0x50, 0x4b, 0x03, 0x04);

function take<Value>(entries: Map<string, Value>, name: string): Value | undefined {
  const key = findName(name, [...entries.keys()]) ?? name;
  const value = entries.get(key);
  entries.delete(key);
  return value;
}

export function describeShape(shape: readonly number[]): string {
  return `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
}

function tableOf(arrays: Map<string, NdArray>, x?: Float64Array, y?: Float64Array): Table {
  if (y && !x) throw new InputError('it has y but no x');
  for (const [name, points] of Object.entries({ x, y })) {
    if (points?.some((value, index) => !Number.isFinite(value) || value <= points[index - 1])) {
      throw new InputError(`${name} must be finite and increase`);
    }
  }

  const solid = take(arrays, 'solid')?.data;
  return { x, y, solid, arrays };
}

/** Coordinates are a vector, or a matrix as numpy.meshgrid makes. */
function coordinates(array: NdArray | undefined, axis: 'x' | 'y'): Float64Array | undefined {
  if (!array) return undefined;
  const { shape, data } = array;
  if (data.length > 0 && shape.length === 1) return Float64Array.from(data);
  const [ny, nx] = shape;
  if (data.length > 0 && shape.length === 2) {
    const points = Float64Array.from(
      { length: axis === 'x' ? nx : ny },
      (_, at) => data[axis === 'x' ? at : at * nx],
    );
    if (data.every((value, at) => value === points[axis === 'x' ? at % nx : Math.floor(at / nx)]))
      return points;
  }
  throw new InputError(
    `${axis} must be a vector, or a matrix shaped (ny, nx) that varies along one axis only`,
  );
}

/** Rows may come in any order, but must hold each pair of an x and a y once. */
function fromRows(columns: Map<string, Float64Array>): Table {
  const given = [take(columns, 'x'), take(columns, 'y')];
  const [x, y] = given.map((column) => column && Float64Array.from(new Set(column)).sort());
  const [xs, ys] = given;
  if (!x || !xs)
    return tableOf(new Map([...columns].map(([name, data]) => [name, { shape: [data.length], data }])), x, y);
  const [iOf, jOf] = [x, y ?? []].map(
    (points) => new Map(Array.from(points, (value, index) => [value, index])),
  );
  const slots = xs.map((value, row) => (ys ? jOf.get(ys[row])! * x.length : 0) + iOf.get(value)!);
  const shape = y ? [y.length, x.length] : [x.length];
  if (xs.length !== x.length * (y?.length ?? 1) || new Set(slots).size < xs.length) {
    const points = y
      ? `pair of its ${x.length} values of x and ${y.length} of y`
      : `of its ${x.length} values of x`;
    throw new InputError(`its ${xs.length} rows do not form a grid: there must be one for each ${points}`);
  }
  const arrays = [...columns].map(([name, column]) => {
    const data = new Float64Array(column.length);
    column.forEach((value, row) => (data[slots[row]] = value));
    return [name, { shape, data }] as const;
  });
  return tableOf(new Map(arrays), x, y);
}

/** The content tells the format, whatever the file is called. `wanted` names the arrays that may be asked for. */
export function decodeTable(bytes: Uint8Array, wanted: readonly string[], mesh?: Mesh): Table {
  if (startsWith(bytes, NPY_MAGIC)) return { arrays: new Map([['', decodeNpy(bytes)]]) };
  if (!startsWith(bytes, ZIP_MAGIC)) return fromRows(decodeCsv(bytes, ['x', 'y', 'solid', ...wanted]));
  const arrays = new Map(Object.entries(decodeNpz(bytes)));
  if (isMeshFrame(arrays)) return tableOf(fieldsOfMeshFrame(arrays, mesh));
  return tableOf(arrays, coordinates(take(arrays, 'x'), 'x'), coordinates(take(arrays, 'y'), 'y'));
}
