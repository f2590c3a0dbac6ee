// The CASE argument of a command, and the options that change a case.

import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { isBuiltInCase, readBuiltInCase } from '../case/catalogue.ts';
import { CaseError } from '../case/errors.ts';
import { parseCells, parseOverride, type ReadOptions } from '../case/read.ts';
import { InputError } from '../common/errors.ts';
import { dataFileReader, readCaseFile } from '../node/case-file.ts';
import type { Problem } from '../problem/problem.ts';
import { completeCells } from '../studies/grids.ts';
import { addSetOption } from './options.ts';

export interface CaseOptions {
  readonly cells?: number[];
  readonly paper?: boolean;
  readonly flux?: string;
  readonly set?: readonly string[];
}

export const FLUX_HELP = "short for --set scheme.flux=NAME; a wrong name lists those of the case's system";

export function addCaseArgument(command: Command): Command {
  command
    .argument('<case>', 'a built-in name (see "machstem list"), or a YAML or JSON file')
    .option('--cells <nx[xny]>', 'the grid, such as 480x120, or the count along x', parseCells)
    .option('--paper', 'take the published grid')
    .option('--flux <name>', FLUX_HELP);
  return addSetOption(command);
}

/** No built-in name has a dot or a slash. A bare word is a file only where there is such a file. */
export function namesFile(argument: string): boolean {
  if (/[./\\]/.test(argument)) return true;
  try {
    return statSync(argument).isFile();
  } catch {
    return false;
  }
}

function overridesOf({ cells, flux, set = [] }: CaseOptions): Record<string, unknown> {
  const overrides = new Map(set.map(parseOverride));
  const shorthands = [
    ['--cells', 'cells', cells],
    ['--flux', 'scheme.flux', flux],
  ] as const;
  for (const [option, key, value] of shorthands) {
    if (value === undefined) continue;
    if ([...overrides.keys()].some((other) => other.toLowerCase() === key)) {
      throw new InputError(`${option} and --set ${key} both set the same key; give one of them`);
    }
    overrides.set(key, value);
  }
  return Object.fromEntries(overrides);
}

export function readNamedCase(argument: string, changes: Pick<ReadOptions, 'paper' | 'overrides'>): Problem {
  if (namesFile(argument)) return readCaseFile(argument, changes);
  const file = ['yaml', 'yml', 'json'].map((ending) => `${argument}.${ending}`).find(existsSync);
  if (file && !isBuiltInCase(argument))
    throw new InputError(`unknown case "${argument}"; did you mean ${file}?`);
  return readBuiltInCase(argument, { ...changes, readFile: dataFileReader('.') });
}

export function refuseTwoGrids({ paper, cells }: { paper?: boolean; cells?: unknown }): void {
  if (paper && cells) throw new InputError('--paper and --cells both choose the grid; give one of them');
}

export function readCaseArgument(argument: string, options: CaseOptions): Problem {
  refuseTwoGrids(options);
  const read = (cells: CaseOptions['cells']): Problem =>
    readNamedCase(argument, { paper: options.paper, overrides: overridesOf({ ...options, cells }) });
  try {
    return read(options.cells);
  } catch (error) {
    // As in a study, one count in 2-D is that along x.
    if (options.cells?.length !== 1 || !(error instanceof CaseError && error.key === 'cells')) throw error;
    return read([...completeCells(options.cells, read(undefined).grid)]);
  }
}
