import type { DrawOptions } from '../diagram/draw.ts';
import type { Figure } from '../diagram/figure.ts';
import type { PrintOptions } from '../diagram/palette.ts';
import type { FigureFormat } from '../formats/figures/export.ts';
import type { TextFormat } from '../formats/writers.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import type { Selected } from './export-files.ts';
import type { Report } from './progress.ts';

export type ImageFormat = FigureFormat | 'png';

export interface ImageOptions extends DrawOptions, PrintOptions {
  readonly format: ImageFormat;
  readonly dpi: number;
}

/** Sentences of a document: those at some indices, or all. */
export interface Selection {
  readonly document: string;
  readonly indices?: readonly number[];
}

export interface ExportedFile {
  readonly blob: Blob;
  readonly extension: string;
  readonly warnings: readonly string[];
}

interface ExportCalls {
  exportFigure(figure: Figure, options: ImageOptions, report: Report): Promise<ExportedFile>;
  /** PDF and TikZ give a page for each sentence; SVG and PNG give a zip with a file for each. */
  exportFigures(selection: Selection, options: ImageOptions, report: Report): Promise<ExportedFile>;
  exportData(selection: Selection, format: TextFormat, report: Report): Promise<ExportedFile>;
  /** How the file that `exportData` would give begins. */
  previewData(selection: Selection, format: TextFormat): Promise<string>;
}

export function exportCalls(store: DocumentStore): ExportCalls {
  // The formats load on demand, as the first diagram needs none of them.
  const files = (): Promise<typeof import('./export-files.ts')> => import('./export-files.ts');
  const select = async ({ document, indices }: Selection): Promise<Selected> => {
    const { sentences } = await store.open(document);
    const { name } = store.info(document);
    // A copy, so that edits made meanwhile do not reach the file halfway.
    const chosen = indices ?? [...sentences.keys()];
    return { name, entries: chosen.map((index) => ({ index, sentence: sentences[index] })) };
  };
  return {
    exportFigure: async (figure, options, report) =>
      (await files()).figureFile(figure, options, report),
    exportFigures: async (selection, options, report) =>
      (await files()).figuresFile(await select(selection), options, report),
    exportData: async (selection, format, report) =>
      (await files()).dataFile(await select(selection), format, report),
    previewData: async (selection, format) =>
      (await files()).dataHead(await select(selection), format),
  };
}
