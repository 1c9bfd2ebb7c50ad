import { create } from 'zustand';
import { FONT_SIZES } from '../../diagram/palette.ts';
import type { Heads } from '../../formats/conllu/annotation.ts';
import type { TextFormat } from '../../formats/writers.ts';
import type { ImageFormat, ImageOptions } from '../../worker/export-files.ts';

interface Description {
  readonly name: string;
  readonly note: string;
}

export const IMAGE_FORMATS: Readonly<Record<ImageFormat, Description>> = {
  svg: { name: 'SVG', note: 'For the web, slides and drawing programs. Sharp at any size.' },
  png: { name: 'PNG', note: 'An image that any program takes.' },
  pdf: {
    name: 'PDF',
    note: 'For print and LaTeX, with its fonts and with text that can be selected.',
  },
  tikz: { name: 'TikZ', note: 'A LaTeX document that compiles as it is, in LaTeX’s own font.' },
};

export const DATA_FORMATS: Readonly<Record<TextFormat, Description>> = {
  json: {
    name: 'JSON',
    note: 'Holds everything, candidates and notes too, and opens again unchanged.',
  },
  xml: {
    name: 'XML',
    note: 'Well-formed XML with the elements of Sangati’s TDS tool. It holds no lemmas, features or spacing.',
  },
  conllu: {
    name: 'CoNLL-U',
    note: 'Keeps every column that a sentence came with, and adds its blocks in MISC.',
  },
  chunks: { name: 'Chunk tags', note: 'A word a line, with its tag and its place in its block.' },
  brackets: {
    name: 'Brackets',
    note: 'The phrase-structure tree. Corrections to blocks and words are not in it.',
  },
  sangati: {
    name: 'Sangati’s format',
    note: 'The plainer XML that his TDS tool reads. It holds the blocks, but no ids, comments or status.',
  },
};

export type Format = ImageFormat | TextFormat;

export function isImageFormat(format: Format): format is ImageFormat {
  return format in IMAGE_FORMATS;
}

export type Scope = 'sentence' | 'comparison' | 'listed' | 'document';

/** How diagrams are drawn. */
export type Look = Omit<ImageOptions, 'format'>;

interface Settings extends Pick<Look, 'monochrome' | 'fontSize' | 'dpi' | 'page' | 'caption'> {
  readonly format: Format;
  readonly conllu: { readonly heads: Heads; readonly chosenOnly: boolean };
}

/** Kept between exports, so that the figures of one paper come out alike. */
export const useSettings = create<Settings>(() => ({
  format: 'svg',
  conllu: { heads: 'source', chosenOnly: false },
  monochrome: false,
  fontSize: FONT_SIZES.usual,
  dpi: 300,
}));
