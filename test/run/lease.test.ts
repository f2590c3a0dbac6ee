import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { leaseFolder } from '../../src/node/lease.ts';

test("a lock is freed if its holder's number has gone to a later process, where the system tells", async () => {
  const path = mkdtempSync(join(tmpdir(), 'machstem-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  const first = await leaseFolder(path);
  expect(await leaseFolder(path)).toBeUndefined();

  const holder = readdirSync(path).find((name) => name.includes('@'));
  renameSync(join(path, holder), join(path, holder.replace(/@\d*$/, '@0')));
  const second = await leaseFolder(path);
  expect(second !== undefined).toBe(existsSync('/proc/self/stat'));
  await (second ?? first).release();
});
