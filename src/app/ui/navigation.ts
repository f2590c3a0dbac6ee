// Keeps the address bar and the bench in step, so that reload, back and bookmarks all work.

import { effect } from '@preact/signals';
import {
  doubtAboutKeys,
  linkOf,
  readPaused,
  readPreferences,
  readScene,
  writeAddress,
} from '../model/address.ts';
import { draft, openOrDraft } from '../model/files.ts';
import { notify, report } from '../model/notices.ts';
import { camera, chosenLook, openScene, preferences, run } from '../model/workbench.ts';
import { isGalleryOpen, panel } from './state.ts';

/** Browsers refuse a flood of changes to the address, as a drag would make. */
const SETTLING_MS = 200;

/** The text of the case that the present entry of the browser's history stands for. */
let entryText: string | undefined;

async function openAddress(): Promise<void> {
  try {
    const url = new URL(location.href);
    if (!run.peek()) preferences.value = readPreferences(url);
    const scene = readScene(url);
    const paused = readPaused(url);
    entryText = scene.setup.text;
    await openOrDraft(scene.setup, () => openScene(scene, { paused }));
    const doubt = doubtAboutKeys(url);
    if (doubt) notify({ topic: 'origin', text: doubt });
  } catch (error) {
    report(error);
    if (draft.peek()) panel.value = 'Edit';
    else if (!run.peek()) isGalleryOpen.value = true;
  }
}

export function followAddress(): void {
  void openAddress();
  addEventListener('popstate', () => void openAddress());
  effect(() => {
    if (!run.value) return undefined;
    const { setup, session } = run.value;
    const scene = { setup, look: chosenLook.value, camera: camera.value };
    const chosen = preferences.value;
    document.title = `${session.problem.title ?? session.problem.name} · machstem`;
    const write = (method: 'pushState' | 'replaceState'): void =>
      history[method](null, '', linkOf(writeAddress(scene, chosen) ?? ''));
    if (setup.text !== entryText) write('pushState');
    entryText = setup.text;
    const timer = setTimeout(() => entryText === setup.text && write('replaceState'), SETTLING_MS);
    return () => clearTimeout(timer);
  });
}
