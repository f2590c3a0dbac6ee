// How the process ends: a message without a stack trace, an exit status, and no output lost.

import { CommanderError } from 'commander';
import { InputError, messageOf, RunError } from '../common/errors.ts';
import { causeOf } from '../node/file-errors.ts';

const FAILED = 1;
const BAD_INPUT = 2;

/** Prints what went wrong, and gives the exit status for it. */
export function reportError(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const isForeseen = error instanceof InputError || error instanceof RunError;
  if (process.env.MACHSTEM_DEBUG) console.error(error);
  else if (isForeseen) console.error(`error: ${messageOf(error)}`);
  else
    console.error(`unexpected error: ${messageOf(error)}\nSet MACHSTEM_DEBUG=1 to see where it came from.`);
  return error instanceof InputError ? BAD_INPUT : FAILED;
}

/** Dawn keeps Node alive, so the process must be ended; but a pipe may not have taken all the output yet. */
export async function flushAndExit(): Promise<never> {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
  process.exit();
}

export function guardProcess(): void {
  // A reader that has gone, such as `head` or a closed terminal, is no reason to lose a run.
  const isReaderGone = ({ code }: NodeJS.ErrnoException): boolean => code === 'EPIPE' || code === 'EIO';
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: Error) => {
    if (isReaderGone(error)) return;
    process.exitCode = reportError(new RunError(`cannot write to standard output: ${causeOf(error)}`));
  });
  // A file that grows too large must fail its write. Unless something else listens, proper-lockfile ends the process.
  process.on('SIGXFSZ', () => undefined);
  process.on('uncaughtException', (error) => process.exit(reportError(error)));
}
