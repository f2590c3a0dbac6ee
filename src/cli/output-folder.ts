// Which folder a new run writes to.

import { join } from 'node:path';
import { InputError, RunError } from '../common/errors.ts';
import type { Lease } from '../io/folder.ts';
import { DiskFolder } from '../node/folder.ts';
import { leaseFolder, requireLease } from '../node/lease.ts';
import { holdsRun, removeRun } from '../run/files.ts';

export interface FolderOptions {
  readonly out?: string;
  readonly force?: boolean;
}

const LONGEST_NAME = 60;

/** A case may have a name that Windows refuses for a folder, or that a shell needs quoted. */
export function defaultPath(name: string): string {
  const safe = name.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '');
  return join('runs', safe.slice(0, LONGEST_NAME) || 'case');
}

function occupied(path: string): InputError {
  return new InputError(
    `${path} already holds a run. Continue it with "machstem resume", choose another --out, or replace it with --force.`,
  );
}

/** For a folder that the user named: not being able to read it is then bad input. */
export function asBadInput(error: unknown): never {
  throw error instanceof RunError ? new InputError(error.message, { cause: error }) : error;
}

/** Refuses early, and without touching a file, what `leaseOutputFolder` would refuse. */
export async function checkOutputFolder({ out, force }: FolderOptions): Promise<void> {
  if (out === undefined) return;
  const isOccupied = await holdsRun(new DiskFolder(out)).catch(asBadInput);
  if (isOccupied && !force) throw occupied(out);
}

async function leaseIfEmpty(path: string): Promise<Lease | undefined> {
  if (await holdsRun(new DiskFolder(path))) return undefined;
  const lease = await leaseFolder(path);
  // A short run may have come and gone in between.
  if (!lease || !(await holdsRun(lease.folder))) return lease;
  await lease.release();
  return undefined;
}

export async function leaseOutputFolder(name: string, { out, force }: FolderOptions): Promise<Lease> {
  const path = out ?? defaultPath(name);
  if (force) {
    const lease = await requireLease(path);
    await removeRun(lease.folder);
    return lease;
  }
  for (let number = 1; ; number++) {
    const lease = await leaseIfEmpty(number === 1 ? path : `${path}-${number}`);
    if (lease && number > 1)
      console.error(
        `${path} holds a run already, so this one goes to ${lease.folder.pathOf()}. --force replaces it.`,
      );
    if (lease) return lease;
    if (out !== undefined) throw occupied(out);
  }
}
