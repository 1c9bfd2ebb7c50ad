import type { ImportChoices, Imported } from '../../worker/import-calls.ts';
import { addSentence, ensureScratchpad, freeName, showSentences } from '../documents/documents.ts';
import { restoreBackup } from '../documents/backup.ts';
import { appending, sayAppended } from '../documents/steps.ts';
import { addModels, isModelFile } from '../models/models.ts';
import { parseFiles } from '../parse/parse-text.ts';
import { runJob } from '../state/jobs.ts';
import { infoOf, documentStore, useDocuments } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { openAppended, openSentence, useWorkspace } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';
import { setTaken } from './reading.ts';

interface ImportOptions extends ImportChoices {
  /** A document to append to, in place of a new one. */
  readonly into?: string;
}

export function nameFor(files: readonly File[]): string {
  const path = files[0].webkitRelativePath || files[0].name;
  if (files.length === 1) return path.replace(/^.*\//, '').replace(/\.(gz|zip)$/i, '');
  return path.includes('/') ? path.split('/')[0] : `${path} and ${files.length - 1} more`;
}

/** Reads whatever was dropped, chosen or pasted. Resolves to the document, if it gained anything. */
export async function openFiles(
  files: File[],
  { into, ...choices }: ImportOptions = {},
): Promise<string | null> {
  if (files.length === 0) return null;
  if (files.length === 1 && (await documentStore.isBackup(files[0])))
    return restoreBackup(files).then(() => null);
  if (await isModelFile(files[0])) {
    prefer({ page: 'models' });
    return addModels(files).then(() => null);
  }
  const name = nameFor(files);
  const document = into ?? (await documentStore.create(freeName(name)));
  const start = infoOf(document)?.size ?? 0;
  const step = appending(into, name);
  const before = useWorkspace.getState();

  let opening: Promise<void> | undefined;
  const show = (): Promise<void> => (opening ??= openAppended(document, start).then(showSentences));
  const stop = useDocuments.subscribe((state) => {
    if ((infoOf(document, state)?.size ?? 0) > start) void show();
  });
  const imported = await runJob(`Reading ${name}`, (report) =>
    documentStore.importFiles(document, files, choices, report, step),
  );
  stop();

  const gained = imported !== undefined && imported.added > 0;
  if (gained) {
    await show();
    // The sentence on show may have come from a file that was then refused.
    const now = useWorkspace.getState();
    if (imported.refusals.length > 0 && now.document === document)
      await openSentence(document, now.index);
    const { added: count, problems, readings, parallel } = imported;
    setTaken({
      document,
      count,
      problems,
      readings,
      parallel,
      choices,
      files: into ? undefined : files,
    });
    if (step) sayAppended(document, step, count);
    const own = readings.length === 1 && !into && readings[0].documentName;
    if (own) void documentStore.update(document, { name: freeName(own) });
  } else {
    // Sentences may have been shown before the file proved to be damaged.
    await opening;
    if (opening && before.document) await openSentence(before.document, before.index);
    if (!into) await documentStore.erase(document);
  }
  if (imported) reportOn(imported);
  const prose = imported?.prose.map((position) => files[position]) ?? [];
  if (prose.length > 0 && !gained) return parseFiles(prose, name, into);
  if (prose.length > 0) offerToParse(prose, document);
  return gained ? document : null;
}

function reportOn({ refusals, cancelled, added }: Imported): void {
  const more =
    refusals.length > 1 ? ` (${counted(refusals.length - 1, 'more file')} refused.)` : '';
  if (refusals.length > 0) notify({ text: refusals[0] + more, tone: 'error' });
  if (cancelled) notify({ text: `Stopped, and kept the first ${counted(added, 'sentence')}.` });
}

/** A README among a treebank's files is not to be parsed unasked. */
function offerToParse(files: File[], document: string): void {
  notify({
    text: `Left out, as plain text with no trees: ${nameFor(files)}.`,
    action: { label: 'Parse it', run: () => parseFiles(files, nameFor(files), document) },
  });
}

/** Longer text is read as a file, with progress. */
const SHORT_TEXT = 300_000;

/**
 * Text goes to `home` or an empty document. Otherwise one sentence goes to the scratchpad, and more
 * make a document. Resolves to whether the text is now in one.
 */
export async function openText(
  text: string,
  name = 'Pasted text',
  home?: string,
): Promise<boolean> {
  const { document: open, record } = useWorkspace.getState();
  const into = home ?? (open !== null && !record ? open : undefined);
  const files = [new File([text], name)];
  const typed = text.length < SHORT_TEXT ? await documentStore.readTyped(text) : null;
  if (typed?.kind !== 'sentence') return (await openFiles(files, { into })) !== null;
  const document = into ?? (await ensureScratchpad());
  const index = await addSentence(document, typed.sentence);
  showSentences();
  setTaken({ document, index, count: 1, problems: 0, readings: [typed.reading], files });
  return true;
}
