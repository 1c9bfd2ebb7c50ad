import type { Sheets } from '../diagram/sheets/sheets.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import type {
  Analyses,
  DataOptions,
  ExportedFile,
  ImageOptions,
  Selected,
} from './export-files.ts';
import type { Report } from './progress.ts';

/** Sentences of a document: those at some indices, or all. */
export interface Selection {
  readonly document: string;
  readonly indices?: readonly number[];
}

interface ExportCalls {
  previewFigure(analyses: Analyses, options: ImageOptions): Promise<Sheets>;
  exportFigure(analyses: Analyses, options: ImageOptions, report: Report): Promise<ExportedFile>;
  exportFigures(selection: Selection, options: ImageOptions, report: Report): Promise<ExportedFile>;
  exportData(selection: Selection, options: DataOptions, report: Report): Promise<ExportedFile>;
  previewData(selection: Selection, options: DataOptions): Promise<string>;
}

export function exportCalls(store: DocumentStore): ExportCalls {
  // The formats load on demand, as the first diagram needs none of them.
  const files = (): Promise<typeof import('./export-files.ts')> => import('./export-files.ts');
  const select = async ({ document, indices }: Selection): Promise<Selected> => {
    const { sentences } = await store.open(document);
    const chosen = indices ?? [...sentences.keys()];
    // A copy, so that edits made meanwhile do not reach the file halfway.
    const copy = chosen.map((index) => sentences[index]);
    const { name, labels } = store.info(document);
    return { name, labels, sentences: copy, indices: chosen };
  };
  return {
    previewFigure: async (analyses, options) => (await files()).sheetsOf(analyses, options),
    exportFigure: async (analyses, options, report) =>
      (await files()).figureFile(analyses, options, report),
    exportFigures: async (selection, options, report) =>
      (await files()).figuresFile(await select(selection), options, report),
    exportData: async (selection, options, report) =>
      (await files()).dataFile(await select(selection), options, report),
    previewData: async (selection, options) =>
      (await files()).dataHead(await select(selection), options),
  };
}
