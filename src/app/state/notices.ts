import { create } from 'zustand';
import { messageOf } from '../../base/input-error.ts';

export interface Notice {
  readonly text: string;
  readonly tone?: 'warning' | 'error';
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

interface Notices {
  readonly shown: readonly Notice[];
  /** What a screen reader is told. The count makes a repeated message heard again. */
  readonly spoken: { readonly text: string; readonly count: number };
}

export const useNotices = create<Notices>(() => ({ shown: [], spoken: { text: '', count: 0 } }));

const LINGER_MS = 7_000;
const MAX_SHOWN = 3;

export function dismiss(notice: Notice): void {
  useNotices.setState(({ shown }) => ({ shown: shown.filter((other) => other !== notice) }));
}

/** Shows a message. An error, or one with an action, stays until it is dismissed or displaced. */
export function notify(notice: Notice): void {
  useNotices.setState(({ shown }) => ({
    shown: [...shown.filter(({ text }) => text !== notice.text), notice].slice(-MAX_SHOWN),
  }));
  if (notice.tone !== 'error' && !notice.action) setTimeout(() => dismiss(notice), LINGER_MS);
}

export function announce(text: string): void {
  useNotices.setState(({ spoken }) => ({ spoken: { text, count: spoken.count + 1 } }));
}

/** Runs what the user asked for, and shows why if it fails. */
export async function attempt<T>(work: () => Promise<T> | T): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Error && error.name === 'Cancelled'))
      notify({ text: messageOf(error), tone: 'error' });
    return undefined;
  }
}
