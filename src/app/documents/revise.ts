import type { Sentence } from '../../document/sentence.ts';
import { record as recordChange } from '../../edit/history.ts';
import { newId, type Change, type SentenceRecord } from '../../storage/records.ts';
import type { Report } from '../../worker/progress.ts';
import { commit } from '../correct/commit.ts';
import { documentStore } from '../state/document-store.ts';
import { opened, useWorkspace } from '../state/workspace.ts';

/** Few enough that neither a message nor the work on it holds anything up. */
const BATCH = 16;

/** Hands over sentences a few at a time, with progress, until they end or the user cancels. */
export async function* inBatches(
  document: string,
  indices: readonly number[],
  report: Report,
  size = BATCH,
): AsyncGenerator<{ index: number; record: SentenceRecord }[]> {
  for (let done = 0; done < indices.length; done += size) {
    if (!(await report({ done, total: indices.length }))) return;
    const batch = indices.slice(done, done + size);
    yield (await documentStore.records(document, batch)).map((record, i) => ({
      index: batch[i],
      record,
    }));
  }
}

/**
 * Replaces untouched sentences, each undoably, and returns how many. One that the user touches
 * meanwhile is left alone. `revise` gives null for a sentence that it would not change.
 */
export async function reviseUntouched(
  document: string,
  label: string,
  report: Report,
  revise: (sentence: Sentence) => Promise<Sentence | null>,
): Promise<number> {
  let count = 0;
  for await (const batch of inBatches(
    document,
    await documentStore.withStatus(document, 'untouched'),
    report,
  )) {
    const changes: Change[] = [];
    for (const { index, record: old } of batch) {
      const sentence = old.sentence.status === 'untouched' ? await revise(old.sentence) : null;
      if (!sentence) continue;
      const record = {
        sentence,
        history: recordChange(old.history, old.sentence, sentence, label),
        revision: newId(),
      };
      changes.push({ document, index, record, seen: [old.revision] });
    }
    // The open sentence's latest version is the page's, not the worker's.
    await opened();
    const open = useWorkspace.getState();
    const shown = changes.find(({ index }) => open.document === document && open.index === index);
    if (shown && shown.seen[0] === open.record?.revision) {
      const { sentence } = shown.record;
      // A structure that is none of the candidates' has no automatic one.
      const automatic = sentence.candidates.length > 0 ? sentence.tds : null;
      commit(sentence, label, { automatic: automatic ?? undefined });
      count++;
    }
    count += await documentStore.offer(changes.filter((change) => change !== shown));
  }
  return count;
}
