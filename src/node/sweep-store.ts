import { join } from 'node:path';
import type { SweepStore } from '../studies/sweep/store.ts';
import { DiskFolder } from './folder.ts';
import { leaseFolder } from './lease.ts';

export function sweepStoreAt(path: string): SweepStore {
  return {
    folder: (name) => new DiskFolder(join(path, name)),
    lease: (name) => leaseFolder(join(path, name)),
  };
}
