import { create } from 'zustand';
import type { Reading } from '../../formats/read/read.ts';
import type { Detection } from '../../parse/language-names.ts';
import type { ImportChoices } from '../../worker/import-calls.ts';

/** What the last input was taken for. */
export interface Taken {
  readonly document: string;
  /** Set when it is about one sentence only. */
  readonly index?: number;
  readonly count: number;
  readonly problems: number;
  readonly readings: readonly Reading[];
  /** The input, if it made the whole document, so that it can be read the other way. */
  readonly files?: readonly File[];
  readonly choices?: ImportChoices;
  /** For plain text. */
  readonly parsedAs?: Detection;
  /** The files seem to analyse the same sentences. */
  readonly parallel?: boolean;
}

export const useTaken = create<{ readonly taken: Taken | null }>(() => ({ taken: null }));

export function setTaken(taken: Taken | null): void {
  useTaken.setState({ taken });
}
