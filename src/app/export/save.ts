import { proxy } from 'comlink';
import type { Analyses, ExportedFile, ImageOptions } from '../../worker/export-files.ts';
import type { Report } from '../../worker/progress.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { announce, notify } from '../state/notices.ts';
import { download } from '../ui/files.ts';
import { isImageFormat, useSettings, type Format, type Look } from './settings.ts';
import type { ExportSubject } from './use-subject.ts';

export function isOneFigure({ scope }: ExportSubject): boolean {
  return scope === 'sentence' || scope === 'comparison';
}

function write(
  subject: ExportSubject,
  format: Format,
  look: Look,
  report: Report,
): Promise<ExportedFile> {
  const { analyses, selection } = subject;
  const { conllu } = useSettings.getState();
  if (!isImageFormat(format))
    return documentStore.exportData(selection, { format, ...conllu }, report);
  const options = { ...look, format, folded: subject.folded };
  if (isOneFigure(subject)) return documentStore.exportFigure(analyses, options, report);
  return documentStore.exportFigures(selection, options, report);
}

/** Formats from which a document's corrections can be opened again. */
const KEEPING: readonly Format[] = ['json', 'xml', 'conllu'];

export async function save(subject: ExportSubject, format: Format, look: Look): Promise<void> {
  const file = await runJob('Exporting', (report) => write(subject, format, look, report));
  if (!file) return;
  const name = `${subject.fileName}.${file.extension}`;
  download(name, file.blob);
  announce(`Exported ${name}.`);
  for (const text of file.warnings) notify({ text, tone: 'warning' });
  const { document, indices } = subject.selection;
  if (!indices && KEEPING.includes(format))
    await documentStore.update(document, { exported: Date.now() });
}

/** Safari lets a page write to the clipboard only during the click, so the item is a promise. */
export async function copy(analyses: Analyses, options: ImageOptions): Promise<void> {
  const isSource = options.format === 'tikz';
  const type = isSource ? 'text/plain' : 'image/png';
  const content = documentStore
    .exportFigure(
      analyses,
      isSource ? options : { ...options, format: 'png', joined: true },
      proxy(() => true),
    )
    .then(({ blob }) => new Blob([blob], { type }));
  await navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
}
