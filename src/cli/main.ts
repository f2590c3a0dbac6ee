// The `machstem` command. A command fails by throwing, or by setting `process.exitCode`.

import { Command } from 'commander';
import { VERSION } from '../common/version.ts';
import { addBenchCommand } from './commands/bench.ts';
import { addCompareCommand } from './commands/compare.ts';
import { addConvergeCommand } from './commands/converge.ts';
import { addListCommand } from './commands/list.ts';
import { addResumeCommand } from './commands/resume.ts';
import { addRunCommand } from './commands/run.ts';
import { addServeCommand } from './commands/serve.ts';
import { addShowCommand } from './commands/show.ts';
import { addSweepCommand } from './commands/sweep/sweep.ts';
import { addVerifyCommand } from './commands/verify.ts';
import { flushAndExit, guardProcess, reportError } from './exit.ts';

const COMMANDS = [
  addListCommand,
  addShowCommand,
  addRunCommand,
  addResumeCommand,
  addVerifyCommand,
  addConvergeCommand,
  addCompareCommand,
  addSweepCommand,
  addBenchCommand,
  addServeCommand,
];

const EXAMPLES = `
Examples:
  machstem run double-mach
  machstem run sod --cells 800 --format npz,csv,png
  machstem show kelvin-helmholtz > mine.yaml && machstem run mine.yaml

Exit status: 0 done, 1 the run or a check failed, 2 bad input.`;

async function main(): Promise<void> {
  guardProcess();
  const program = new Command('machstem')
    .description('Solves shocks and other hyperbolic flows in 1-D and 2-D, on WebGPU or the CPU.')
    .version(VERSION)
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = reportError(error);
  }
  await flushAndExit();
}

void main();
