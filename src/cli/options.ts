// Options that several commands share, and the parsers of their values.

import { type Command, InvalidArgumentError } from 'commander';
import { parseOverride } from '../case/read.ts';
import { findName, requireName } from '../case/text/names.ts';
import { InputError } from '../common/errors.ts';
import { type Format, FORMATS, VTK_NAMES } from '../run/files.ts';
import type { Plan } from '../run/plan.ts';
import { BACKEND_CHOICES } from '../simulation/engine.ts';

/** Steps are counted in 32 bits on a device. */
const LARGEST_COUNT = 2 ** 32 - 1;

/** `1e6` counts as whole. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= LARGEST_COUNT) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${LARGEST_COUNT}.`);
  };
}

export function seconds(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(value) && value >= 0) return value;
  throw new InvalidArgumentError('It must be a number of seconds, zero or more.');
}

export function endTime(text: string): Plan['until'] {
  const value = text.trim() === '' ? null : parseOverride(`time.end=${text}`)[1];
  if (typeof value === 'number' || typeof value === 'string') return value;
  throw new InvalidArgumentError('It must be a number or a formula.');
}

export function folderName(text: string): string {
  if (text === '') throw new InputError('the name of the folder is empty');
  return text;
}

/** Repeating the option adds to the list. */
export function formatList(text: string, earlier: readonly Format[] = []): Format[] {
  const formatOf = (name: string): Format =>
    findName(name, VTK_NAMES) ? 'vti' : requireName('format', name, FORMATS);
  return [...new Set([...earlier, ...text.split(',').map(formatOf)])];
}

export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Most unknown options are keys of the case, such as `--cfl`, so their error points here. */
export function addSetOption(command: Command): Command {
  const advice = 'Any key of the case is changed with --set, as in --set scheme.cfl=0.3.\n';
  return command
    .option(
      '--set <key=value>',
      'change any key of the case, such as scheme.cfl=0.3; may be repeated',
      collect,
    )
    .configureOutput({
      outputError: (text, write) => write(/unknown option '.*'\n$/.test(text) ? text + advice : text),
    });
}

/** Their values make up an `EngineOptions`. */
export function addEngineOptions(command: Command): Command {
  return command
    .option(
      '--backend <name>',
      `${BACKEND_CHOICES.join(', ')}; auto takes a hardware GPU, else the CPU`,
      (name) => requireName('backend', name, BACKEND_CHOICES),
    )
    .option('--precision <name>', 'f32, or f64 on the CPU', (name) =>
      requireName('precision', name, ['f32', 'f64']),
    )
    .option('--threads <n>', 'threads of the cpu backend (default: all cores)', wholeNumber(1));
}
