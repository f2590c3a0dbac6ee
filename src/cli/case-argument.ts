// The CASE argument of a command, and the options that change a case.

import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { readBuiltInCase } from '../case/catalogue.ts';
import { parseCells, parseOverride } from '../case/read.ts';
import { InputError } from '../common/errors.ts';
import { dataFileReader, readCaseFile } from '../node/case-file.ts';
import type { Problem } from '../problem/problem.ts';
import { collect } from './options.ts';

export interface CaseOptions {
  readonly cells?: number[];
  readonly paper?: boolean;
  readonly flux?: string;
  readonly set?: readonly string[];
}

export function addCaseArgument(command: Command): Command {
  return command
    .argument('<case>', 'a built-in name (see "machstem list"), or a YAML or JSON file')
    .option('--cells <nx[xny]>', 'the grid, such as 480x120, or 400 in 1-D', parseCells)
    .option('--paper', 'take the published grid')
    .option('--flux <name>', 'the two-point flux, such as curh, central-upwind, lcd or hllc')
    .option(
      '--set <key=value>',
      'change any key of the case, such as scheme.cfl=0.3; may be repeated',
      collect,
    );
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

export function readCaseArgument(argument: string, options: CaseOptions): Problem {
  if (options.paper && options.cells)
    throw new InputError('--paper and --cells both choose the grid; give one of them');
  const changes = { paper: options.paper, overrides: overridesOf(options) };
  return namesFile(argument)
    ? readCaseFile(argument, changes)
    : readBuiltInCase(argument, { ...changes, readFile: dataFileReader('.') });
}
