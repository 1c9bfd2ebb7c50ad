import type { Sentence } from '../../document/sentence.ts';
import type { PlacedRecord, Replacement } from '../../storage/records.ts';
import type { Report } from '../../worker/progress.ts';
import { documentStore } from '../state/document-store.ts';
import { changeDocument } from './steps.ts';

/** Few enough that neither a message nor the work on it holds anything up. */
const BATCH = 16;

/** Hands over sentences a few at a time, with progress, until they end or the user cancels. */
export async function* inBatches(
  document: string,
  indices: readonly number[],
  report: Report,
  size = BATCH,
): AsyncGenerator<{ index: number; record: PlacedRecord }[]> {
  const keys = await documentStore.keysAt(document, indices);
  for (let done = 0; done < keys.length; done += size) {
    if (!(await report({ done, total: keys.length }))) return;
    const records = await documentStore.recordsOf(document, keys.slice(done, done + size));
    yield records.map((record) => ({ index: record.index, record }));
  }
}

/**
 * Replaces untouched sentences, as one step, and returns how many. One that the user touches
 * meanwhile is left alone. `revise` gives null for a sentence that it would not change.
 */
export async function reviseUntouched(
  document: string,
  label: string,
  report: Report,
  revise: (sentence: Sentence) => Promise<Sentence | null>,
): Promise<number> {
  const replacements: Replacement[] = [];
  for await (const batch of inBatches(
    document,
    await documentStore.withStatus(document, 'untouched'),
    report,
  )) {
    for (const { record: old } of batch) {
      const sentence = old.sentence.status === 'untouched' ? await revise(old.sentence) : null;
      if (sentence) replacements.push({ key: old.key, seen: old.revision, sentence });
    }
  }
  return (await changeDocument(document, label, replacements)).changed;
}
