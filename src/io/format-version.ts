// Each file of ours that is read back has the number of its format. That rises only where an older machstem would
// misread the file, and test/fixtures keeps a sample of every format that has been released.

import { InputError } from '../common/errors.ts';

export function refuseOtherFormat(label: string, found: unknown, known: number): void {
  if (typeof found !== 'number' || found === known) return;
  throw new InputError(
    `${label} has format ${found}, and this machstem reads format ${known}; update machstem`,
  );
}
