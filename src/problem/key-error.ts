// A fault in a case, as the code that finds it knows it: by its key. `readCase` adds the file and the line.

import { InputError } from '../common/errors.ts';

export type KeyPath = readonly (string | number)[];

/** Both count from one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export class KeyError extends InputError {
  constructor(
    readonly path: KeyPath,
    readonly reason: string,
    /** For faults in the text itself, which have a place even where they have no key. */
    readonly position?: Position,
  ) {
    super(path.length > 0 ? `${path.join('.')}: ${reason}` : reason);
  }
}

/** Runs `work`, and lays any bad input that has no key yet at this one. */
export function atKey<T>(path: KeyPath, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof KeyError)) throw new KeyError(path, error.message);
    throw error;
  }
}
