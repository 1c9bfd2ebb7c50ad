import { stack } from '../diagram/compose.ts';
import type { Figure } from '../diagram/figure.ts';
import { rasterOf } from '../diagram/raster.ts';
import { drawSheets, type SheetOptions, type Sheets } from '../diagram/sheets/sheets.ts';
import type { FigureSubject } from '../diagram/sheets/subjects.ts';
import { toSvg } from '../diagram/svg.ts';
import type { Sentence } from '../document/sentence.ts';
import { treeAmong } from '../formats/brackets-writer.ts';
import { exportFigures, type FigureFormat } from '../formats/figures/export.ts';
import { drawPages, pageFiles, type NumberedSentence } from '../formats/figures/pages.ts';
import { zipFiles } from '../formats/figures/zip.ts';
import { FILE_TYPES } from '../formats/file-types.ts';
import { beginDocument } from '../formats/writer.ts';
import { writerFor, type TextFormat, type WriteOptions } from '../formats/writers.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { readBrackets } from '../tree/brackets.ts';
import type { Tree } from '../tree/tree.ts';
import { loadOnce } from './assets.ts';
import { blobOf, encoded } from './blobs.ts';
import { paintPng } from './paint-png.ts';
import { pace, type Report } from './progress.ts';

export type ImageFormat = FigureFormat | 'png';

export interface ImageOptions extends SheetOptions {
  readonly format: ImageFormat;
  readonly dpi: number;
  /** For the clipboard, which takes one image: a sentence's pages go one below another. */
  readonly joined?: boolean;
}

/** What one figure shows. Trees travel as brackets, as a deep one could not be cloned. */
export type Analyses = readonly (Omit<FigureSubject, 'tree'> & { readonly brackets?: string })[];

export interface DataOptions extends WriteOptions {
  readonly format: TextFormat;
  /** For CoNLL-U, which could hold the other dependency trees too. */
  readonly chosenOnly?: boolean;
}

export interface Selected {
  readonly name: string;
  readonly labels?: FunctionLabels;
  readonly sentences: readonly Sentence[];
  /** Of each sentence in its document. */
  readonly indices: readonly number[];
}

export interface ExportedFile {
  readonly blob: Blob;
  readonly extension: string;
  readonly warnings: readonly string[];
}

/** The fonts are ten times the size of a drawing, so a zip of more SVGs than this goes without. */
const MOST_WITH_FONTS = 200;
const MOST_WARNINGS = 4;
const HEAD_LENGTH = 4_000;

function fileOf(
  kind: keyof typeof FILE_TYPES,
  content: Uint8Array | Blob,
  warnings: Iterable<string> = [],
): ExportedFile {
  const [extension, type] = FILE_TYPES[kind];
  return { blob: new Blob([content as BlobPart], { type }), extension, warnings: [...warnings] };
}

const loadFont = (file: string): Promise<Uint8Array> => loadOnce(`fonts/${file}`, (bytes) => bytes);

async function sheetFile(
  figure: Figure,
  { format, ...look }: ImageOptions,
  report: Report,
): Promise<ExportedFile> {
  if (format !== 'png') {
    const { bytes, warnings } = await exportFigures(format, [{ figure }], { ...look, loadFont });
    return fileOf(format, bytes, warnings);
  }
  const tick = pace(report);
  const raster = rasterOf(figure, look, look.dpi);
  const png = await paintPng(figure, raster, { ...look, loadFont }, (done, total) =>
    tick({ done, total }),
  );
  const lowered = `A diagram too large for ${look.dpi} dpi was drawn at less. PDF and SVG are sharp at any size.`;
  return fileOf('png', png, raster.dpi < look.dpi ? [lowered] : []);
}

function treeFor(brackets: string | undefined, { notation }: SheetOptions): Tree | undefined {
  return brackets !== undefined && notation === 'tree' ? readBrackets(brackets) : undefined;
}

export function sheetsOf(analyses: Analyses, options: SheetOptions): Sheets {
  const subjects = analyses.map((one) => ({ ...one, tree: treeFor(one.brackets, options) }));
  return drawSheets(subjects, options);
}

/** PDF and TikZ hold all the pages; SVG and PNG give a zip. `warnings` grows as the pages are drawn. */
async function pagesFile(
  pages: Parameters<typeof pageFiles>[0],
  options: ImageOptions,
  warnings: string[],
  { report = () => true, fonts = true, last }: { report?: Report; fonts?: boolean; last?: number },
): Promise<ExportedFile> {
  const { format } = options;
  if (format === 'pdf' || format === 'tikz') {
    const file = await exportFigures(format, pages, { ...options, loadFont });
    return fileOf(format, file.bytes, [...warnings, ...file.warnings]);
  }
  async function render(figure: Figure): Promise<Uint8Array> {
    if (format === 'svg' && !fonts) return new TextEncoder().encode(toSvg(figure, options));
    const file = await sheetFile(figure, options, report);
    warnings.push(...file.warnings);
    return new Uint8Array(await file.blob.arrayBuffer());
  }
  const zip = await blobOf(zipFiles(pageFiles(pages, render, format, last)));
  return fileOf('zip', zip, new Set(warnings));
}

/** One sentence or comparison. */
export async function figureFile(
  analyses: Analyses,
  options: ImageOptions,
  report: Report,
): Promise<ExportedFile> {
  const { format, joined } = options;
  const { sheets, warning } = sheetsOf(analyses, options);
  const pages = sheets.map((figure, sheet) => ({ figure, sheet, number: 1 }));
  const warnings = warning ? [warning] : [];
  const isImage = (format === 'svg' || format === 'png') && (joined || pages.length === 1);
  if (!isImage) return pagesFile(pages, options, warnings, { report });
  const file = await sheetFile(stack(pages), options, report);
  return { ...file, warnings: [...warnings, ...file.warnings] };
}

/** A page, or a file in a zip, for each sentence. */
export async function figuresFile(
  { sentences, indices }: Selected,
  options: ImageOptions,
  report: Report,
): Promise<ExportedFile> {
  const tick = pace(report);
  const unread = sentences.filter(({ tds }) => !tds).length;
  const warnings = unread > 0 ? [`Sentences left out, as they could not be read: ${unread}.`] : [];

  async function* numbered(): AsyncGenerator<NumberedSentence> {
    for (const [done, { id, tds, candidates, chosen }] of sentences.entries()) {
      await tick({ done, total: sentences.length });
      yield {
        number: indices[done] + 1,
        id,
        tds,
        tree: treeFor(candidates.at(chosen)?.tree, options),
      };
    }
  }
  const pages = drawPages(numbered(), options, (warning) => {
    if (warnings.length < MOST_WARNINGS) warnings.push(warning);
    else warnings[MOST_WARNINGS] = 'Further sentences have such faults.';
  });
  const last = indices.reduce((most, index) => Math.max(most, index + 1), 0);
  return pagesFile(pages, options, warnings, { fonts: sentences.length <= MOST_WITH_FONTS, last });
}

function beginData(
  { name, labels }: Selected,
  options: DataOptions,
): ReturnType<typeof beginDocument> {
  const { add, end } = beginDocument(writerFor(options.format, options), () => name, labels);
  if (options.format !== 'conllu' || !options.chosenOnly) return { add, end };
  return { add: (sentence) => add({ ...sentence, candidates: [] }), end };
}

export async function dataFile(
  selected: Selected,
  options: DataOptions,
  report: Report,
): Promise<ExportedFile> {
  const { sentences } = selected;
  const tick = pace(report);
  const { add, end } = beginData(selected, options);
  async function* texts(): AsyncGenerator<string> {
    for (const [done, sentence] of sentences.entries()) {
      await tick({ done, total: sentences.length });
      yield add(sentence);
    }
    yield end();
  }
  const treeless = sentences.filter(({ tds, candidates }) => tds && !treeAmong(candidates)).length;
  const warning = `Sentences with no tree were written as their nested blocks: ${treeless} in all.`;
  const warnings = options.format === 'brackets' && treeless > 0 ? [warning] : [];
  return fileOf(options.format, await blobOf(encoded(texts())), warnings);
}

/** How the file that `dataFile` would give begins. */
export function dataHead(selected: Selected, options: DataOptions): string {
  const { add, end } = beginData(selected, options);
  let text = '';
  for (const sentence of selected.sentences) {
    text += add(sentence);
    if (text.length > HEAD_LENGTH) return `${text.slice(0, HEAD_LENGTH)}…`;
  }
  return text + end();
}
