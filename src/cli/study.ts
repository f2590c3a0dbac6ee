// What `converge`, `compare` and `sweep` share: their options, their progress, and their folder.

import { type Command, InvalidArgumentError } from 'commander';
import { parseOverride } from '../case/read.ts';
import { RANDOM_VARIABLE, requireName } from '../case/text/names.ts';
import { InputError } from '../common/errors.ts';
import { describeCells } from '../common/grid.ts';
import { midpoints } from '../common/legendre.ts';
import { jsonText } from '../io/json.ts';
import { openNodeEngine } from '../node/engine.ts';
import { DiskFolder } from '../node/folder.ts';
import type { Plan } from '../run/plan.ts';
import type { Engine, EngineOptions } from '../simulation/engine.ts';
import { type Cells, parseGridList, TIME_STEP_RULES, type TimeStepRule } from '../studies/grids.ts';
import { type StudyFiles, writeStudyFiles } from '../studies/records.ts';
import type { TrialOptions } from '../studies/trial.ts';
import { type CaseReader, parseVariation, type Variation } from '../studies/variation.ts';
import { readNamedCase, refuseTwoGrids } from './case-argument.ts';
import { addEngineOptions, addSetOption, collect, endTime, folderName } from './options.ts';
import { asBadInput, defaultPath, type FolderOptions } from './output-folder.ts';
import { ProgressBar } from './progress.ts';
import { describeBackend } from './report.ts';

export interface StudyOptions extends EngineOptions, FolderOptions {
  readonly cells?: Cells[];
  readonly paper?: boolean;
  readonly flux?: string;
  readonly vary?: readonly string[];
  readonly seeds?: string;
  readonly zSamples?: number;
  readonly set?: readonly string[];
  readonly until?: Plan['until'];
  readonly timeStep?: TimeStepRule;
  readonly field?: string;
  readonly json?: boolean;
}

export function addStudyOptions(command: Command): Command {
  command
    .option('--cells <list>', 'the grids, such as 40,80,160 or 120x30,240x60', parseGridList)
    .option('--paper', "take the published grid as the case's own")
    .option('--until <time>', "the end time, in place of the case's", endTime);
  return addEngineOptions(addSetOption(command)).option('--json', 'print the results as JSON');
}

export function addVariationOptions(command: Command): Command {
  return command
    .option('--vary <key=list>', 'values of any key, such as scheme.cfl=0.2,0.4; may be repeated', collect)
    .option('--flux <list>', 'short for --vary scheme.flux=LIST');
}

/** For a study that runs in one go, and then writes its files. */
export function addTrialOptions(command: Command, timeStep: TimeStepRule): Command {
  return command
    .argument('<case>', 'a built-in name, or a YAML or JSON file')
    .option(
      '--time-step <rule>',
      `scaled shrinks it so that the spatial order shows; case keeps the case's cfl (default: ${timeStep})`,
      (name) => requireName('rule', name, TIME_STEP_RULES),
    )
    .option('--field <name>', "what the table and the pictures show (default: that of the case's picture)")
    .option('--out <dir>', `the output folder (default: runs/NAME-${command.name()})`, folderName)
    .option('--force', 'replace the study that the folder holds');
}

export function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number greater than zero.');
}

export function variationsOf({ flux, vary = [], seeds, zSamples }: StudyOptions): Variation[] {
  const lists = [
    ...(flux === undefined ? [] : [`scheme.flux=${flux}`]),
    ...vary,
    ...(seeds === undefined ? [] : [`seed=${seeds}`]),
  ];
  const overZ = zSamples ? [{ key: `parameters.${RANDOM_VARIABLE}`, values: midpoints(zSamples) }] : [];
  return [...lists.map(parseVariation), ...overZ];
}

/** Refuses options that would give one key two meanings. */
export function caseReader(
  argument: string,
  options: StudyOptions,
  variations: readonly Variation[] = [],
): CaseReader {
  const { paper, cells, until, set = [] } = options;
  refuseTwoGrids(options);
  const fixed = set.map(parseOverride);
  const keys = [
    ...fixed.map(([key]) => key),
    ...variations.map(({ key }) => key),
    ...(cells ? ['cells'] : []),
    ...(until === undefined ? [] : ['time.end']),
  ].map((key) => key.toLowerCase());
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated) throw new InputError(`two options set ${repeated}; give one of them`);
  const depthOf = ([key]: [string, unknown]): number => key.split('.').length;
  return (overrides) => {
    const entries = Object.entries({
      ...Object.fromEntries(fixed),
      ...(until !== undefined && { 'time.end': until }),
      ...overrides,
    });
    // A whole section first, or it would undo the changes within it.
    const ordered = entries.sort((a, b) => depthOf(a) - depthOf(b));
    return readNamedCase(argument, { paper, overrides: Object.fromEntries(ordered) });
  };
}

export function scientific(value?: number): string {
  return value?.toExponential(2) ?? '';
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

export interface StudyOutcome {
  readonly results: { readonly name: string; readonly warnings: readonly string[] };
  readonly text: string;
  readonly files: () => StudyFiles;
  /** What went wrong in the runs that broke down. */
  readonly failures: readonly string[];
}

async function claimFolder(name: string, kind: string, { out, force }: FolderOptions): Promise<DiskFolder> {
  const path = out ?? `${defaultPath(name)}-${kind}`;
  for (let number = 1; ; number++) {
    const folder = new DiskFolder(number === 1 ? path : `${path}-${number}`);
    if (out !== undefined || force || (await folder.claim(`${kind}.json`))) return folder;
  }
}

/** Runs a study on one engine. Its results are printed before they are written, so a full disk does not lose them. */
export async function attendStudy(
  kind: string,
  options: StudyOptions,
  carryOut: (engine: Engine, watch: Pick<TrialOptions, 'onProgress'>) => Promise<StudyOutcome>,
): Promise<void> {
  const { out, force, json } = options;
  const held = out === undefined ? [] : await new DiskFolder(out).list().catch(asBadInput);
  if (held.includes(`${kind}.json`) && !force)
    throw new InputError(
      `${out} already holds ${kind}.json. Choose another --out, or replace it with --force.`,
    );
  const engine = await openNodeEngine(options);
  console.error(describeBackend(engine.info));
  let current: { problem: object; bar: ProgressBar } | undefined;
  let outcome: StudyOutcome;
  try {
    outcome = await carryOut(engine, {
      onProgress: (problem, done) => {
        if (current?.problem !== problem) {
          current?.bar.clear();
          current = { problem, bar: new ProgressBar(process.stderr) };
        }
        current.bar.update(done, `${describeCells(problem.grid)} cells`);
      },
    });
  } finally {
    current?.bar.clear();
    engine.dispose();
  }
  process.stdout.write(json ? jsonText(outcome.results) : `${outcome.text}\n`);
  printWarnings(outcome.results.warnings);
  for (const failure of outcome.failures) console.error(`error: ${failure}`);
  if (outcome.failures.length > 0) process.exitCode = 1;

  const files = outcome.files();
  const folder = await claimFolder(outcome.results.name, kind, options);
  await writeStudyFiles(folder, files);
  const written = Object.keys(files).filter((name) => files[name]);
  (json ? console.error : console.log)(`\nWritten to ${folder.pathOf()}: ${written.join(', ')}`);
}
