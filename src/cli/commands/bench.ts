import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { ATHENA_SCHEMES, inspectAthena, timeAthena } from '../../../bench/athena.ts';
import { runInChrome } from '../../../bench/chrome.ts';
import {
  BENCH_BACKENDS,
  benchProblem,
  jobsFor,
  type Row,
  runJob,
  RUNTIMES,
  type Selection,
  SUITES,
} from '../../../bench/jobs.ts';
import { coreRows, describeRatios, describeRow, plotOf, ratiosOf, tableOf } from '../../../bench/report.ts';
import { parseCells } from '../../case/read.ts';
import { requireName } from '../../case/text/names.ts';
import { InputError } from '../../common/errors.ts';
import { VERSION } from '../../common/version.ts';
import { jsonText } from '../../io/json.ts';
import { openNodeEngine } from '../../node/engine.ts';
import { DiskFolder } from '../../node/folder.ts';
import { nodeThreadHost } from '../../node/threads.ts';
import { folderName, seconds, wholeNumber } from '../options.ts';
import { pageFolder } from './serve.ts';

interface Options extends Omit<Selection, 'doubleMach'> {
  readonly runtime: readonly (typeof RUNTIMES)[number][];
  readonly doubleMach?: true | string;
  readonly athena?: string;
  readonly out: string;
  readonly json?: boolean;
}

const DOUBLE_MACH_CELLS = '960x240';

function listOf<Item>(parse: (text: string) => Item): (text: string) => Item[] {
  return (text) => [...new Set(text.split(',').map(parse))];
}

function doubleMachGrid({ doubleMach, athena, backend, runtime }: Options): [number, number] | undefined {
  if (doubleMach === undefined && athena === undefined) return undefined;
  if (!backend.includes('cpu') || !runtime.includes('node')) {
    throw new InputError(
      'the double Mach run is timed on the cpu backend in node, which is not among those chosen',
    );
  }
  const cells = parseCells(typeof doubleMach === 'string' ? doubleMach : DOUBLE_MACH_CELLS);
  if (cells.length !== 2) throw new InputError(`--double-mach needs a grid such as ${DOUBLE_MACH_CELLS}`);
  return [cells[0], cells[1]];
}

async function* measure(options: Options): AsyncGenerator<Row> {
  const doubleMach = doubleMachGrid(options);
  const threads = Math.max(...options.threads);
  const athena = options.athena === undefined ? undefined : await inspectAthena(options.athena, threads);
  if (options.runtime.includes('node')) {
    for (const job of jobsFor({ ...options, doubleMach })) {
      for (const speed of await runJob(job, openNodeEngine)) yield { runtime: 'node', ...speed };
      // Straight after our own run, so that both meet the same machine.
      if (!athena || job.contenders[0].case !== 'double-mach') continue;
      for (const scheme of Object.keys(ATHENA_SCHEMES) as (keyof typeof ATHENA_SCHEMES)[]) {
        yield await timeAthena(athena, benchProblem(job.contenders[0]), scheme, threads);
      }
    }
  }
  if (options.runtime.includes('chrome'))
    yield* runInChrome(jobsFor({ ...options, doubleMach: undefined }), pageFolder());
}

async function report(rows: readonly Row[], { out, json }: Options): Promise<void> {
  const ratios = ratiosOf(rows);
  const { processor, cores } = nodeThreadHost();
  const results = { version: VERSION, node: process.version, processor, cores, rows, ratios };
  const text = jsonText(results);
  console.log(json ? text.trimEnd() : `\n${tableOf(rows)}\n\n${describeRatios(ratios)}`.trimEnd());
  const folder = new DiskFolder(out);
  await folder.write('bench.json', new TextEncoder().encode(text));
  const hasPlot = coreRows(rows).length > 0;
  if (hasPlot) await folder.write('bench.png', plotOf(rows));
  console.error(
    `\nWrote ${folder.pathOf('bench.json')}${hasPlot ? ` and ${folder.pathOf('bench.png')}` : ''}`,
  );
}

async function bench(options: Options): Promise<void> {
  if (jobsFor({ ...options, doubleMach: undefined }).length === 0)
    throw new InputError(
      'the reference has the core scheme alone; choose the cpu or webgpu backend for methods and hybrids',
    );
  const rows: Row[] = [];
  console.error('Timing. Results come in groups, and with the usual options take some minutes.');
  try {
    for await (const row of measure(options)) {
      console.error(describeRow(row));
      rows.push(row);
    }
  } finally {
    // Minutes of measurements are not thrown away because, say, there is no browser for the rest.
    if (rows.length > 0) await report(rows, options);
  }
}

export function addBenchCommand(program: Command): void {
  const namesFrom = <Name extends string>(what: string, names: readonly Name[]): ((text: string) => Name[]) =>
    listOf((name) => requireName(what, name, names));
  program
    .command('bench')
    .description('time the GPU, the CPU and the reference; keep the machine quiet meanwhile')
    .option('--runtime <list>', 'where to run', namesFrom('runtime', RUNTIMES), [...RUNTIMES])
    .option('--backend <list>', 'what to time', namesFrom('backend', BENCH_BACKENDS), [...BENCH_BACKENDS])
    .option(
      '--suite <list>',
      'the core scheme, every method, or the hybrids against WENO',
      namesFrom('suite', SUITES),
      [...SUITES],
    )
    .option(
      '--cells <list>',
      'cells along each side of the square grids',
      listOf(wholeNumber(1)),
      [128, 512, 2048],
    )
    .option('--threads <list>', 'threads of the cpu backend', listOf(wholeNumber(1)), [
      ...new Set([1, availableParallelism()]),
    ])
    .option('--repeats <n>', 'timed runs that each median is taken over', wholeNumber(1), 5)
    .option('--seconds <s>', 'the length of each timed run', seconds, 1)
    .option('--double-mach [cells]', `also time a whole double Mach run on the CPU (${DOUBLE_MACH_CELLS})`)
    .option('--athena <file>', 'also time this Athena++ executable on that run')
    .option('--out <dir>', 'where bench.json and bench.png go', folderName, join('runs', 'bench'))
    .option('--json', 'print the results as JSON')
    .action(bench);
}
