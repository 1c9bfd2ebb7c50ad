import { offer, openDraft, useDraft } from '../editor/draft.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { CANDIDATES, parseWritten } from './parse-text.ts';

/** Parses the plain text that stands in the editor. */
export async function parseDraft(): Promise<void> {
  const { text } = useDraft.getState();
  const split = await runJob('Reading the text', (report) =>
    documentStore.splitFiles([new File([text], 'the text')], report),
  );
  if (!split || useDraft.getState().text !== text) return;
  if (split.sentences.length > 1) return openDraft();
  await runJob('Parsing', async (report, signal) => {
    const sentence = await parseWritten(split.sentences[0], CANDIDATES.one, report);
    if (signal.aborted || useDraft.getState().text !== text) return;
    const reading = { file: '', layout: 'plain text', notes: [], repeats: null };
    useDraft.setState({ typed: { kind: 'sentence', sentence, reading } });
    await offer(sentence);
  });
}
