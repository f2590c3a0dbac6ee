// One writer at a time for a folder, on a disk that several machines may share.
//
// The lock is a folder, since making one is atomic on NFS too, and its holder keeps touching it. A file beside it
// names the holder, so that a process on the same machine need not wait for a killed one's lock to go stale.

import { mkdir, readdir, readFile, rm, unlink, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { InputError, RunError } from '../common/errors.ts';
import type { Lease } from '../io/folder.ts';
import { causeOf, codeOf } from './file-errors.ts';
import { DiskFolder } from './folder.ts';

interface Holder {
  /** The file that names it. */
  readonly file: string;
  readonly host: string;
  readonly pid: number;
  /** When it started, which tells it from a later process with its number. Empty where the system does not say. */
  readonly birth: string;
}

const LOCK = '.machstem-lock';
/** NFS may show a time of modification that is a minute old, so a lock must last longer than that. */
const LOCK_MILLISECONDS = { stale: 120_000, update: 10_000 };
const HOST = encodeURIComponent(hostname());

/** Takes no more writes once the lock is gone, as after this process was suspended for long. */
class LeasedFolder extends DiskFolder {
  isLost = false;

  override async write(name: string, bytes: Uint8Array): Promise<void> {
    this.requireLock();
    await super.write(name, bytes);
  }

  override async append(name: string, bytes: Uint8Array): Promise<void> {
    this.requireLock();
    await super.append(name, bytes);
  }

  private requireLock(): void {
    if (this.isLost) throw new RunError(`${this.pathOf(LOCK)} was removed, or taken over by another process`);
  }
}

/** Fields 3 and 22 of Linux's record of a process, which follow its name in brackets. Empty elsewhere. */
async function recordOf(pid: number): Promise<{ state: string; birth: string }> {
  const text = await readFile(`/proc/${pid}/stat`, 'latin1').catch(() => '');
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  return { state: fields[0], birth: fields[19] ?? '' };
}

async function isDead({ host, pid, birth }: Holder): Promise<boolean> {
  if (host !== HOST) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return true;
  }
  // In a container, a killed process may stay a zombie for good, and after a restart the same numbers come again.
  const now = await recordOf(pid);
  return now.state === 'Z' || (now.birth !== '' && now.birth !== birth);
}

async function holdersOf(path: string): Promise<Holder[]> {
  return (await readdir(path))
    .filter((name) => name.startsWith(`${LOCK}@`))
    .map((name) => {
      const [, host, pid, birth] = name.split('@');
      return { file: join(path, name), host, pid: Number(pid), birth };
    });
}

async function freeLockOfTheDead(path: string): Promise<void> {
  for (const holder of await holdersOf(path)) {
    if (!(await isDead(holder))) continue;
    // Of several processes that find the holder dead, one alone can remove its name, and that one frees the lock.
    const isFirst = await unlink(holder.file).then(
      () => true,
      () => false,
    );
    if (isFirst) await rm(join(path, LOCK), { recursive: true, force: true });
  }
}

async function acquire(path: string): Promise<Lease> {
  // On demand, since loading it changes how the process handles signals.
  const { lock } = await import('proper-lockfile');
  const folder = new LeasedFolder(path);
  const own = join(path, [LOCK, HOST, process.pid, (await recordOf(process.pid)).birth].join('@'));
  await mkdir(path, { recursive: true });
  await freeLockOfTheDead(path);
  const unlock = await lock(path, {
    ...LOCK_MILLISECONDS,
    lockfilePath: join(path, LOCK),
    realpath: false,
    onCompromised: () => void (folder.isLost = true),
  });
  await writeFile(own, '');
  for (const { file } of await holdersOf(path)) if (file !== own) await rm(file, { force: true });
  const release = async (): Promise<void> => {
    await rm(own, { force: true });
    if (!folder.isLost) await unlock();
  };
  return { folder, release };
}

/** Makes the folder if need be. Undefined while another process has the lease. */
export async function leaseFolder(path: string): Promise<Lease | undefined> {
  try {
    return await acquire(path);
  } catch (error) {
    if (codeOf(error) === 'ELOCKED') return undefined;
    throw new RunError(`cannot write in ${path}: ${causeOf(error)}`, { cause: error });
  }
}

/** Refuses a folder whose lease another process has. */
export async function requireLease(path: string): Promise<Lease> {
  const lease = await leaseFolder(path);
  if (lease) return lease;
  const holder = (await holdersOf(path)).at(0);
  const who = holder ? `process ${holder.pid} on ${holder.host}` : 'another process';
  throw new InputError(
    `${path} is in use by ${who}. If that no longer writes there, wait ${LOCK_MILLISECONDS.stale / 60_000} minutes or remove ${join(path, LOCK)}.`,
  );
}
