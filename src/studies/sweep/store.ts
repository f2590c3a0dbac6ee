import type { Folder, Lease } from '../../io/folder.ts';

/** The folder of a sweep, in which processes on several machines may work at once. `''` names the folder itself. */
export interface SweepStore {
  folder(name: string): Folder;
  /** Undefined while another process has the lease. That of a dead process runs out. */
  lease(name: string): Promise<Lease | undefined>;
}

const RETRY_MILLISECONDS = 250;

export function pauseBeforeRetry(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
}

/** Waits its turn to write the sweep's own files. */
export async function withSweepFolder<T>(
  store: SweepStore,
  work: (folder: Folder) => Promise<T>,
): Promise<T> {
  let lease: Lease | undefined;
  while (!(lease = await store.lease(''))) await pauseBeforeRetry();
  try {
    return await work(lease.folder);
  } finally {
    await lease.release();
  }
}
