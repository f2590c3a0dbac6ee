// `sweep --slurm`: the commands that the cluster's nodes run.

import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { jsonText } from '../../../io/json.ts';
import {
  MOST_TASKS,
  shellWord,
  SLURM_FOLDER,
  type SlurmJobs,
  submissionText,
  submitJobs,
  writeJobScripts,
} from '../../../node/slurm.ts';
import { membersToRun } from '../../../studies/sweep/members.ts';
import { memberNumbers } from '../../../studies/sweep/plan.ts';
import { withSweepFolder } from '../../../studies/sweep/store.ts';
import { gatherAndReport, shardOf, type SweepJob, type SweepOptions } from './local.ts';

function option(name: string, value?: string | number): string[] {
  return value === undefined ? [] : [`--${name}=${value}`];
}

function jobsFor({ sweep, path }: SweepJob, left: readonly number[], options: SweepOptions): SlurmJobs {
  const shards = Math.min(options.tasks ?? MOST_TASKS, sweep.members.length);
  // By their full paths, since a job's PATH need not hold this Node or this machstem.
  const command = [process.execPath, realpathSync(process.argv[1]), 'sweep', resolve(path)];
  return {
    name: sweep.name,
    path,
    tasks: [...new Set(left.map((number) => shardOf(number, shards)))].sort((a, b) => a - b),
    shards,
    atOnce: options.atOnce,
    cpusPerTask: options.threads,
    memberCommand: [
      ...command,
      '--no-gather',
      ...option('backend', sweep.backend),
      ...option('threads', options.threads),
      ...option('checkpoint-every', sweep.checkpointEvery),
    ],
    gatherCommand: [...command, '--gather', ...option('mean-over', options.meanOver?.join(','))],
    sbatch: [
      ...option('partition', options.partition),
      ...option('time', options.timeLimit),
      ...(options.sbatch ?? []),
    ],
  };
}

export async function submitSweep(job: SweepJob, options: SweepOptions): Promise<void> {
  const { sweep, store, path } = job;
  const left = await membersToRun(store, memberNumbers(sweep));
  if (left.length === 0) {
    console.error('Every member has finished, so there is nothing to submit.');
    if (!options.dryRun) await gatherAndReport(job, options);
    return;
  }
  const jobs = jobsFor(job, left, options);
  const ids = await withSweepFolder(store, async () => {
    await writeJobScripts(jobs);
    return options.dryRun ? undefined : submitJobs(jobs);
  });
  if (options.json)
    process.stdout.write(jsonText({ folder: path, members: left, tasks: jobs.tasks, jobs: ids }));
  else if (!ids) console.log(submissionText(jobs));
  else {
    console.log(`Submitted ${left.length} of ${sweep.members.length} members as job array ${ids.array}, and job ${ids.gather} to gather them.
Logs go to ${join(path, SLURM_FOLDER)}. If members are left unfinished, repeat this command: it submits only those.
Their state is shown by: machstem sweep ${shellWord(path)} --dry-run`);
  }
}
