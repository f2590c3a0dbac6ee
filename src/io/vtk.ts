// VTK's XML formats, with raw appended arrays: an even grid as image data (.vti), a block of a mesh as a structured
// grid (.vts), a list of blocks (.vtm), and a time series of any of them (.pvd).

import type { Frame } from '../common/frame.ts';
import { spacing } from '../common/grid.ts';
import type { Precision } from '../program/program.ts';
import { bytesIn, joinBytes, utf8 } from './bytes.ts';
import { storedField } from './frame-arrays.ts';

/** For each vector's name, the fields that are its x and y components. */
export type Vectors = Readonly<Record<string, readonly [string, string]>>;

interface VtkArray {
  readonly name: string;
  readonly components: number;
  readonly data: Float32Array | Float64Array | Uint8Array;
}

function attribute(text: string): string {
  return `"${text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

function typeOf(data: VtkArray['data']): string {
  return data instanceof Uint8Array ? 'UInt8' : `Float${8 * data.BYTES_PER_ELEMENT}`;
}

function inSpace(x: Float64Array, y: Float64Array): Float64Array {
  const vectors = new Float64Array(3 * x.length);
  x.forEach((value, index) => {
    vectors[3 * index] = value;
    vectors[3 * index + 1] = y[index];
  });
  return vectors;
}

function cellArrays({ fields, solid }: Frame, precision: Precision, vectors: Vectors): VtkArray[] {
  const arrays: VtkArray[] = Object.entries(fields).map(([name, field]) => ({
    name,
    components: 1,
    data: storedField(field, precision),
  }));
  // ParaView draws arrows and streamlines only from an array of three components.
  for (const [name, [alongX, alongY]] of Object.entries(vectors)) {
    const vector = inSpace(fields[alongX], fields[alongY]);
    arrays.push({ name, components: 3, data: storedField(vector, precision) });
  }
  if (solid) arrays.push({ name: 'solid', components: 1, data: solid });
  return arrays;
}

function timeField(time: number): string {
  return `<FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray>
    </FieldData>`;
}

/** One piece of cell data. `geometry` is the further attributes of an image, or the points of a structured grid. */
function encodeDataSet(
  time: number,
  extent: string,
  arrays: VtkArray[],
  geometry: string | VtkArray,
): Uint8Array {
  const blocks: Uint8Array[] = [];
  let offset = 0;
  const declare = ({ name, components, data }: VtkArray): string => {
    const declaration = `<DataArray type="${typeOf(data)}" Name=${attribute(name)} NumberOfComponents="${components}" format="appended" offset="${offset}"/>`;
    const length = BigUint64Array.of(BigInt(data.byteLength));
    blocks.push(bytesIn(length), bytesIn(data));
    offset += length.byteLength + data.byteLength;
    return declaration;
  };
  const isImage = typeof geometry === 'string';
  const type = isImage ? 'ImageData' : 'StructuredGrid';
  const head = `<?xml version="1.0"?>
<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64">
  <${type} WholeExtent="${extent}"${isImage ? ` ${geometry}` : ''}>
    ${timeField(time)}
    <Piece Extent="${extent}">
      <CellData Scalars=${attribute(arrays[0].name)}>
        ${arrays.map(declare).join('\n        ')}
      </CellData>${isImage ? '' : `\n      <Points>${declare(geometry)}</Points>`}
    </Piece>
  </${type}>
  <AppendedData encoding="raw">
_`;
  return joinBytes([utf8(head), ...blocks, utf8('\n  </AppendedData>\n</VTKFile>\n')]);
}

/** Values are cell data, so the image's bounds are the domain's. */
export function encodeVti(frame: Frame, precision: Precision, vectors: Vectors = {}): Uint8Array {
  const { grid, time } = frame;
  const extent = `0 ${grid.nx} 0 ${grid.dimensions === 2 ? grid.ny : 0} 0 0`;
  const placing = `Origin="${grid.x[0]} ${grid.y[0]} 0" Spacing="${spacing(grid, 'x')} ${spacing(grid, 'y')} 1"`;
  return encodeDataSet(time, extent, cellArrays(frame, precision, vectors), placing);
}

/** Each block of a frame's mesh. */
export function encodeVts(frame: Frame, precision: Precision, vectors: Vectors = {}): Uint8Array[] {
  const whole = cellArrays(frame, precision, vectors);
  return frame.grid.mesh!.blocks.map(({ first, nx, ny, vertices }) => {
    const arrays = whole.map(({ name, components, data }) => ({
      name,
      components,
      data: data.subarray(components * first, components * (first + nx * ny)),
    }));
    const points = { name: 'points', components: 3, data: inSpace(vertices.x, vertices.y) };
    return encodeDataSet(frame.time, `0 ${nx} 0 ${ny} 0 0`, arrays, points);
  });
}

export function encodeVtm(
  time: number,
  blocks: readonly { readonly name: string; readonly file: string }[],
): Uint8Array {
  const entries = blocks.map(
    ({ name, file }, index) =>
      `    <DataSet index="${index}" name=${attribute(name)} file=${attribute(file)}/>\n`,
  );
  return utf8(`<?xml version="1.0"?>
<VTKFile type="vtkMultiBlockDataSet" version="1.0" byte_order="LittleEndian">
  <vtkMultiBlockDataSet>
${entries.join('')}  </vtkMultiBlockDataSet>
  ${timeField(time)}
</VTKFile>
`);
}

export function encodePvd(series: readonly { readonly time: number; readonly file: string }[]): Uint8Array {
  const entries = series.map(
    ({ time, file }) => `    <DataSet timestep="${time}" part="0" file=${attribute(file)}/>\n`,
  );
  return utf8(`<?xml version="1.0"?>
<VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
  <Collection>
${entries.join('')}  </Collection>
</VTKFile>
`);
}
