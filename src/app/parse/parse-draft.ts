import { isOurs } from '../../parse/language-names.ts';
import { offer, openDraft, useDraft } from '../editor/draft.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { useWorkspace } from '../state/workspace.ts';
import { CANDIDATES, languageOfFiles, parseWritten, sayParsed } from './parse-text.ts';

/** Parses the plain text that stands in the editor. */
export async function parseDraft(): Promise<void> {
  const { text } = useDraft.getState();
  const files = [new File([text], 'the text')];
  const read = await runJob('Reading the text', async (report) => {
    const found = await languageOfFiles(files);
    const split =
      isOurs(found.language) && (await documentStore.splitFiles(files, found.language, report));
    return { found, sentences: split ? split.sentences : [] };
  });
  if (!read || useDraft.getState().text !== text) return;
  const { found, sentences } = read;
  // Several sentences, or a language that Stemma lacks, are taken as if they had been pasted.
  if (sentences.length !== 1) return openDraft();
  await runJob('Parsing', async (report, signal) => {
    const sentence = await parseWritten(sentences[0], found.language, CANDIDATES.one, report);
    if (signal.aborted || useDraft.getState().text !== text) return;
    const reading = { file: '', layout: 'plain text', notes: [], repeats: null };
    useDraft.setState({ typed: { kind: 'sentence', sentence, reading } });
    await offer(sentence);
    const { document, index } = useWorkspace.getState();
    if (document && !useDraft.getState().typed) sayParsed(document, found, 1, [], index);
  });
}
