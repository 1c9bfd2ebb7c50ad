import type { Page } from '../diagram/compose.ts';
import { drawStructure } from '../diagram/draw.ts';
import type { Figure } from '../diagram/figure.ts';
import { rasterOf } from '../diagram/raster.ts';
import { toSvg } from '../diagram/svg.ts';
import type { Sentence } from '../document/sentence.ts';
import { exportFigures, type FigureFormat } from '../formats/figures/export.ts';
import type { Pages } from '../formats/figures/options.ts';
import { zipFiles, type NamedBytes } from '../formats/figures/zip.ts';
import { writerFor, type TextFormat } from '../formats/writers.ts';
import { InputError } from '../base/input-error.ts';
import { fetchAsset } from './assets.ts';
import type { ExportedFile, ImageFormat, ImageOptions } from './export-calls.ts';
import { paintPng } from './paint-png.ts';
import { pace, type Report } from './progress.ts';

export interface Selected {
  readonly name: string;
  readonly entries: readonly { readonly index: number; readonly sentence: Sentence }[];
}

const KINDS: Record<ImageFormat | TextFormat | 'zip', [extension: string, type: string]> = {
  svg: ['svg', 'image/svg+xml'],
  png: ['png', 'image/png'],
  pdf: ['pdf', 'application/pdf'],
  tikz: ['tex', 'application/x-tex'],
  zip: ['zip', 'application/zip'],
  json: ['json', 'application/json'],
  xml: ['xml', 'application/xml'],
  conllu: ['conllu', 'text/plain'],
  chunks: ['tsv', 'text/tab-separated-values'],
  brackets: ['mrg', 'text/plain'],
};

/** The fonts are ten times the size of a drawing, so a zip of more SVGs than this goes without. */
const MOST_WITH_FONTS = 200;
const HEAD_LENGTH = 4_000;

type Part = Uint8Array | Blob | string;

function fileOf(kind: keyof typeof KINDS, parts: Part[], warnings: Iterable<string>): ExportedFile {
  const [extension, type] = KINDS[kind];
  return { blob: new Blob(parts as BlobPart[], { type }), extension, warnings: [...warnings] };
}

const fonts = new Map<string, Uint8Array>();

async function loadFont(file: string): Promise<Uint8Array> {
  const bytes = fonts.get(file) ?? (await fetchAsset(`fonts/${file}`));
  fonts.set(file, bytes);
  return bytes;
}

async function vectorFile(
  format: FigureFormat,
  pages: Pages,
  options: ImageOptions,
): Promise<ExportedFile> {
  const { bytes, warnings } = await exportFigures(format, pages, { ...options, loadFont });
  return fileOf(format, [bytes], warnings);
}

export async function figureFile(
  figure: Figure,
  options: ImageOptions,
  report: Report,
): Promise<ExportedFile> {
  if (options.format !== 'png') return vectorFile(options.format, [{ figure }], options);
  const tick = pace(report);
  const raster = rasterOf(figure, options, options.dpi);
  const png = await paintPng(figure, raster, { ...options, loadFont }, (done, total) =>
    tick({ done, total }),
  );
  const lowered = `A diagram too large for ${options.dpi} dpi was drawn at less. PDF and SVG are sharp at any size.`;
  return fileOf('png', [png], raster.dpi < options.dpi ? [lowered] : []);
}

export async function figuresFile(
  { entries }: Selected,
  options: ImageOptions,
  report: Report,
): Promise<ExportedFile> {
  const tick = pace(report);
  const unread = entries.filter(({ sentence }) => !sentence.tds).length;
  if (unread === entries.length) throw new InputError('There is no sentence to draw.');
  const warnings = new Set(
    unread > 0 ? [`Sentences left out, as they could not be read: ${unread}.`] : [],
  );
  const digits = String(
    entries.reduce((most, { index }) => Math.max(most, index + 1), 1000),
  ).length;

  async function* pages(): AsyncGenerator<Page & { name: string }> {
    for (const [done, { index, sentence }] of entries.entries()) {
      await tick({ done, total: entries.length });
      if (!sentence.tds) continue;
      const caption = sentence.id ?? String(index + 1);
      const name = `${String(index + 1).padStart(digits, '0')}.${options.format}`;
      yield { figure: drawStructure(sentence.tds, options), caption, name };
    }
  }
  async function* members(): AsyncGenerator<NamedBytes> {
    for await (const { figure, name } of pages()) {
      const bare = options.format === 'svg' && entries.length > MOST_WITH_FONTS;
      const file = bare
        ? fileOf('svg', [toSvg(figure, options)], [])
        : await figureFile(figure, options, () => true);
      for (const warning of file.warnings) warnings.add(warning);
      yield { name, bytes: new Uint8Array(await file.blob.arrayBuffer()) };
    }
  }

  if (options.format === 'pdf' || options.format === 'tikz') {
    const file = await vectorFile(options.format, pages(), options);
    return { ...file, warnings: [...warnings, ...file.warnings] };
  }
  const parts: Part[] = [];
  for await (const piece of zipFiles(members())) parts.push(piece);
  return fileOf('zip', parts, warnings);
}

export async function dataFile(
  { name, entries }: Selected,
  format: TextFormat,
  report: Report,
): Promise<ExportedFile> {
  const tick = pace(report);
  const writer = writerFor(format);
  const parts: Part[] = [writer.start(name)];
  for (const [done, { sentence }] of entries.entries()) {
    parts.push(writer.sentence(sentence, done));
    await tick({ done, total: entries.length });
  }
  return fileOf(format, [...parts, writer.end()], []);
}

export function dataHead({ name, entries }: Selected, format: TextFormat): string {
  const writer = writerFor(format);
  let text = writer.start(name);
  for (const [i, { sentence }] of entries.entries()) {
    text += writer.sentence(sentence, i);
    if (text.length > HEAD_LENGTH) return `${text.slice(0, HEAD_LENGTH)}…`;
  }
  return text + writer.end();
}
