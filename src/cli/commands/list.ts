import type { Command } from 'commander';
import { builtInCases } from '../../case/catalogue.ts';
import { alignColumns } from '../../common/table.ts';

function listCases({ json }: { json?: boolean }): void {
  const cases = builtInCases();
  if (json) {
    console.log(
      JSON.stringify(
        cases.map((entry) => ({ ...entry, text: undefined })),
        null,
        2,
      ),
    );
    return;
  }
  const rows = cases.map(({ name, cells, paperCells, title }) => [
    name,
    cells.join('x'),
    paperCells?.join('x') ?? '',
    title,
  ]);
  console.log(alignColumns([['CASE', 'CELLS', 'PAPER', 'TITLE'], ...rows]));
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('list the built-in cases')
    .option('--json', 'print them as JSON')
    .action(listCases);
}
