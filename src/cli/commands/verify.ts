import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../common/errors.ts';
import { VERSION } from '../../common/version.ts';
import type { Folder } from '../../io/folder.ts';
import { jsonText } from '../../io/json.ts';
import { openNodeEngine } from '../../node/engine.ts';
import { DiskFolder } from '../../node/folder.ts';
import type { Engine, EngineOptions } from '../../simulation/engine.ts';
import { type Check, type Finding, formatFigure } from '../../studies/verify/check.ts';
import { checksOf, METHODS, runCheck } from '../../studies/verify/verify.ts';
import { addEngineOptions, folderName } from '../options.ts';
import { ProgressBar } from '../progress.ts';
import { describeBackend } from '../report.ts';

interface Options extends EngineOptions {
  readonly full?: boolean;
  readonly only?: string;
  readonly out?: string;
  readonly json?: boolean;
}

interface MethodCheck {
  readonly method: string;
  readonly check: Check;
}

interface Outcome {
  readonly method: string;
  readonly check: string;
  readonly engine: string;
  readonly version: string;
  readonly findings: readonly Finding[];
}

const UNFINISHED = 'unfinished.json';
const REPORT = 'verify.json';
const COLUMN_WIDTHS = [6, 46, 12, 24];

function row(...entries: string[]): string {
  return entries
    .map((entry, column) => `${entry} `.padEnd(COLUMN_WIDTHS[column] ?? 0))
    .join('')
    .trimEnd();
}

function describeOutcome({ method, check, engine, findings }: Outcome, isRecalled: boolean): string {
  const lines = findings.map(({ passed, noted, name, measured, expected, source }) =>
    row(noted ? 'note' : passed ? 'pass' : 'FAIL', name, formatFigure(measured), expected, source),
  );
  return [
    `\n${method}: ${check} (${engine}${isRecalled ? ', from the interrupted run' : ''})`,
    ...lines,
  ].join('\n');
}

/** What an interrupted run had passed. A file that cannot be understood only costs running those checks again. */
async function recall(folder: Folder | undefined): Promise<Outcome[]> {
  const bytes = await folder?.read(UNFINISHED);
  if (!bytes) return [];
  try {
    const outcomes = JSON.parse(new TextDecoder().decode(bytes)) as Outcome[];
    return outcomes.filter(
      ({ version, findings }) => version === VERSION && findings.every(({ passed }) => passed),
    );
  } catch {
    console.error(`warning: ${folder?.pathOf(UNFINISHED)} is damaged, so every check runs again`);
    return [];
  }
}

function encode(outcomes: readonly Outcome[]): Uint8Array {
  return new TextEncoder().encode(jsonText(outcomes));
}

async function runWithProgress(check: Check, engine: Engine): Promise<Finding[]> {
  const bar = new ProgressBar(process.stderr);
  try {
    return await runCheck(check, engine, { onProgress: (done) => bar.update(done, check.name) });
  } finally {
    bar.clear();
  }
}

/** `--only` may name a large check without `--full`. */
function chooseChecks(checks: readonly MethodCheck[], { full, only }: Options): MethodCheck[] {
  if (only === undefined) return checks.filter(({ check }) => full || !check.full);
  const named = checks.filter(({ check }) => check.name.includes(only));
  if (named.length > 0) return named;
  const names = checks.map(({ method, check }) => `  ${method}: ${check.name}`);
  throw new InputError(`no check has "${only}" in its name. These are the checks:\n${names.join('\n')}`);
}

async function verify(named: string[], options: Options): Promise<void> {
  const methods = named.length > 0 ? [...new Set(named)] : Object.keys(METHODS);
  const checks = methods.flatMap((method) => checksOf(method).map((check) => ({ method, check })));
  const toRun = chooseChecks(checks, options);
  const path = options.out ?? (options.full ? join('runs', 'verify') : undefined);
  const folder = path === undefined ? undefined : new DiskFolder(path);
  const recalled = await recall(folder);
  const chosen = await openNodeEngine(options);
  const float64 =
    chosen.info.precision === 'f64'
      ? chosen
      : await openNodeEngine({ precision: 'f64', threads: options.threads });
  const print = options.json ? console.error : console.log;
  print(`${describeBackend(chosen.info)}\n\n${row('', '', 'measured', 'expected', 'source')}`);

  const outcomes: Outcome[] = [];
  for (const { method, check } of toRun) {
    const engine = check.float64 ? float64 : chosen;
    const about = { method, check: check.name, engine: `${engine.info.backend} ${engine.info.precision}` };
    const earlier = recalled.find(
      (old) => old.method === method && old.check === about.check && old.engine === about.engine,
    );
    const outcome = earlier ?? { ...about, version: VERSION, findings: await runWithProgress(check, engine) };
    outcomes.push(outcome);
    print(describeOutcome(outcome, earlier !== undefined));
    await folder?.write(UNFINISHED, encode([...new Set([...outcomes, ...recalled])]));
  }
  await folder?.write(REPORT, encode(outcomes));
  await folder?.remove(UNFINISHED);

  const findings = outcomes.flatMap((outcome) => outcome.findings).filter(({ noted }) => !noted);
  const failed = findings.filter(({ passed }) => !passed).length;
  const left = checks.length - outcomes.length;
  print(`\n${findings.length - failed} passed, ${failed} failed`);
  if (left > 0 && options.only === undefined) print(`--full adds ${left} checks on large grids.`);
  if (options.json) process.stdout.write(jsonText(outcomes));
  if (failed > 0) process.exitCode = 1;
}

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('check methods against exact and published values')
    .argument('[methods...]', `${Object.keys(METHODS).join(', ')} (default: all)`)
    .option('--full', 'add the large grids; if interrupted, the same command goes on from the last check')
    .option('--only <text>', 'run just the checks, large or not, that have this in their names');
  addEngineOptions(command)
    .option('--out <dir>', `where ${REPORT} goes (default: nowhere, or runs/verify with --full)`, folderName)
    .option('--json', 'print the findings as JSON')
    .action(verify);
}
