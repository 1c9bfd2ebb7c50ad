import { textOf, type Sentence } from '../../document/sentence.ts';
import type { PlacedRecord, Replacement } from '../../storage/records.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Report } from '../../worker/progress.ts';
import { replaceAll, review, type Review, type Row } from '../review/review.ts';
import { documentStore, infoOf } from '../state/document-store.ts';
import { workOut } from '../state/jobs.ts';
import { notify } from '../state/notices.ts';

/** Few enough that neither a message nor the work on it holds anything up. */
const BATCH = 16;

/** Hands over keys a few at a time, with progress, until they end or the user cancels. */
export async function* inSlices(
  keys: readonly number[],
  report: Report,
  size: number,
): AsyncGenerator<number[]> {
  for (let done = 0; done < keys.length; done += size) {
    if (!(await report({ done, total: keys.length }))) return;
    yield keys.slice(done, done + size);
  }
}

/** The same for the sentences at some places. */
export async function* inBatches(
  document: string,
  indices: readonly number[],
  report: Report,
  size = BATCH,
): AsyncGenerator<PlacedRecord[]> {
  for await (const keys of inSlices(await documentStore.keysAt(document, indices), report, size))
    yield documentStore.recordsOf(document, keys);
}

export type Revised = Pick<Row, 'what' | 'held'> & { readonly sentence: Sentence };

interface Revision extends Pick<Review, 'title' | 'held'> {
  /** In the past tense; “12 sentences” follows it. */
  readonly verb: string;
  /** Gives null for a sentence that it would not change. */
  readonly revise: (sentence: Sentence, report: Report) => Promise<Revised | null>;
}

/** Works out a change of the untouched sentences, shows it, and says whether the user took any. */
export async function reviseUntouched(
  document: string,
  { title, held, verb, revise }: Revision,
): Promise<boolean> {
  const rows = await workOut(title, async (report, signal) => {
    const found: (Row & Replacement & { before: Tds | null })[] = [];
    const untouched = await documentStore.withStatus(document, 'untouched');
    for await (const batch of inBatches(document, untouched, report))
      for (const { sentence, key, index, revision: seen } of batch) {
        if (signal.aborted || sentence.status !== 'untouched') continue;
        const revised = await revise(sentence, report);
        const before = sentence.tds;
        if (revised) found.push({ ...revised, key, seen, index, text: textOf(sentence), before });
      }
    return found;
  });
  if (rows?.length === 0) notify({ text: 'No untouched sentence would change.' });
  if (!rows?.length) return false;
  const chosen = await review({
    title,
    noun: 'sentence',
    note: `Those of “${infoOf(document)?.name}” that are edited, accepted or flagged stay as they are.`,
    held,
    rows,
    structures: ({ before, sentence }) => Promise.resolve([before, sentence.tds]),
  });
  if (!chosen) return false;
  await replaceAll(
    document,
    verb,
    chosen.map(({ key, seen, sentence }) => ({ key, seen, sentence })),
  );
  return true;
}
