import type { Command } from 'commander';
import type { Folder, Lease } from '../../io/folder.ts';
import { type Format, FORMATS } from '../../run/files.ts';
import { historyIntervalOf } from '../../run/history.ts';
import { DEFAULT_PLAN, type Plan, problemOf } from '../../run/plan.ts';
import type { EngineOptions } from '../../simulation/engine.ts';
import { attendRun } from '../attend.ts';
import { addCaseArgument, type CaseOptions, readCaseArgument } from '../case-argument.ts';
import { addEngineOptions, endTime, folderName, formatList, seconds, wholeNumber } from '../options.ts';
import { checkOutputFolder, type FolderOptions, leaseOutputFolder } from '../output-folder.ts';

interface Options extends CaseOptions, EngineOptions, FolderOptions {
  readonly until?: Plan['until'];
  readonly steps?: number;
  readonly format?: Format[];
  readonly historyEvery?: number;
  readonly checkpointEvery?: number;
  readonly json?: boolean;
}

async function runCase(argument: string, options: Options): Promise<void> {
  // Before the slow parts, so that a wrong folder is refused at once.
  await checkOutputFolder(options);
  const whole = readCaseArgument(argument, options);
  const portable = { resolved: whole.resolved, files: whole.files };
  const problem = options.until === undefined ? whole : problemOf(portable, options.until, argument);
  const plan: Plan = {
    formats: options.format ?? DEFAULT_PLAN.formats,
    historyEvery: options.historyEvery ?? historyIntervalOf(problem),
    checkpointEvery: options.checkpointEvery ?? DEFAULT_PLAN.checkpointEvery,
    until: options.until,
    lastStep: options.steps,
  };
  let lease: Lease | undefined;
  const openFolder = async (): Promise<Folder> => {
    lease = await leaseOutputFolder(problem.name, options);
    return lease.folder;
  };
  try {
    await attendRun({ problem, case: portable, plan, openFolder }, options);
  } finally {
    await lease?.release();
  }
}

export function addRunCommand(program: Command): void {
  const command = addCaseArgument(program.command('run'))
    .description('run a case, and write its frames, history and summary')
    .option('--until <time>', "the end time, in place of the case's", endTime)
    .option('--steps <n>', 'pause after this many steps', wholeNumber(0));
  addEngineOptions(command)
    .option('--out <dir>', 'the output folder (default: runs/NAME, or the next free runs/NAME-2)', folderName)
    .option('--force', 'replace the run that the folder holds')
    .option(
      '--format <list>',
      `of frames: ${FORMATS.join(',')} (default: ${DEFAULT_PLAN.formats.join(',')})`,
      formatList,
    )
    .option(
      '--history-every <steps>',
      'between rows of history.csv (default: 10, more on large grids)',
      wholeNumber(1),
    )
    .option(
      '--checkpoint-every <seconds>',
      `between checkpoints (default: ${DEFAULT_PLAN.checkpointEvery})`,
      seconds,
    )
    .option('--json', 'print the summary as JSON')
    .action(runCase);
}
