import type { Command } from 'commander';
import { sort } from 'd3-array';
import { type BuiltInCase, builtInCases } from '../../case/catalogue.ts';
import { alignColumns } from '../../common/table.ts';
import { jsonText } from '../../io/json.ts';

/** Spelt out, since these keys may never change. */
function recordOf(entry: BuiltInCase): object {
  const { name, title, description, source, system, dimensions, cells, paperCells, paperDomain } = entry;
  return { name, title, description, reference: source, system, dimensions, cells, paperCells, paperDomain };
}

function tableOf(cases: readonly BuiltInCase[]): string {
  const bySystem = sort(cases, ({ system }) => (system === 'euler' ? '' : system));
  const rows = bySystem.map(({ name, system, cells, paperCells, title }) => [
    name,
    system,
    cells.join('x'),
    paperCells?.join('x') ?? '',
    title,
  ]);
  return `${alignColumns([['CASE', 'SYSTEM', 'CELLS', 'PAPER', 'TITLE'], ...rows])}\n`;
}

function listCases({ json }: { json?: boolean }): void {
  const cases = builtInCases();
  process.stdout.write(json ? jsonText(cases.map(recordOf)) : tableOf(cases));
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('list the built-in cases')
    .option('--json', 'print them as JSON')
    .action(listCases);
}
