// A program or a file that works with one release must work with every later one.

import { expect, it } from 'vitest';
import { publicNames } from './names.ts';
import promised from './promised.txt?raw';

it('keeps every promised name, and lists each new one (`npx vitest run test/surface --update` adds them)', async () => {
  const names = await publicNames();
  // This comes first, so that --update can add lines but never drop one.
  expect(promised.split(/\r?\n/).filter((line) => line && !names.includes(line))).toEqual([]);
  await expect(`${names.join('\n')}\n`).toMatchFileSnapshot('./promised.txt');
});
