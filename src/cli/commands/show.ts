import type { Command } from 'commander';
import { stringify } from 'yaml';
import { builtInCase } from '../../case/catalogue.ts';
import { decodeText } from '../../io/text.ts';
import { readCaseBytes } from '../../node/case-file.ts';
import { addCaseArgument, type CaseOptions, namesFile, readCaseArgument } from '../case-argument.ts';

/** Reading the case first makes `show` a check of it too. */
function showCase(argument: string, options: CaseOptions & { resolved?: boolean }): void {
  const problem = readCaseArgument(argument, options);
  const isAsWritten = Object.keys(options).length === 0;
  if (!isAsWritten) process.stdout.write(stringify(problem.resolved, { aliasDuplicateObjects: false }));
  else
    process.stdout.write(
      namesFile(argument) ? decodeText(readCaseBytes(argument)) : builtInCase(argument).text,
    );
}

export function addShowCommand(program: Command): void {
  addCaseArgument(program.command('show'))
    .description('check a case and print its file, to save and edit')
    .option('--resolved', 'print it with every default filled in, as the other options do too')
    .action(showCase);
}
