// Cases on disk. The data files that a case names are found from the case's own folder.

import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { LIMITS } from '../case/limits.ts';
import { readCase, type ReadOptions } from '../case/read.ts';
import { InputError, messageOf } from '../common/errors.ts';
import type { Problem } from '../problem/problem.ts';
import { causeOf } from './file-errors.ts';

/** The size is looked at first, so that a huge file or an endless device is refused without being read. */
function readBounded(path: string, mostBytes: number): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error('it is a folder');
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new Error('it is a device');
    if (stats.size > mostBytes) throw new Error(`it has ${stats.size} bytes, and the limit is ${mostBytes}`);
    return readFileSync(path);
  } catch (error) {
    throw new InputError(causeOf(error), { cause: error });
  }
}

export function readCaseBytes(path: string): Uint8Array {
  try {
    return readBounded(path, LIMITS.caseBytes);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${messageOf(error)}`, { cause: error });
  }
}

export function dataFileReader(folder: string): (path: string) => Uint8Array {
  return (path) => readBounded(resolve(folder, path), LIMITS.dataBytes);
}

export function readCaseFile(path: string, options: ReadOptions = {}): Problem {
  return readCase(readCaseBytes(path), { file: path, readFile: dataFileReader(dirname(path)), ...options });
}
