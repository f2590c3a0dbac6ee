import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../../common/errors.ts';
import { DiskFolder } from '../../../node/folder.ts';
import { checkSbatchOption, MOST_TASKS } from '../../../node/slurm.ts';
import { sweepStoreAt } from '../../../node/sweep-store.ts';
import { FORMATS } from '../../../run/files.ts';
import { refuseContradictions } from '../../../simulation/engine.ts';
import { establishSweep, loadSweep, PLAN_FILE, planSweep, type Sweep } from '../../../studies/sweep/plan.ts';
import { ensembleKeys } from '../../../studies/sweep/statistics.ts';
import { collect, folderName, formatList, seconds, wholeNumber } from '../../options.ts';
import { asBadInput, defaultPath } from '../../output-folder.ts';
import { addStudyOptions, addVariationOptions, caseReader, variationsOf } from '../../study.ts';
import {
  attendSweep,
  describePlan,
  gatherAndReport,
  type Shard,
  type SweepJob,
  type SweepOptions,
} from './local.ts';
import { submitSweep } from './slurm.ts';

/** These say what a sweep computes, which its folder has settled. */
const DEFINING = [
  'cells',
  'paper',
  'set',
  'until',
  'vary',
  'flux',
  'seeds',
  'zSamples',
  'precision',
  'format',
  'historyEvery',
  'out',
] as const;
const NEED_SLURM = ['partition', 'timeLimit', 'tasks', 'atOnce', 'sbatch'] as const;

function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/N with I from 1 to N, such as 2/8.');
}

function firstGiven(options: SweepOptions, keys: readonly (keyof SweepOptions)[]): string | undefined {
  const key = keys.find((candidate) => options[candidate] !== undefined);
  return key && `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

async function continuedSweep(path: string, options: SweepOptions): Promise<Sweep> {
  const given = firstGiven(options, DEFINING);
  if (given)
    throw new InputError(`${path} holds a sweep, which ${given} cannot change; name a case to start another`);
  const held = await loadSweep(new DiskFolder(path)).catch(asBadInput);
  const { backend = held.backend, checkpointEvery = held.checkpointEvery } = options;
  return { ...held, backend, checkpointEvery };
}

/** A member has one value of z, so it needs a method that does not take z as random. The user may name another. */
function withPlainMethod(options: SweepOptions): SweepOptions {
  const { set = [], vary = [] } = options;
  const isChosen = [...set, ...vary].some((text) => /^\s*scheme(\.method)?\s*=/i.test(text));
  return {
    ...options,
    set: ['scheme.degree=null', ...(isChosen ? [] : ['scheme.method=finite-volume']), ...set],
  };
}

function newSweep(argument: string, options: SweepOptions): Sweep {
  const variations = variationsOf(options);
  const read = caseReader(argument, options.zSamples ? withPlainMethod(options) : options, variations);
  return planSweep(read, { ...options, variations, grids: options.cells, formats: options.format });
}

async function sweepCase(argument: string, options: SweepOptions): Promise<void> {
  const stray = !options.slurm && firstGiven(options, NEED_SLURM);
  if (stray) throw new InputError(`${stray} applies only with --slurm`);
  const idle = options.gather && firstGiven(options, ['shard', 'dryRun']);
  if (idle)
    throw new InputError(`--gather takes all finished members and runs none, so ${idle} does not apply`);
  const isFolder = existsSync(join(argument, PLAN_FILE));
  const sweep = isFolder ? await continuedSweep(argument, options) : newSweep(argument, options);
  refuseContradictions({ ...sweep, threads: options.threads });
  const meanOver = ensembleKeys(sweep, options.meanOver);
  const path = isFolder ? argument : (options.out ?? `${defaultPath(sweep.name)}-sweep`);
  const job: SweepJob = { sweep, path, store: sweepStoreAt(path), meanOver };
  if (!isFolder) await establishSweep(job.store, sweep);

  if (options.slurm) await submitSweep(job, options);
  else if (options.dryRun) console.log(await describePlan(job, options));
  else if (options.gather) await gatherAndReport(job, options);
  else await attendSweep(job, options);
}

export function addSweepCommand(program: Command): void {
  const command = addVariationOptions(program.command('sweep'))
    .description('run a case over values, grids or seeds, here or on Slurm, and gather the statistics')
    .argument('<case>', 'a built-in name, a YAML or JSON file, or the folder of a sweep to continue')
    .option('--seeds <list>', 'short for --vary seed=LIST, such as 1..32')
    .option(
      '--z-samples <n>',
      'solve a case with the random variable z at N evenly spread values of it, by finite volumes',
      wholeNumber(2),
    )
    .option(
      '--mean-over <keys>',
      'the varied keys that means are taken over (default: seed, if it varies)',
      (text) => text.split(','),
    );
  addStudyOptions(command)
    .option('--out <dir>', 'the folder of the sweep (default: runs/NAME-sweep)', folderName)
    .option(
      '--format <list>',
      `of frames: ${FORMATS.join(',')}; npz is always written (default: npz,png)`,
      formatList,
    )
    .option('--history-every <steps>', "between rows of a member's history.csv", wholeNumber(1))
    .option('--checkpoint-every <seconds>', "between a member's checkpoints (default: 60)", seconds)
    .addOption(
      new Option('--shard <i/n>', 'run members I, I+N, I+2N, … only')
        .argParser(parseShard)
        .conflicts('slurm'),
    )
    .option('--gather', 'run nothing, and gather the members that have finished')
    .option('--no-gather', 'run the members, and gather nothing')
    .option('--dry-run', 'write the plan, and with --slurm the job scripts, but start nothing')
    .addOption(
      new Option('--slurm', 'submit a job array, and a job that gathers after it').conflicts('gather'),
    )
    .option('--partition <name>', 'the Slurm partition')
    .option('--time-limit <time>', 'of each Slurm job, such as 2:00:00')
    .option(
      '--tasks <n>',
      `in the array, which share the members (default: one each, up to ${MOST_TASKS})`,
      wholeNumber(1),
    )
    .option('--at-once <n>', 'the most tasks that run at a time', wholeNumber(1))
    .option(
      '--sbatch <option>',
      'any other option of sbatch, as in --sbatch=--mem=4G; may be repeated',
      (text, earlier?: string[]) => collect(checkSbatchOption(text), earlier),
    )
    .action(sweepCase);
}
