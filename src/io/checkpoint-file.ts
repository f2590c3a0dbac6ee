// The bytes of a checkpoint. docs/outputs.md gives the layout; what the header means is in src/run/checkpoint.ts.

import crc32 from 'crc-32';
import { InputError } from '../common/errors.ts';
import { joinBytes, startsWith, utf8, viewOf } from './bytes.ts';
import { refuseOtherFormat } from './format-version.ts';
import { decodeNpy, encodeNpy, type NdData } from './npy.ts';

export interface CheckpointFile {
  /** JSON data. */
  readonly header: unknown;
  readonly arrays: Readonly<Record<string, NdData>>;
}

interface Contents {
  readonly header: unknown;
  readonly arrays: readonly { readonly name: string; readonly bytes: number }[];
}

const FORMAT_VERSION = 1;
const MAGIC = utf8('MACHSTEM');
/** Where each part starts. The checksum covers everything after itself. */
const OFFSET = { version: 8, checksum: 12, fileLength: 16, contentsLength: 24, contents: 28 };

function checksumOf(bytes: Uint8Array): number {
  return crc32.buf(bytes.subarray(OFFSET.fileLength)) >>> 0;
}

export function encodeCheckpointFile({ header, arrays }: CheckpointFile): Uint8Array {
  const blocks = Object.values(arrays).map((data) => encodeNpy({ shape: [data.length], data }));
  const table = Object.keys(arrays).map((name, index) => ({ name, bytes: blocks[index].length }));
  const contents = utf8(JSON.stringify({ header, arrays: table } satisfies Contents));
  const bytes = joinBytes([MAGIC, new Uint8Array(OFFSET.contents - MAGIC.length), contents, ...blocks]);
  const view = viewOf(bytes);
  view.setUint32(OFFSET.version, FORMAT_VERSION, true);
  view.setBigUint64(OFFSET.fileLength, BigInt(bytes.length), true);
  view.setUint32(OFFSET.contentsLength, contents.length, true);
  view.setUint32(OFFSET.checksum, checksumOf(bytes), true);
  return bytes;
}

function checkWhole(bytes: Uint8Array, label: string): void {
  if (!startsWith(bytes, MAGIC.subarray(0, bytes.length))) {
    throw new InputError(`${label} is not a machstem checkpoint`);
  }
  if (bytes.length < OFFSET.contents) throw new InputError(`${label} is cut off after ${bytes.length} bytes`);
  const view = viewOf(bytes);
  refuseOtherFormat(label, view.getUint32(OFFSET.version, true), FORMAT_VERSION);
  const length = Number(view.getBigUint64(OFFSET.fileLength, true));
  if (bytes.length < length)
    throw new InputError(`${label} is cut off: it has ${bytes.length} of ${length} bytes`);
  if (view.getUint32(OFFSET.checksum, true) !== checksumOf(bytes)) {
    throw new InputError(`${label} is damaged: its checksum does not match its contents`);
  }
}

/** `label` is what error messages call the bytes. */
export function decodeCheckpointFile(bytes: Uint8Array, label: string): CheckpointFile {
  checkWhole(bytes, label);
  let offset = OFFSET.contents;
  const take = (length: number): Uint8Array => bytes.subarray(offset, (offset += length));
  try {
    const text = new TextDecoder().decode(take(viewOf(bytes).getUint32(OFFSET.contentsLength, true)));
    const { header, arrays } = JSON.parse(text) as Contents;
    const entries = arrays.map(({ name, bytes: length }) => [name, decodeNpy(take(length)).data] as const);
    return { header, arrays: Object.fromEntries(entries) };
  } catch (error) {
    throw new InputError(`${label} is damaged: its table of contents does not fit its arrays`, {
      cause: error,
    });
  }
}
