// Files that come into the page, and files that leave it.

import { signal } from '@preact/signals';
import { CaseError } from '../../case/errors.ts';
import { LIMITS } from '../../case/limits.ts';
import { InputError } from '../../common/errors.ts';
import { decodeText } from '../../io/text.ts';
import { notify } from './notices.ts';
import { ownSetup, type Setup, withOverrides, yamlOf } from './setup.ts';
import { changeSetup, openSetup, run } from './workbench.ts';

/** A case in the editor that is not the one on the bench: it is being changed, or it has a fault. */
export const draft = signal<Setup>();

const CASE_FILE = /\.(ya?ml|json)$/i;
const DATA_FILE = /\.(np[yz]|csv|tsv|txt|dat|png)$/i;

export const FILE_TYPES = '.yaml,.yml,.json,.bin,.npy,.npz,.csv,.tsv,.txt,.dat,.png';

async function bytesOf(file: File, limit = Infinity): Promise<Uint8Array> {
  if (file.size > limit) throw new InputError(`${file.name} is larger than the ${limit / 1024} KiB allowed.`);
  return new Uint8Array(await file.arrayBuffer());
}

async function openCheckpoint(file: File): Promise<void> {
  const { decodeCheckpoint } = await import('../../run/checkpoint.ts');
  const { case: saved, plan, snapshot, engine } = decodeCheckpoint(await bytesOf(file), file.name);
  const setup = ownSetup(String(saved.resolved.name), yamlOf(saved.resolved), saved.files);
  await openSetup(plan.until === undefined ? setup : withOverrides(setup, { 'time.end': plan.until }), {
    snapshot,
    paused: true,
  });
  if (engine.precision === 'f64' && run.peek()?.session.backend.info.precision === 'f32') {
    const text = `${file.name} is of a run in float64, and goes on here in float32. To avoid that, choose float64 in Device and open it again.`;
    notify({ topic: 'origin', text });
  }
}

/** A case with its data files, data files for the case at hand, or a checkpoint. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const [main, ...surplus] = files.filter(({ name }) => !DATA_FILE.test(name));
  if (surplus.length > 0)
    throw new InputError('Open one case or checkpoint at a time, with any data files it names.');
  if (main && !CASE_FILE.test(main.name)) return openCheckpoint(main);

  const data: Record<string, Uint8Array> = {};
  for (const file of files) if (file !== main) data[file.name] = await bytesOf(file, LIMITS.dataBytes);
  const withData = (setup: Setup): Setup => ({
    ...setup,
    builtIn: false,
    files: { ...setup.files, ...data },
  });
  const base = main
    ? ownSetup(main.name.replace(CASE_FILE, ''), decodeText(await bytesOf(main, LIMITS.caseBytes)))
    : draft.peek();
  if (!base) return changeSetup(({ setup }) => withData(setup));
  await openOrDraft(withData(base), openSetup);
}

/** A case of the user's own that has a fault goes to the editor, to be mended there. */
export async function openOrDraft(setup: Setup, open: (setup: Setup) => Promise<void>): Promise<void> {
  try {
    await open(setup);
    draft.value = undefined;
  } catch (error) {
    if (error instanceof CaseError && !setup.builtIn) draft.value = { ...setup, overrides: {} };
    throw error;
  }
}

export function download(name: string, contents: Blob | Uint8Array | string): void {
  const url = URL.createObjectURL(contents instanceof Blob ? contents : new Blob([contents as BlobPart]));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  // The browser may not have begun to read it when the click returns.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
