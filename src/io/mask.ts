// A PNG picture read as dark and light regions.

import { decode, type DecodedPng, hasPngSignature } from 'fast-png';
import { InputError } from '../common/errors.ts';
import { viewOf } from './bytes.ts';

export interface Mask {
  readonly width: number;
  readonly height: number;
  /** Row 0 is the top of the picture. Pixels that are more than half transparent are `clear`. */
  readonly shadeAt: (column: number, row: number) => 'dark' | 'light' | 'clear';
}

const MOST_PIXELS = 2 ** 26;
/** Where the header, which comes first in every PNG, keeps these. */
const OFFSETS = { width: 16, height: 20, depth: 24, interlace: 28 };

function checkHeader(bytes: Uint8Array): void {
  if (bytes.length <= OFFSETS.interlace || !hasPngSignature(bytes))
    throw new InputError('this is not a PNG file');
  const header = viewOf(bytes);
  const [width, height] = [header.getUint32(OFFSETS.width), header.getUint32(OFFSETS.height)];
  if (width * height > MOST_PIXELS) {
    throw new InputError(`${width}x${height} is more than the ${MOST_PIXELS} pixels a mask may have`);
  }
  // fast-png misreads this one combination.
  if (bytes[OFFSETS.interlace] !== 0 && bytes[OFFSETS.depth] < 8) {
    throw new InputError('an interlaced PNG needs 8 or 16 bits a sample; save it without interlacing');
  }
}

/** Below eight bits, samples are packed from the high end of each byte, and each row starts a new byte. */
function samplesAt({ data, width, depth, channels }: DecodedPng, column: number, row: number): number[] {
  if (depth >= 8) {
    const start = (row * width + column) * channels;
    return Array.from(data.subarray(start, start + channels));
  }
  const bit = column * depth;
  const byte = data[row * Math.ceil((width * depth) / 8) + (bit >> 3)];
  return [(byte >> (8 - depth - (bit % 8))) & (2 ** depth - 1)];
}

export function decodeMask(bytes: Uint8Array): Mask {
  checkHeader(bytes);
  const png = decode(bytes, { checkCrc: true });
  const { width, height, transparency } = png;
  const palette = png.channels === 1 ? png.palette : undefined;
  const full = palette ? 255 : 2 ** png.depth - 1;
  const shadeAt: Mask['shadeAt'] = (column, row) => {
    const stored = samplesAt(png, column, row);
    const samples = palette?.[stored[0]] ?? stored;
    const isKeyedOut = transparency?.every((sample, channel) => sample === stored[channel]);
    if (isKeyedOut || (samples.length % 2 === 0 && samples.at(-1)! < full / 2)) return 'clear';
    // The luma of ITU-R BT.601.
    const luma =
      samples.length < 3 ? samples[0] : 0.299 * samples[0] + 0.587 * samples[1] + 0.114 * samples[2];
    return luma < full / 2 ? 'dark' : 'light';
  };
  return { width, height, shadeAt };
}
