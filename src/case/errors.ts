import { InputError } from '../common/errors.ts';
import type { KeyError, Position } from '../problem/key-error.ts';

/** Reads `file:line: key: reason`, less the parts that do not apply. */
export class CaseError extends InputError {
  override readonly name: string = 'CaseError';
  /** The word `override` where the value came from one. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** Dotted, as an override takes it; empty for a fault in the file as a whole. */
  readonly key: string;
  readonly reason: string;

  /** @internal */
  constructor(file: string, fault: KeyError, position?: Position) {
    super(`${file}${position ? `:${position.line}` : ''}: ${fault.message}`);
    this.file = file;
    this.line = position?.line;
    this.column = position?.column;
    this.key = fault.path.join('.');
    this.reason = fault.reason;
  }
}
