// Every change of many sentences is shown first, and then made as one step.
import { create } from 'zustand';
import type { Replacement } from '../../storage/records.ts';
import type { Tds } from '../../tds/tds.ts';
import { changeDocument } from '../documents/steps.ts';
import { askUser } from '../state/dialogs.ts';
import { notify } from '../state/notices.ts';
import { counted } from '../ui/words.ts';

export interface Row {
  /** Of its sentence. */
  readonly index: number;
  readonly text: string;
  /** The change, or why there is none. */
  readonly what: string;
  readonly refused?: boolean;
  /** It would replace something that may be better, and is left out unless the user says so. */
  readonly held?: boolean;
}

export interface Review<R extends Row = Row> {
  readonly title: string;
  /** What a row is: a sentence, a hit. */
  readonly noun: string;
  readonly note: string;
  /** Says that the held rows are to be changed too. */
  readonly held?: string;
  readonly rows: readonly R[];
  /** The rows are an adjudicator's choices, and a refused one is undecided. */
  readonly merges?: boolean;
  /** The structure before and after. */
  structures(row: R): Promise<readonly (Tds | null | undefined)[]>;
}

/** `chosen` is set when the user agrees. */
export const useReview = create<{ readonly shown?: Review; readonly chosen?: readonly Row[] }>(
  () => ({}),
);

/** Resolves to the rows that the user wants, or to undefined if they want none of it. */
export async function review<R extends Row>(shown: Review<R>): Promise<readonly R[] | undefined> {
  return (await askUser('review', useReview, shown)) as readonly R[] | undefined;
}

/** `verb` is in the past tense, and “12 sentences” follows it. */
export async function replaceAll(
  document: string,
  verb: string,
  replacements: readonly Replacement[],
): Promise<void> {
  const label = `${verb} ${counted(replacements.length, 'sentence')}`;
  const { changed, left, undo } = await changeDocument(document, label, replacements);
  const rest = left > 0 ? ` Left ${left.toLocaleString('en')} that had been edited meanwhile.` : '';
  notify({
    text: `${verb} ${counted(changed, 'sentence')}.${rest}`,
    action: changed > 0 ? { label: 'Undo', run: undo } : undefined,
  });
}
