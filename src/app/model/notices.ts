// What the page has to tell its user. A topic holds one notice at a time.

import { signal } from '@preact/signals';
import { DeviceLostError, InputError, messageOf, RunError } from '../../common/errors.ts';

type Topic = 'error' | 'device' | 'recovery' | 'case' | 'origin' | 'solution';

export interface Notice {
  readonly topic: Topic;
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const notices = signal<readonly Notice[]>([]);

export function dismiss(topic: Topic): void {
  notices.value = notices.peek().filter((notice) => notice.topic !== topic);
}

export function notify(notice: Notice): void {
  dismiss(notice.topic);
  notices.value = [...notices.peek(), notice];
}

export function report(error: unknown): void {
  // Recovery has its own notice.
  if (error instanceof DeviceLostError) return;
  if (!(error instanceof InputError || error instanceof RunError)) console.error(error);
  notify({ topic: 'error', text: messageOf(error) });
}

/** For what a control starts: a failure becomes a notice. */
export function attempt(work: Promise<unknown> | undefined): void {
  work?.catch(report);
}
